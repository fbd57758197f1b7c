package org.fleetlang.eclipse.solve;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.fleetlang.eclipse.FleetPlugin;
import org.jspecify.annotations.Nullable;

/** The last plan: status and cost on the left, a timeline per vehicle on the right. */
public final class PlanView extends ViewPart {
    static final String ID = FleetPlugin.ID + ".plan";

    private final Action stop =
            action("Stop Solving", "stop", () -> Job.getJobManager().cancel(SolveJob.FAMILY));
    private final Action report = action("Open Report", "report", this::openReport);
    private @Nullable Parts parts;
    private String modelUri = "";
    private @Nullable String scenario;

    private record Parts(SashForm root, Summary summary, Timeline timeline) {}

    @Override
    public void createPartControl(Composite parent) {
        SashForm root = new SashForm(parent, SWT.HORIZONTAL);
        parts = new Parts(root, new Summary(root, this::reveal), new Timeline(root, this::reveal));
        root.setWeights(2, 5);
        parts.summary().show("No plan yet", "Open a fleet model and press Solve.", List.of());
        IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
        toolBar.add(stop);
        toolBar.add(report);
    }

    @Override
    public void setFocus() {
        if (parts != null) {
            parts.root().setFocus();
        }
    }

    void showProgress(String title, String progress) {
        update(shown -> {
            shown.summary().show("Solving\u2026", progress, List.of());
            shown.timeline().show(List.of());
            setState(title, true, false);
        });
    }

    void showPlan(String uri, @Nullable String solvedScenario, PlanOverview plan) {
        update(shown -> {
            modelUri = uri;
            scenario = solvedScenario;
            shown.summary().show(plan.headline(), plan.status(), plan.lines());
            shown.timeline().show(plan.vehicles());
            setState(plan.title(), false, true);
        });
    }

    void showFailure(String reason) {
        update(shown -> {
            shown.summary().show("Not solved", reason, List.of());
            setState("", false, false);
        });
    }

    private void setState(String title, boolean solving, boolean reportable) {
        setContentDescription(title);
        stop.setEnabled(solving);
        report.setEnabled(reportable);
    }

    private void update(Consumer<Parts> change) {
        FleetPlugin.inUi(() -> {
            if (parts != null && !parts.root().isDisposed()) {
                change.accept(parts);
            }
        });
    }

    private void reveal(PlanOverview.Subject subject) {
        Solving.reveal(modelUri, scenario, subject);
    }

    private void openReport() {
        Solving.openReport(modelUri);
    }

    private static Action action(String text, String icon, Runnable effect) {
        Action action = new Action(text) {
            @Override
            public void run() {
                effect.run();
            }
        };
        ResourceLocator.imageDescriptorFromBundle(PlanView.class, "icons/" + icon + ".png")
                .ifPresent(action::setImageDescriptor);
        action.setEnabled(false);
        return action;
    }
}
