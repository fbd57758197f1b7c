package org.fleetlang.ide.server.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextEdit;
import org.fleetlang.ide.server.workspace.Document;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.language.formatting.FleetFormatter;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.syntax.Tokens;

/** The formatter's result as one edit for each gap that changes, so that the cursor, folds and markers stay put. */
public final class Formatting {
    private Formatting() {}

    public static List<TextEdit> edits(Document document, Editor editor) {
        String text = document.text();
        String formatted = FleetFormatter.format(text);
        if (formatted.equals(text)) {
            FleetFormatter.syntaxErrors(document.file(), text).stream()
                    .findFirst()
                    .ifPresent(error -> editor.tell(
                            MessageType.Info,
                            "Not formatted: mend the syntax error in line "
                                    + error.location().line() + " first."));
            return List.of();
        }
        List<TextEdit> edits = new ArrayList<>();
        List<Gap> before = gaps(text);
        List<Gap> after = gaps(formatted);
        for (int i = 0; i < before.size(); i++) {
            Gap gap = before.get(i);
            if (!gap.text().equals(after.get(i).text())) {
                edits.add(new TextEdit(
                        document.range(gap.start(), gap.start() + gap.text().length()),
                        after.get(i).text()));
            }
        }
        return edits;
    }

    private record Gap(int start, String text) {}

    private static List<Gap> gaps(String text) {
        List<Gap> gaps = new ArrayList<>();
        int start = 0;
        for (Token token : Tokens.of(text)) {
            if (token.category() != Token.Category.SPACE) {
                gaps.add(new Gap(start, text.substring(start, token.offset())));
                start = token.offset() + token.text().stripTrailing().length();
            }
        }
        gaps.add(new Gap(start, text.substring(start)));
        return gaps;
    }
}
