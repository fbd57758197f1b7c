package org.fleetlang.language.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.TableText;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.language.units.Dimension;
import org.jspecify.annotations.Nullable;

/** One {@code where} of a table. An empty cell equals nothing, and is neither more nor less than anything. */
record RowFilter(TableText.Condition condition, int column, String unit) {
    /** Null after an error. */
    static @Nullable RowFilter of(TableText.Condition condition, Grid grid, List<Column> columns, Report report) {
        String operator = condition.operator();
        Value value = condition.value();
        if (value instanceof Amount amount
                ? Double.isNaN(amount.value()) || operator.equals("contains")
                : operator.matches("[<>]=?")) {
            report.error(
                    value.span(),
                    Code.WRONG_VALUE,
                    "where cannot use " + operator + " with " + value.text()
                            + "; compare with a number, a quantity or a time, or use =, != or contains with a text in quotes");
            return null;
        }
        String name = condition.column().name();
        Column field = columns.stream()
                .filter(column -> column.field().name().equals(name))
                .findFirst()
                .orElse(null);
        int index = field != null && !grid.header().cells().contains(name)
                ? field.index()
                : ColumnFinder.find(condition.column(), grid, report);
        if (index < 0) {
            return null;
        }
        String unit = columns.stream()
                .filter(column -> column.index() == index)
                .map(Column::unit)
                .findFirst()
                .orElseGet(() -> Heading.of(grid.header().cell(index)).unit());
        return new RowFilter(condition, index, unit);
    }

    boolean comparesNumbers() {
        return condition.value() instanceof Amount;
    }

    boolean keeps(Grid grid, int row, CellReader cells, Report report) {
        String cell = grid.row(row).cell(column);
        String operator = condition.operator();
        if (condition.value() instanceof Word word) {
            String text = Normalizer.normalize(cell, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
            String wanted = word.name().toLowerCase(Locale.ROOT);
            return operator.equals("contains") ? text.contains(wanted) : text.equals(wanted) != operator.equals("!=");
        }
        if (cell.isEmpty()) {
            return operator.equals("!=");
        }
        Amount bound = (Amount) condition.value();
        Dimension dimension = Objects.requireNonNull(bound.unit()).dimension();
        // A bare number is compared with the number as it stands in the cell.
        if (!(cells.amount(row, column, cell, dimension == Dimension.NUMBER ? "" : unit, dimension)
                instanceof Amount amount)) {
            return false;
        }
        if (amount.unit() == null
                || Double.isNaN(amount.value())
                || !dimension.accepts(amount.unit().dimension())) {
            report.error(
                    amount.span(),
                    Code.WRONG_UNIT,
                    "where cannot compare " + amount.text() + " with " + bound.text()
                            + "; give both the same kind of unit");
            return false;
        }
        return switch (operator) {
            case "<" -> amount.value() < bound.value();
            case "<=" -> amount.value() <= bound.value();
            case ">" -> amount.value() > bound.value();
            case ">=" -> amount.value() >= bound.value();
            case "!=" -> amount.value() != bound.value();
            default -> amount.value() == bound.value();
        };
    }
}
