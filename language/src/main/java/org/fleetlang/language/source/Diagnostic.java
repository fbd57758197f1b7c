package org.fleetlang.language.source;

import java.util.List;

/**
 * An error or a warning, the same for the command line, Maven and the editor.
 *
 * @param code the id of a {@link Code}
 * @param message what is wrong, and what would fix it
 * @param excerpt the line as it is shown, and below it a line that marks the place
 */
public record Diagnostic(
        Severity severity, String code, String message, Location location, String excerpt, List<Fix> fixes) {
    public Diagnostic {
        fixes = List.copyOf(fixes);
    }

    public static Diagnostic at(Span span, Severity severity, String code, String message, List<Fix> fixes) {
        Location location = span.location();
        String place = span.source().describe(span.start(), span.end());
        String text = Excerpt.printable(place.isEmpty() ? message : place + ": " + message);
        return new Diagnostic(
                severity, code, text, location, Excerpt.of(span.source().lineAt(span.start()), location), fixes);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code file:line:column: error: message [code]}, then the excerpt; with no line break at the end. */
    public String render() {
        String head = Excerpt.printable(location.file().toString()) + ":" + location.line() + ":" + location.column()
                + ": " + severity.word() + ": " + message + " [" + code + "]";
        return excerpt.isEmpty() ? head : head + "\n" + excerpt;
    }
}
