package org.fleetlang.benchmarks.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table that leaves out the columns in which no row has anything to say. */
final class Markdown<T> {
    private final List<T> rows;
    private final List<List<String>> columns = new ArrayList<>();

    Markdown(List<T> rows) {
        this.rows = rows;
    }

    /** Empty for a figure that is not finite. */
    static String figure(double value, int decimals, String unit) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String digits = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        return unit.isEmpty() ? digits : digits + " " + unit;
    }

    static String seconds(double value) {
        return figure(value, value < 10 ? 2 : 1, "s");
    }

    static String percentAbove(double value, double best) {
        return figure(100 * (value - best) / Math.abs(best), 2, "%");
    }

    Markdown<T> text(String heading, Function<T, String> cell) {
        return add(heading, "---", cell);
    }

    Markdown<T> number(String heading, Function<T, String> cell) {
        return add(heading, "---:", cell);
    }

    String render() {
        return IntStream.range(0, rows.size() + 2)
                .mapToObj(line ->
                        columns.stream().map(cells -> cells.get(line)).collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }

    private Markdown<T> add(String heading, String rule, Function<T, String> cell) {
        List<String> cells =
                rows.stream().map(cell).map(text -> text.replace("|", "\\|")).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            columns.add(Stream.concat(Stream.of(heading, rule), cells.stream()).toList());
        }
        return this;
    }
}
