package org.fleetlang.eclipse.client;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.fleetlang.eclipse.FleetPlugin;

/** Applies the server's edits, each file's as one step of undo. */
public final class Edits {
    private Edits() {}

    /** Other files than the model are opened and left unsaved, so that the user sees the change and can undo it. */
    public static void apply(OpenModel model, WorkspaceEdit edit) {
        edit.getChanges().forEach((uri, edits) -> {
            if (Locations.file(uri).equals(model.file())) {
                apply(model.document(), edits);
            } else {
                Locations.open(uri, false).ifPresent(editor -> apply(Locations.document(editor), edits));
            }
        });
    }

    public static void apply(IDocument document, List<? extends TextEdit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        for (TextEdit edit : edits) {
            IRegion region = Locations.region(document, edit.getRange());
            all.addChild(
                    new ReplaceEdit(region.getOffset(), region.getLength(), delimited(document, edit.getNewText())));
        }
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            new RewriteSessionEditProcessor(document, all, org.eclipse.text.edits.TextEdit.NONE).performEdits();
        } catch (BadLocationException e) {
            FleetPlugin.log().error("An edit does not fit the text", e);
        } finally {
            undo.endCompoundChange();
        }
    }

    /** The text with the document's kind of line break. */
    public static String delimited(IDocument document, String text) {
        return text.replaceAll("\r\n?|\n", TextUtilities.getDefaultLineDelimiter(document));
    }
}
