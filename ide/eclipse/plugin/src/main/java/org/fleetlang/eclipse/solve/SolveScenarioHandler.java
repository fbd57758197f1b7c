package org.fleetlang.eclipse.solve;

import com.google.gson.Gson;
import java.util.Map;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.editor.EditorHandler;
import org.fleetlang.eclipse.editor.FleetEditor;

/** Asks which of the model's scenarios to solve. */
public final class SolveScenarioHandler extends EditorHandler {
    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        Solving.ask(
                "fleet.scenarios",
                Map.of("uri", model.id().getUri()),
                names -> choose(editor, model, new Gson().fromJson(names, String[].class)));
    }

    private static void choose(FleetEditor editor, OpenModel model, String[] scenarios) {
        if (scenarios.length == 0) {
            FleetPlugin.tell(
                    "This model has no scenario. Add one such as: scenario Small { set Truck.battery 200 kWh }");
            return;
        }
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(editor.getSite().getShell(), new LabelProvider());
        dialog.setTitle("Solve Scenario");
        dialog.setMessage("Scenario to solve:");
        dialog.setHelpAvailable(false);
        dialog.setElements((Object[]) scenarios);
        if (dialog.open() == Window.OK) {
            Solving.solve(model, (String) dialog.getFirstResult());
        }
    }
}
