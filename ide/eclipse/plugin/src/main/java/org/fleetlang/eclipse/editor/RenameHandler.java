package org.fleetlang.eclipse.editor;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.swt.widgets.Shell;
import org.fleetlang.eclipse.client.Edits;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.client.ServerConnection;

/** Rename. */
public final class RenameHandler extends EditorHandler {
    private static final int PATIENCE_SECONDS = 30;

    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        Shell shell = editor.getSite().getShell();
        Position position =
                Locations.position(model.document(), editor.selection().getOffset());
        try {
            String name = model.request(server -> server.prepareRename(new PrepareRenameParams(model.id(), position)))
                    .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .getSecond()
                    .getPlaceholder();
            IInputValidator notBlank = text -> text.isBlank() ? "" : null;
            InputDialog dialog = new InputDialog(shell, "Rename", "New name for " + name + ":", name, notBlank);
            if (dialog.open() == Window.OK) {
                RenameParams params = new RenameParams(model.id(), position, dialog.getValue());
                Edits.apply(
                        model, model.request(server -> server.rename(params)).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
            }
        } catch (ExecutionException e) {
            MessageDialog.openInformation(shell, "Rename", ServerConnection.reason(e));
        } catch (TimeoutException e) {
            MessageDialog.openInformation(shell, "Rename", "The language server did not answer. Nothing was renamed.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
