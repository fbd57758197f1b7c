package org.fleetlang.language.formatting;

import java.nio.file.Path;
import java.util.List;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.FileParser;

/**
 * Lays a model out. Only white space changes: comments stay, and so does the author's choice between one line and many.
 */
public final class FleetFormatter {
    private FleetFormatter() {}

    /** The formatted text, or the same text if it has {@link #syntaxErrors}. */
    public static String format(String text) {
        return syntaxErrors(Path.of("model.fleet"), text).isEmpty() ? Layout.of(text) : text;
    }

    /** What keeps a text from being formatted. Other errors, such as an unknown name, do not. */
    public static List<Diagnostic> syntaxErrors(Path file, String text) {
        Report report = new Report();
        FileParser.parse(new TextSource(file, DecodedText.withoutMark(text)), report);
        return report.diagnostics().stream().filter(Diagnostic::isError).toList();
    }
}
