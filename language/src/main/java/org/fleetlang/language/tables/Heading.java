package org.fleetlang.language.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.language.units.Unit;
import org.fleetlang.language.units.UnitSpelling;

/**
 * A column's header, such as "Pickup for (min)".
 *
 * @param key its words in lower case, without spaces and punctuation
 * @param unit in its standard spelling where it has one; may be empty
 */
public record Heading(String key, String unit) {
    private static final Pattern BRACKETS =
            Pattern.compile("(.*)[(\\[]\\s*(?:in\\s)?([^()\\[\\]]*)[)\\]]", Pattern.DOTALL);
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)[\\s_]+(?:in[\\s_])?([^\\s_]+)", Pattern.DOTALL);
    /** Says how the cells look, and converts nothing. */
    private static final Pattern NO_UNIT = Pattern.compile("(?i)h+:mm(:ss)?|°|deg|degrees|#|count|-");

    private static final int LONGEST = 200;

    public static Heading of(String cell) {
        String text = Normalizer.normalize(cell.substring(0, Math.min(cell.length(), LONGEST)), Normalizer.Form.NFKC)
                .strip();
        Matcher brackets = BRACKETS.matcher(text);
        if (brackets.matches()) {
            return new Heading(key(brackets.group(1)), unit(brackets.group(2)));
        }
        Matcher lastWord = LAST_WORD.matcher(text);
        if (lastWord.matches() && Unit.parse(unit(lastWord.group(2))) != null) {
            return new Heading(key(lastWord.group(1)), unit(lastWord.group(2)));
        }
        return new Heading(key(text), "");
    }

    public static String key(String words) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(words, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    public static String unit(String text) {
        String symbol = text.replace(" per ", "/").replace(" ", "");
        return NO_UNIT.matcher(symbol).matches() ? "" : UnitSpelling.standard(symbol);
    }

    /** Whether a model that quotes this header means the cell; it may leave the unit out. */
    static boolean names(String quoted, String cell) {
        String key = key(quoted);
        return quoted.equals(cell) || (!key.isEmpty() && (key.equals(key(cell)) || key.equals(of(cell).key)));
    }
}
