package org.fleetlang.language.source;

/** Shows the line of a diagnostic with a mark under the place. */
final class Excerpt {
    private static final int WIDTH = 120;
    private static final int LEAD = 50;

    private Excerpt() {}

    static String of(String line, Location at) {
        if (line.isBlank()) {
            return "";
        }
        int start = Math.min(at.column() - 1, line.length());
        int from = line.length() <= WIDTH ? 0 : Math.max(0, start - LEAD);
        int to = Math.min(line.length(), from + WIDTH);
        int end = at.endLine() == at.line() ? Math.max(start, Math.min(at.endColumn() - 1, to)) : to;
        String before = (from > 0 ? "..." : "") + printable(line.substring(from, start));
        String marked = printable(line.substring(start, end));
        String after = printable(line.substring(end, to)) + (to < line.length() ? "..." : "");
        String number = Integer.toString(at.line());
        return "  " + number + " | " + before + marked + after + "\n  " + " ".repeat(number.length()) + " | "
                + " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked)));
    }

    /** Keeps a file's control characters away from the terminal. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(c ->
                        shown.appendCodePoint(Character.isISOControl(c) ? (Character.isWhitespace(c) ? ' ' : '?') : c));
        return shown.toString();
    }

    private static int width(String text) {
        return text.codePoints().map(Excerpt::cells).sum();
    }

    private static int cells(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return (c >= 0x3000 && c <= 0xD7A3) || Character.isIdeographic(c) ? 2 : 1;
    }
}
