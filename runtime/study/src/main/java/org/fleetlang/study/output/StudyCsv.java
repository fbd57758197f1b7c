package org.fleetlang.study.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fleetlang.report.csv.Csv;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;

/** One line for each finished run. A varied value is a plain number where its column has one unit. */
public final class StudyCsv {
    private StudyCsv() {}

    public static void write(Results results, Writer out) throws IOException {
        Grid grid = results.grid();
        List<Column> columns = Column.all(results);
        List<List<String>> axisCells = grid.axes().stream().map(StudyCsv::cells).toList();
        out.write(Csv.BYTE_ORDER_MARK + Csv.row(header(grid, columns)));
        for (Row row : results.rows()) {
            List<String> cells = new ArrayList<>(List.of(String.valueOf(row.run() + 1)));
            for (int axis = 0; axis < axisCells.size(); axis++) {
                cells.add(axisCells.get(axis).get(grid.position(row.run(), axis)));
            }
            cells.add(row.outcome());
            columns.forEach(column -> cells.add(column.text(row)));
            cells.addAll(List.of(Csv.number(row.seconds(), 3), Csv.text(row.planFile()), Csv.text(row.note())));
            out.write(Csv.row(cells));
        }
    }

    private static List<String> header(Grid grid, List<Column> columns) {
        List<String> names = new ArrayList<>(List.of("run"));
        grid.axes().forEach(axis -> names.add(axis.heading()));
        names.add("status");
        columns.forEach(column -> names.add(column.heading()));
        names.addAll(List.of("seconds", "plan", "note"));
        return names.stream().map(Csv::text).toList();
    }

    private static List<String> cells(Axis axis) {
        return axis.numbers()
                .map(Axis.Numbers::texts)
                .orElseGet(() -> axis.values().stream().map(Csv::text).toList());
    }
}
