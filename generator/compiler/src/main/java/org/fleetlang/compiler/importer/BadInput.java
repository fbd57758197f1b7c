package org.fleetlang.compiler.importer;

/** A fault on one line, thrown by the readers, which do not know the file's name. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    private final int line;

    BadInput(int line, String message) {
        super(message);
        this.line = line;
    }

    int line() {
        return line;
    }

    /** Text from the file, made short and harmless enough for a terminal. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }
}
