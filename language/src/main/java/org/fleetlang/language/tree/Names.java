package org.fleetlang.language.tree;

/** How names are written in a model. */
public final class Names {
    private Names() {}

    /** The name as it is typed: in quotes unless it is an identifier. */
    public static String written(String name) {
        return isIdentifier(name) ? name : "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    /** The name that this text means. A backslash escapes only a quote or itself, so Windows paths stay as they are. */
    public static String read(String written) {
        if (written.length() < 2 || !written.startsWith("\"") || !written.endsWith("\"")) {
            return written;
        }
        String inner = written.substring(1, written.length() - 1);
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\([\\\\\"])", "$1");
    }

    /** The grammar's LETTER. */
    public static boolean isLetter(int c) {
        if (c < 0xC0) {
            return c == '_' || (c >= 0 && Character.isLetter(c));
        }
        return (c <= 0x1FFF && c != 0xD7 && c != 0xF7)
                || c == 0x200C
                || c == 0x200D
                || (c >= 0x2C00 && c <= 0x2DFF)
                || (c >= 0x3005 && c <= 0x3007)
                || (c >= 0x3040 && c <= 0xDFFF)
                || (c >= 0xF900 && c <= 0xFDFF)
                || (c >= 0xFE70 && c <= 0xFEFC)
                || (c >= 0xFF10 && c <= 0xFFDC);
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || (c >= '0' && c <= '9');
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && isLetter(name.charAt(0))
                && !name.endsWith("-")
                && !name.contains("--")
                && name.chars().allMatch(c -> c == '-' || isLetterOrDigit(c));
    }
}
