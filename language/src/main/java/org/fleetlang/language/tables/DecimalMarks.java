package org.fleetlang.language.tables;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads 1.5, 1,5 and 1,234.5. Whether 1,234 has decimals is decided by the other numbers, and else not at all. */
final class DecimalMarks {
    private static final Pattern LEADING_DIGITS = Pattern.compile("[-+$€£ ]*+([\\d.,]++).*");
    private static final Pattern IN_DOUBT = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[,' ’]\\d{3})+)(?:\\.\\d*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[.' ’]\\d{3})+)(?:,\\d*)?");

    private final String stated;
    private final boolean semicolons;
    private final Set<Character> inTable = new HashSet<>();
    private final Map<Integer, Set<Character>> inColumn = new HashMap<>();

    /** The stated mark is point, comma or empty. */
    DecimalMarks(Grid grid, Collection<Integer> columns, String stated) {
        this.stated = stated;
        semicolons = grid.separator() == ';';
        for (int index = 1; index < grid.size() && stated.isEmpty(); index++) {
            Row row = grid.row(index);
            for (int column : columns) {
                if (!row.numeric().get(column)) {
                    learn(column, row.cell(column));
                }
            }
        }
    }

    /** Whether the digits could be read in two ways, and nothing says which. */
    boolean inDoubt(String digits, int column) {
        return stated.isEmpty() && IN_DOUBT.matcher(digits).matches() && markOfDoubtful(digits, column) == ' ';
    }

    /** The digits with a decimal point and no grouping, or null if they are no number. */
    @Nullable
    String plain(String digits, int column) {
        if (isWhole(digits)) {
            return digits;
        }
        char mark = !stated.isEmpty()
                ? (stated.equals("comma") ? ',' : '.')
                : IN_DOUBT.matcher(digits).matches() ? markOfDoubtful(digits, column) : ownMark(digits);
        if (!(mark == ',' ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder();
        digits.chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        return plain.toString();
    }

    private void learn(int column, String cell) {
        if (cell.length() > CellReader.LONGEST || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
            return;
        }
        Matcher number = LEADING_DIGITS.matcher(cell);
        String digits = number.matches() ? number.group(1) : "";
        if ((digits.contains(".") || digits.contains(","))
                && !IN_DOUBT.matcher(digits).matches()) {
            char mark = ownMark(digits);
            inTable.add(mark);
            inColumn.computeIfAbsent(column, key -> new HashSet<>()).add(mark);
        }
    }

    private static boolean isWhole(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static char ownMark(String digits) {
        return WITH_POINT.matcher(digits).matches() ? '.' : ',';
    }

    /** A mark is taken to group thousands only on the word of its own column. Blank where it stays in doubt. */
    private char markOfDoubtful(String digits, int column) {
        char written = digits.contains(",") ? ',' : '.';
        Set<Character> own = inColumn.getOrDefault(column, Set.of());
        if (own.size() == 1) {
            return own.iterator().next();
        }
        return inTable.equals(Set.of(written)) || (inTable.isEmpty() && written == '.' && !semicolons) ? written : ' ';
    }
}
