package org.fleetlang.eclipse.solve;

import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.editor.EditorHandler;
import org.fleetlang.eclipse.editor.FleetEditor;

/** Solve. */
public final class SolveHandler extends EditorHandler {
    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        Solving.solve(model, null);
    }
}
