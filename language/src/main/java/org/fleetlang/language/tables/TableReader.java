package org.fleetlang.language.tables;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.TableText;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.units.Unit;
import org.fleetlang.model.Limits;
import org.fleetlang.model.text.Words;

/** Reads {@code orders from "FILE"} and its like. Only {@code where} leaves a row out without a word. */
public final class TableReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?|summe:?|gesamt:?");
    /** Fields whose default would quietly change what fits, if a cell was merely forgotten. */
    private static final Set<String> SIZES = Set.of("weight", "containers", "plugs");

    private final TableText table;
    private final Grid grid;
    private final Report report;

    private TableReader(TableText table, Grid grid, Report report) {
        this.table = table;
        this.grid = grid;
        this.report = report;
    }

    /** Adds the rows to the declarations, and returns whether none was lost to an error. */
    public static boolean read(TableText table, Inputs inputs, List<Declaration> declarations, Report report) {
        ColumnFinder finder = new ColumnFinder(table, report);
        Grid grid = GridReader.read(table.head(), table.rows().plural(), finder::isHeading, inputs, report);
        return grid != null && new TableReader(table, grid, report).read(finder, declarations);
    }

    private boolean read(ColumnFinder finder, List<Declaration> declarations) {
        int errors = report.errors();
        List<String> units = unitsRow();
        List<Column> columns = finder.columns(grid, units);
        List<RowFilter> filters = table.conditions().stream()
                .map(condition -> RowFilter.of(condition, grid, columns, report))
                .filter(Objects::nonNull)
                .toList();
        if (report.errors() > errors) {
            return false;
        }
        List<Integer> numbers = Stream.concat(
                        columns.stream()
                                .filter(column -> column.field().type().measure() != null)
                                .map(Column::index),
                        filters.stream().filter(RowFilter::comparesNumbers).map(RowFilter::column))
                .toList();
        CellReader cells = new CellReader(grid, numbers, table.head().body(), report);
        List<Integer> rows = IntStream.range(units.isEmpty() ? 1 : 2, grid.size())
                .filter(row -> grid.fitsHeader(row, report)
                        && filters.stream().allMatch(filter -> filter.keeps(grid, row, cells, report)))
                .boxed()
                .toList();
        boolean complete = report.errors() == errors;
        if (!isWithinLimit(rows)) {
            return false;
        }
        RowReader reader = new RowReader(
                table.rows(), grid, columns, cells, table.head().body().group("defaults"), report);
        List<Declaration> read =
                rows.stream().map(reader::read).filter(Objects::nonNull).toList();
        declarations.addAll(withoutTotals(read));
        warnOfGaps(rows, columns, complete);
        return complete;
    }

    /** The units in the row below the header, if that row holds nothing else. */
    private List<String> unitsRow() {
        if (grid.size() < 2) {
            return List.of();
        }
        List<String> units = grid.row(1).cells().stream()
                .map(cell -> Heading.unit(cell.replaceAll("^[(\\[]|[)\\]]$", "")))
                .toList();
        boolean gaps = units.contains("") && units.stream().anyMatch(unit -> !unit.isEmpty());
        boolean named = table.rows() != Kind.ROAD
                && !grid.row(1).cell(0).isEmpty()
                && Heading.of(grid.header().cell(0)).key().equals(Field.NAME);
        return gaps && !named && units.stream().allMatch(unit -> unit.isEmpty() || Unit.parse(unit) != null)
                ? units
                : List.of();
    }

    private boolean isWithinLimit(List<Integer> rows) {
        Namespace namespace = table.rows().namespace();
        int limit = namespace == Namespace.JOB
                ? Limits.JOBS
                : namespace == Namespace.FLEET ? Limits.VEHICLES : Limits.PLACES;
        if (namespace != null && rows.size() > limit) {
            String what = namespace == Namespace.FLEET ? "vehicles" : namespace.word() + "s";
            report.error(
                    table.head().span(),
                    Code.LIMIT,
                    table.head().name() + " has " + rows.size() + " rows, past the limit of " + limit + " " + what
                            + "; choose some with where");
            return false;
        }
        return true;
    }

    /** A last row that is called Total and holds a column's sum is no place or job. */
    private List<Declaration> withoutTotals(List<Declaration> read) {
        Declaration last = read.isEmpty() ? null : read.get(read.size() - 1);
        if (last == null || !TOTAL.matcher(last.name()).matches()) {
            return read;
        }
        List<Declaration> others = read.subList(0, read.size() - 1);
        for (Entry entry : last.body().entries()) {
            double sum = others.stream()
                    .mapToDouble(row -> row.body().number(entry.key(), 0))
                    .sum();
            if (entry.value() instanceof Amount amount
                    && amount.span().source().equals(grid)
                    && Math.abs(amount.value() - sum) <= 1e-3 * Math.abs(sum)) {
                report.error(
                        last.span(),
                        Code.TABLE,
                        "this row holds the totals of those above; remove it, or leave it out with where name != "
                                + Names.written(last.name()));
                return others;
            }
        }
        return read;
    }

    private void warnOfGaps(List<Integer> rows, List<Column> columns, boolean complete) {
        if (rows.isEmpty() && complete) {
            report.warning(
                    table.head().span(),
                    Code.TABLE,
                    table.head().name() + " gives no " + table.rows().plural() + "; "
                            + (grid.size() > 1 ? "check the where conditions" : "it has only a header"));
        }
        for (Column column : columns) {
            String key = column.field().key();
            Property property = Schema.of(table.rows()).body().member(key);
            List<Integer> empty = SIZES.contains(key)
                    ? rows.stream()
                            .filter(row -> grid.row(row).cell(column.index()).isEmpty())
                            .toList()
                    : List.of();
            if (property != null
                    && !empty.isEmpty()
                    && !table.head().body().group("defaults").has(key)) {
                report.warning(
                        grid.span(empty.get(0), column.index()),
                        Code.TABLE,
                        key + " is empty in " + Words.count(empty.size(), "row") + " and taken as "
                                + property.fallback() + "; fill it in, or give it in defaults { ... }");
            }
        }
        int needed = columns.stream().mapToInt(Column::index).max().orElse(0) + 1;
        rows.stream()
                .filter(row -> grid.isText() && grid.row(row).cells().size() < needed)
                .findFirst()
                .ifPresent(row -> report.warning(
                        grid.span(row),
                        Code.TABLE,
                        "it ends after " + grid.row(row).cells().size() + " of "
                                + grid.header().width()
                                + " cells, and the rest is taken as empty; check that none is missing"));
    }
}
