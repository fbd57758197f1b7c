package org.fleetlang.language.tables;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a table, its cells trimmed.
 *
 * @param number as a spreadsheet counts it
 * @param line where it starts in a text file, whose cells may hold line breaks
 * @param numeric the cells that a workbook stores as numbers, whose decimal mark is therefore a point
 */
public record Row(int number, int line, List<String> cells, BitSet numeric) {
    /** Empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The columns up to the last that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
