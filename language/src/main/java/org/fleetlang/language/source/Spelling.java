package org.fleetlang.language.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be, and lists alternatives. */
public final class Spelling {
    private static final int LONGEST = 80;

    private Spelling() {}

    /** The closest known word, the first of them on a tie, or null if none is close. */
    public static @Nullable String nearest(String word, Collection<String> known) {
        return nearest(word, known, Math.min(3, (word.length() + 1) / 3));
    }

    /** The same, within so many slips of the pen. */
    public static @Nullable String nearest(String word, Collection<String> known, int slips) {
        if (word.length() > LONGEST) {
            return null;
        }
        String wanted = word.toLowerCase(Locale.ROOT);
        int bestDistance = slips + 1;
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    bestDistance = distance;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** "a, b or c", cut short where there are many. */
    public static String oneOf(Collection<String> words) {
        List<String> shown = words.stream().limit(16).toList();
        if (shown.size() < words.size()) {
            return String.join(", ", shown) + ", ...";
        }
        int last = shown.size() - 1;
        return last < 1 ? String.join("", shown) : String.join(", ", shown.subList(0, last)) + " or " + shown.get(last);
    }

    /** A user's text, cut to a length that fits a message. */
    public static String brief(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST / 2) + "...";
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
