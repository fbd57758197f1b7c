package org.fleetlang.eclipse.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPart2;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Solves models and reads their plans. */
record Planning(Screen screen, Desk desk) {
    private static final String SOLVES = "org.fleetlang.eclipse.solve";
    private static final String VIEW = "org.fleetlang.eclipse.plan";

    void run() {
        screen.step("solve", this::solve);
        screen.step("report", this::openTheReport);
        screen.step("preferences", this::allowTenMinutes);
        screen.step("cancel", this::cancel);
        screen.step("scenario", this::solveAnUnsavedScenario);
    }

    private void solve() throws Exception {
        Desk.goTo("problem corridor");
        Desk.key(SWT.NONE, SWT.F9);
        screen.note("plan", awaitPlan("florida"));
        Screen.act(() -> {
            Tree vehicles = Screen.all(Desk.view(VIEW), Tree.class).get(0);
            Screen.doubleClick(vehicles, vehicles.getItem(0));
        });
        screen.note("plan.declaration", Screen.await(Desk::selectedLine, line -> !line.startsWith("problem")));
        Screen.act(() -> Desk.editor().getAdapter(ITextViewer.class).setTopIndex(14));
        screen.shoot("plan");
        Screen.act(() -> Desk.widget().getMenu().setVisible(true));
        screen.note(
                "menu",
                Screen.await(
                        () -> Stream.of(Desk.widget().getMenu().getItems())
                                .map(MenuItem::getText)
                                .toList()
                                .toString(),
                        text -> text.contains("Solve")));
        screen.shoot("menu");
        Screen.act(() -> Desk.widget().getMenu().setVisible(false));
    }

    private void openTheReport() throws Exception {
        clickTool("Open Report");
        screen.note(
                "report",
                Path.of(Screen.await(() -> RecordingBrowser.opened, url -> true).toURI()));
    }

    private void allowTenMinutes() throws Exception {
        Screen.later(() -> PreferencesUtil.createPreferenceDialogOn(
                        Screen.window(), "org.fleetlang.eclipse.preferences", null, null)
                .open());
        Shell dialog = Screen.popup("ime limit in seconds");
        Screen.act(() -> {
            List<Text> fields =
                    Screen.all(Screen.all(dialog, Combo.class).get(0).getParent(), Text.class);
            fields.get(0).setText("600");
        });
        screen.shoot("preferences");
        Screen.press(dialog, "Apply and Close");
        Screen.await(dialog::isDisposed, closed -> closed);
    }

    private void cancel() throws Exception {
        desk.open("regional-200.fleet");
        Desk.goTo("problem delivery");
        clickTool("Solve");
        screen.note(
                "cancel.progress", Screen.await(() -> Screen.textOf(Desk.view(VIEW)), text -> text.contains("best")));
        Desk.typeOver("problem delivery", "problem deliveri");
        Screen.await(() -> desk.markers("regional-200.fleet"), text -> text.contains("deliveri"));
        screen.note("cancel.running", Job.getJobManager().find(SOLVES).length);
        screen.shoot("solving");
        clickTool("Stop Solving");
        screen.note("cancel.plan", awaitPlan("regional-200"));
        screen.shoot("cancelled");
        Screen.act(() -> Desk.editor().close(false));
        Screen.act(() -> InstanceScope.INSTANCE.getNode("org.fleetlang.eclipse").clear());
    }

    private void solveAnUnsavedScenario() throws Exception {
        desk.open("florida.fleet");
        Screen.act(() ->
                Desk.document().replace(Desk.text().length(), 0, "\nscenario Pair { set Linehaul.vehicles 2 }\n"));
        Desk.goTo("scenario Pair");
        Desk.key(SWT.SHIFT, SWT.F9);
        Shell dialog = Screen.popup("Pair");
        Screen.press(dialog, "OK");
        screen.note("scenario", awaitPlan("florida.fleet, scenario Pair"));
        Screen.act(() -> {
            Tree vehicles = Screen.all(Desk.view(VIEW), Tree.class).get(0);
            Event expand = new Event();
            expand.item = vehicles.getItem(0);
            vehicles.notifyListeners(SWT.Expand, expand);
            vehicles.getItem(0).setExpanded(true);
        });
        screen.shoot("scenario");
    }

    private static String awaitPlan(String title) throws InterruptedException {
        Screen.await(
                () -> Desk.page().findView(VIEW) instanceof IWorkbenchPart2 view ? view.getContentDescription() : "",
                text -> text.startsWith(title));
        return Screen.read(() -> Screen.textOf(Desk.view(VIEW)));
    }

    private static void clickTool(String tooltip) throws InterruptedException {
        ToolItem tool = Screen.await(
                () -> Screen.all(Screen.window(), ToolBar.class).stream()
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tooltip) && item.isEnabled())
                        .findFirst()
                        .orElse(null),
                item -> true);
        Screen.act(() -> tool.notifyListeners(SWT.Selection, new Event()));
    }
}
