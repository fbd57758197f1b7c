package org.fleetlang.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.fleetlang.eclipse.client.Edits;
import org.fleetlang.eclipse.client.OpenModel;

/** Comments the selected lines out, or back in if they all are comments. */
public final class ToggleCommentHandler extends EditorHandler {
    @Override
    protected void run(FleetEditor editor, OpenModel model) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        ITextSelection selection = editor.selection();
        int first = selection.getStartLine();
        List<String> lines = model.document()
                .get()
                .lines()
                .skip(first)
                .limit(selection.getEndLine() - first + 1L)
                .toList();
        boolean commented =
                lines.stream().allMatch(line -> line.isBlank() || line.strip().startsWith("//"));
        int margin = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(ToggleCommentHandler::indent)
                .min()
                .orElse(0);
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isBlank()) {
                int start = commented ? indent(line) : margin;
                int removed = !commented ? 0 : line.startsWith("// ", start) ? 3 : 2;
                Range range = new Range(new Position(first + i, start), new Position(first + i, start + removed));
                edits.add(new TextEdit(range, commented ? "" : "// "));
            }
        }
        Edits.apply(model.document(), edits);
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
