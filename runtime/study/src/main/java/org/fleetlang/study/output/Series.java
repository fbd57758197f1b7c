package org.fleetlang.study.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;

/**
 * One line of a chart: runs that differ only along the chart's axis.
 *
 * @param style the class that gives its colour
 */
record Series(String label, String style, List<Row> rows) {
    static final int COLOURS = 8;
    private static final int MOST_RUNS_DRAWN = 400;

    /** In colours while they can be told apart, then in grey, and for a large study only the cheapest at each value. */
    static List<Series> along(Results results, int axis) {
        Grid grid = results.grid();
        if (results.rows().size() > MOST_RUNS_DRAWN && grid.axes().size() > 1) {
            return List.of(new Series("the cheapest run at each value", "series0", cheapestAtEachValue(results, axis)));
        }
        Map<Integer, List<Row>> lines = results.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> grid.firstAlong(row.run(), axis), TreeMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        lines.forEach((first, rows) -> series.add(
                lines.size() <= COLOURS
                        ? new Series(grid.describeWithout(first, axis), "series" + series.size(), rows)
                        : new Series("one line for each combination of the other values", "crowd", rows)));
        if (lines.size() > COLOURS) {
            series.add(new Series("the cheapest run at each value", "series0", cheapestAtEachValue(results, axis)));
        }
        return series;
    }

    private static List<Row> cheapestAtEachValue(Results results, int axis) {
        Map<Integer, Row> cheapest = new TreeMap<>();
        for (Row row : results.rows()) {
            cheapest.merge(
                    results.grid().position(row.run(), axis),
                    row,
                    (known, next) -> cost(next) < cost(known) ? next : known);
        }
        return List.copyOf(cheapest.values());
    }

    private static double cost(Row row) {
        return row.figures() == null ? Double.POSITIVE_INFINITY : row.figures().cost();
    }
}
