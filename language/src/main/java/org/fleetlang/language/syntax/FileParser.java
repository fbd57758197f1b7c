package org.fleetlang.language.syntax;

import java.util.List;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.XtextParser.Outcome;
import org.fleetlang.language.tree.FileText;
import org.fleetlang.language.tree.Value;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** Parses a file in pieces of whole declarations, so that Xtext's heavy node model never holds much of a large one. */
public final class FileParser {
    private FileParser() {}

    /** What could be read, with all syntax errors reported; null for a file past a limit. */
    public static @Nullable FileText parse(TextSource source, Report report) {
        List<Integer> cuts = Survey.cuts(source, report);
        if (cuts.isEmpty()) {
            return null;
        }
        FileText file = FileText.empty();
        for (int i = 1; i < cuts.size() && !report.isFull(); i++) {
            int start = cuts.get(i - 1);
            String piece = source.text().substring(start, cuts.get(i));
            Outcome outcome = XtextParser.parse("Model", piece);
            if (outcome.root() != null) {
                new DeclarationBuilder(new TreeBuilder(source, start, false), file).addAll(outcome.root());
            } else {
                Recovery.run(source, start, piece, file, report);
            }
        }
        return report.isFull() ? null : file;
    }

    /** The value that this text is, placed in the source at that offset, or null if it is none. */
    public static @Nullable Value value(String text, TextSource source, int offset) {
        if (text.chars().filter(c -> c == '{').count() > Limits.NESTING_DEPTH) {
            return null;
        }
        Outcome outcome = XtextParser.parse("Value", text);
        return outcome.root() == null ? null : new TreeBuilder(source, offset, false).value(outcome.root());
    }
}
