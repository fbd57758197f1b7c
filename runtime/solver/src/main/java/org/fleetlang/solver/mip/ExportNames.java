package org.fleetlang.solver.mip;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns any text into names that are unique and that every LP and MPS reader accepts. */
final class ExportNames {
    private static final int LONGEST = 80;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9_.]+");
    private static final Pattern LOOKS_LIKE_A_NUMBER = Pattern.compile("([0-9.]|[eE]([0-9eE]|$)).*");
    private static final Set<String> KEYWORDS = Set.of(
            ("min minimize minimum max maximize maximum subject such st s.t. st. to bound bounds free inf infinity nan"
                            + " int integer integers gen general generals bin binary binaries semi semis sos end")
                    .split(" "));

    private final Map<String, Integer> uses = new HashMap<>();

    String claim(@Nullable String wanted, String fallback) {
        String base = wanted == null || wanted.isBlank() ? fallback : legal(wanted);
        String name = base;
        while (uses.containsKey(name)) {
            name = base + "_" + uses.merge(base, 1, Integer::sum);
        }
        uses.put(name, 1);
        return name;
    }

    private static String legal(String text) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        String name = ILLEGAL.matcher(plain).replaceAll("_");
        if (name.length() > 1 && name.endsWith("_")) {
            name = name.substring(0, name.length() - 1);
        }
        name = name.substring(0, Math.min(name.length(), LONGEST));
        boolean misread = name.isEmpty()
                || LOOKS_LIKE_A_NUMBER.matcher(name).matches()
                || KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
        return misread ? "_" + name : name;
    }
}
