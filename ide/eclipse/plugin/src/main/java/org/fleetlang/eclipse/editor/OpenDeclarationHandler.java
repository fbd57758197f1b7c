package org.fleetlang.eclipse.editor;

import org.fleetlang.eclipse.client.OpenModel;

/** Open Declaration. */
public final class OpenDeclarationHandler extends EditorHandler {
    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        DeclarationLinks.find(model, editor.selection().getOffset()).ifPresent(DeclarationLinks::open);
    }
}
