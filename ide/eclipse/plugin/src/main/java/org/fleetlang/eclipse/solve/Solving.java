package org.fleetlang.eclipse.solve;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.client.ServerConnection;
import org.jspecify.annotations.Nullable;

/** Starts solves and asks for reports. */
public final class Solving {
    private Solving() {}

    /** Runs the command of a code lens. */
    public static void run(OpenModel model, Command command) {
        if (command.getCommand().equals(SolveJob.COMMAND)) {
            JsonElement scenario = ((JsonObject) command.getArguments().get(0)).get("scenario");
            solve(model, scenario == null ? null : scenario.getAsString());
        } else {
            openReport(model.id().getUri());
        }
    }

    static void solve(OpenModel model, @Nullable String scenario) {
        Job.getJobManager().cancel(SolveJob.FAMILY);
        try {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            PlanView view = (PlanView) page.showView(PlanView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            new SolveJob(model, scenario, view).schedule();
        } catch (PartInitException e) {
            FleetPlugin.log().error("The Plan view cannot be opened", e);
        }
    }

    static void openReport(String uri) {
        ask("fleet.report", Map.of("uri", uri), page -> {});
    }

    static void reveal(String uri, @Nullable String scenario, PlanOverview.Subject subject) {
        Map<String, String> arguments =
                new HashMap<>(Map.of("uri", uri, "declaration", subject.declaration(), "name", subject.name()));
        if (scenario != null) {
            arguments.put("scenario", scenario);
        }
        ask("fleet.locate", arguments, location -> Locations.reveal(new Gson().fromJson(location, Location.class)));
    }

    /** Runs a command of the server, and hands its answer to the UI thread or shows why there is none. */
    static void ask(String command, Map<String, String> arguments, Consumer<JsonElement> action) {
        var unused = FleetPlugin.server().execute(command, arguments, null).whenComplete((answer, failure) -> {
            if (failure == null) {
                FleetPlugin.inUi(() -> action.accept(answer));
            } else {
                FleetPlugin.tell(ServerConnection.reason(failure));
            }
        });
    }
}
