package org.fleetlang.study.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.text.Words;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;

/** A study's results for a terminal. */
public final class StudySummary {
    private static final int MOST_ROWS = 40;

    private StudySummary() {}

    /** Lines that each end with a line feed. */
    public static String of(Results results) {
        StringBuilder text = new StringBuilder("Study " + results.grid().name() + ": " + counts(results) + "\n\n");
        table(results).forEach(line -> text.append(line).append('\n'));
        if (results.rows().size() > MOST_ROWS) {
            text.append("and ").append(results.rows().size() - MOST_ROWS).append(" more in the CSV file\n");
        }
        cheapest(results)
                .ifPresent(sentence -> text.append('\n').append(sentence).append('\n'));
        results.rows().stream()
                .filter(row -> row.status() == null)
                .findFirst()
                .ifPresent(row -> text.append("\nRun ")
                        .append(row.run() + 1)
                        .append(" could not be made: ")
                        .append(row.note())
                        .append('\n'));
        return text.toString().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    static String counts(Results results) {
        Map<String, Long> outcomes = results.rows().stream()
                .collect(Collectors.groupingBy(Row::outcome, TreeMap::new, Collectors.counting()));
        String each = outcomes.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        return (results.complete() ? "" : "stopped after " + results.rows().size() + " of ")
                + Words.count(results.grid().runs(), "run")
                + (each.isEmpty() ? "" : " (" + each + ")")
                + (results.reused() == 0 ? "" : ", " + results.reused() + " reused from an earlier start")
                + (results.complete() ? "." : ". Start it again to go on.");
    }

    static Optional<String> cheapest(Results results) {
        Column cost = Column.cost(results);
        return results.cheapest()
                .map(row -> "The cheapest is run " + (row.run() + 1) + " at " + cost.text(row) + " " + cost.unit()
                        + ": " + results.grid().describe(row.run()) + ".");
    }

    private static List<String> table(Results results) {
        Grid grid = results.grid();
        List<Row> rows = results.rows().stream().limit(MOST_ROWS).toList();
        List<List<String>> columns = new ArrayList<>();
        columns.add(aligned("run", rows, row -> String.valueOf(row.run() + 1)));
        IntStream.range(0, grid.axes().size())
                .forEach(axis ->
                        columns.add(aligned(grid.axes().get(axis).path(), rows, row -> grid.value(row.run(), axis))));
        columns.add(aligned("status", rows, Row::outcome));
        for (Column column : List.of(Column.cost(results), Column.GAP, Column.VEHICLES, Column.LATENESS)) {
            columns.add(aligned(column.heading(), rows, column::text));
        }
        return IntStream.rangeClosed(0, rows.size())
                .mapToObj(line -> columns.stream()
                        .map(cells -> cells.get(line))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static List<String> aligned(String heading, List<Row> rows, Function<Row, String> cell) {
        List<String> cells =
                Stream.concat(Stream.of(heading), rows.stream().map(cell)).toList();
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        return cells.stream()
                .map(text -> " ".repeat(width - text.length()) + text)
                .toList();
    }
}
