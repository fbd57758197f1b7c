package org.fleetlang.eclipse.editor;

import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.fleetlang.eclipse.client.Edits;
import org.fleetlang.eclipse.client.OpenModel;

/** Format. */
public final class FormatHandler extends EditorHandler {
    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        if (editor.validateEditorInputState()) {
            var params = new DocumentFormattingParams(model.id(), new FormattingOptions(2, true));
            model.askThen(server -> server.formatting(params), edits -> Edits.apply(model.document(), edits));
        }
    }
}
