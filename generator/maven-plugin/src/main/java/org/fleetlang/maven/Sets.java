package org.fleetlang.maven;

import java.util.ArrayList;
import java.util.List;

/** A property can be given only once, so it holds all its changes in one text. */
final class Sets {
    private Sets() {}

    /** Splits at commas and semicolons, but not within a curve's braces, parentheses or a quoted name. */
    static List<String> split(String text) {
        List<String> sets = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            quoted ^= sign == '"';
            if (quoted) {
                continue;
            }
            depth += sign == '{' || sign == '(' ? 1 : sign == '}' || sign == ')' ? -1 : 0;
            if (depth == 0 && (sign == ',' || sign == ';')) {
                sets.add(text.substring(start, i));
                start = i + 1;
            }
        }
        sets.add(text.substring(start));
        return sets.stream().map(String::strip).filter(set -> !set.isEmpty()).toList();
    }
}
