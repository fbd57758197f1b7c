package org.fleetlang.eclipse.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fleetlang.eclipse.client.OpenModel;
import org.jspecify.annotations.Nullable;

/** A command that acts on the model in the active editor. */
public abstract class EditorHandler extends AbstractHandler {
    protected abstract void run(FleetEditor editor, OpenModel model);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof FleetEditor editor) {
            editor.model().ifPresent(model -> run(editor, model));
        }
        return null;
    }
}
