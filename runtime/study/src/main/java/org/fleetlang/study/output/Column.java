package org.fleetlang.study.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;
import org.fleetlang.study.result.Row.Figures;
import org.jspecify.annotations.Nullable;

/** A figure of a run, as the table, the CSV and the charts all show it. */
record Column(String name, String unit, int decimals, Function<Figures, @Nullable Double> figure) {
    static final Column GAP = new Column("gap", "%", 2, figures -> figures.gap() == null ? null : 100 * figures.gap());
    static final Column VEHICLES = new Column("vehicles", "", 0, figures -> (double) figures.vehicles());
    static final Column LATENESS = new Column("lateness", "h", 2, Figures::lateHours);

    static Column cost(Results results) {
        return new Column("cost", any(results).map(Figures::currency).orElse(""), 2, Figures::cost);
    }

    static List<Column> all(Results results) {
        Column cost = cost(results);
        return List.of(
                cost,
                new Column("bound", cost.unit(), 2, Figures::bound),
                GAP,
                VEHICLES,
                LATENESS,
                new Column("unserved", "", 0, figures -> (double) figures.unserved()),
                new Column(
                        "distance",
                        any(results)
                                .map(figures -> figures.distanceUnit().symbol())
                                .orElse(""),
                        1,
                        Figures::distance),
                new Column("charged", "kWh", 1, Figures::chargedKwh));
    }

    String heading() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    @Nullable
    Double of(Row row) {
        return row.figures() == null ? null : figure.apply(row.figures());
    }

    /** With all its decimals, so that a column lines up. */
    String text(Row row) {
        Double value = of(row);
        return value == null
                ? ""
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    private static Optional<Figures> any(Results results) {
        return results.rows().stream()
                .flatMap(row -> Stream.ofNullable(row.figures()))
                .findFirst();
    }
}
