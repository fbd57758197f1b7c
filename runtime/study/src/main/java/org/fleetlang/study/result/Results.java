package org.fleetlang.study.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A study's finished runs, in order.
 *
 * @param reused how many of them an earlier start had finished
 */
public record Results(Grid grid, List<Row> rows, int reused) {
    public Results {
        rows = List.copyOf(rows);
    }

    /** False once a study has been cancelled part-way. */
    public boolean complete() {
        return rows.size() == grid.runs();
    }

    /** How many runs could not be made at all. A run with no plan is not among them. */
    public long errors() {
        return rows.stream().filter(row -> row.status() == null).count();
    }

    public Optional<Row> cheapest() {
        return rows.stream()
                .filter(row -> row.figures() != null)
                .min(Comparator.comparingDouble(
                        row -> Objects.requireNonNull(row.figures()).cost()));
    }
}
