package org.fleetlang.eclipse.solve;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.SolverPreferences;
import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.client.ServerConnection;
import org.jspecify.annotations.Nullable;

/** One solve in the server. Cancelling it ends the search and still shows the best plan found. */
final class SolveJob extends Job {
    static final String COMMAND = "fleet.solve";
    static final String FAMILY = FleetPlugin.ID + ".solve";

    private static final ISchedulingRule ONE_AT_A_TIME = new Exclusive();

    private final String token = UUID.randomUUID().toString();
    private final Request request;
    private final PlanView view;

    private record Request(
            String uri,
            @Nullable String scenario,
            @Nullable Integer seconds,
            @Nullable String backend) {}

    SolveJob(OpenModel model, @Nullable String scenario, PlanView view) {
        super("Solving " + model.file().getFileName() + (scenario == null ? "" : ", scenario " + scenario));
        this.request = new Request(
                model.id().getUri(), scenario, SolverPreferences.timeLimitSeconds(), SolverPreferences.backend());
        this.view = view;
        setRule(ONE_AT_A_TIME);
    }

    @Override
    public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        view.showProgress(getName(), "Starting");
        Runnable stopFollowing = FleetPlugin.server().follow(token, message -> {
            monitor.subTask(message);
            view.showProgress(getName(), message);
        });
        try {
            CompletableFuture<JsonElement> answer = FleetPlugin.server().execute(COMMAND, request, token);
            if (monitor.isCanceled()) {
                canceling();
            }
            view.showPlan(request.uri(), request.scenario(), new Gson().fromJson(answer.get(), PlanOverview.class));
        } catch (ExecutionException | InterruptedException e) {
            view.showFailure(ServerConnection.reason(e));
        } finally {
            stopFollowing.run();
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    @Override
    protected void canceling() {
        FleetPlugin.server().cancel(token);
    }

    private static final class Exclusive implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule instanceof Exclusive;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule instanceof Exclusive;
        }
    }
}
