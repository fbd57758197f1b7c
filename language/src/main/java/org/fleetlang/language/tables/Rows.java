package org.fleetlang.language.tables;

import java.util.ArrayList;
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
        Row row = new Row(number, line, cells.stream().map(this::shared).toList(), numeric);
        // The fence is what is left of a table that was copied from a web page.
        boolean empty = row.width() == 0 || (row.width() == 1 && row.cell(0).startsWith("```"));
        cellCount += cells.size() + (empty ? 0 : 4);
        if (cellCount > MOST_CELLS) {
            throw new TableFault(
                    Code.LIMIT,
                    "is past the limit of " + MOST_CELLS
                            + " table cells; remove the rows and columns that are not needed");
        }
        if (!empty) {
            rows.add(row);
        }
    }

    List<Row> list() {
        return rows;
    }

    private String shared(String cell) {
        String text = Row.trim(cell);
        return texts.size() < SHARED_TEXTS ? texts.computeIfAbsent(text, same -> same) : texts.getOrDefault(text, text);
    }
}
