package org.fleetlang.language.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.language.source.Code;

/** Collects the rows that are not empty, within the limit on cells. */
final class Rows {
    static final int MOST_CELLS = 10_000_000;
    private static final int SHARED_TEXTS = 20_000;

    private final List<Row> rows = new ArrayList<>();
    /** Most cells repeat, so sharing their texts saves most of the memory. */
    private final Map<String, String> texts = new HashMap<>();

    private long cellCount;

    void add(int number, int line, List<String> cells, BitSet numeric) throws TableFault {
        Row row = new Row(number, line, shared(cells), numeric);
        // The fence is what is left of a table that was copied from a web page.
        boolean empty = row.width() == 0 || (row.width() == 1 && row.cell(0).startsWith("```"));
        cellCount += cells.size() + (empty ? 0 : 4);
        requireWithinLimit(cellCount);
        if (!empty) {
            rows.add(row);
        }
    }

    static void requireWithinLimit(long cells) throws TableFault {
        if (cells > MOST_CELLS) {
            throw new TableFault(
                    Code.LIMIT,
                    "is past the limit of " + MOST_CELLS
                            + " table cells; remove the rows and columns that are not needed");
        }
    }

    List<Row> list() {
        return rows;
    }

    private List<String> shared(List<String> cells) {
        String[] kept = new String[cells.size()];
        for (int i = 0; i < kept.length; i++) {
            String cell = cells.get(i);
            String text = texts.get(cell);
            if (text == null) {
                text = Row.trim(cell);
                if (texts.size() < SHARED_TEXTS) {
                    texts.put(cell, text);
                }
            }
            kept[i] = text;
        }
        return Arrays.asList(kept);
    }
}
