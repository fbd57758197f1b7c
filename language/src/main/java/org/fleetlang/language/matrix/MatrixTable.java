package org.fleetlang.language.matrix;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tables.CellReader;
import org.fleetlang.language.tables.Grid;
import org.fleetlang.language.tables.GridReader;
import org.fleetlang.language.tables.Heading;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.language.units.Unit;
import org.fleetlang.model.text.Words;

/** A matrix in a table: a square with names along both edges, or a list with a row for each pair. */
final class MatrixTable {
    private static final Set<String> NO_WAY = Set.of("", "-", "–", "x", "inf", "infinity", "∞", "null", "unreachable");
    private static final Map<String, String> LIST_HEADERS = Map.of(
            "from",
            "from",
            "origin",
            "from",
            "source",
            "from",
            "to",
            "to",
            "destination",
            "to",
            "distance",
            "distance",
            "length",
            "distance",
            "time",
            "time",
            "duration",
            "time");

    private final Declaration travel;
    private final Places places;
    private final Grid grid;
    private final Report report;

    private MatrixTable(Declaration travel, Places places, Grid grid, Report report) {
        this.travel = travel;
        this.places = places;
        this.grid = grid;
        this.report = report;
    }

    /** Places that the model does not have are passed over: one matrix may serve many models. */
    static List<Layer> read(Declaration travel, Places places, Inputs inputs, Report report) {
        Predicate<String> isHeading = cell -> places.index(cell) >= 0
                || LIST_HEADERS.containsKey(Heading.of(cell).key());
        Grid grid = GridReader.read(travel, "travel", isHeading, inputs, report);
        if (grid == null) {
            return List.of();
        }
        Map<String, Integer> columns = new HashMap<>();
        for (int column = grid.header().width() - 1; column >= 0; column--) {
            columns.put(
                    LIST_HEADERS.getOrDefault(
                            Heading.of(grid.header().cell(column)).key(), ""),
                    column);
        }
        MatrixTable table = new MatrixTable(travel, places, grid, report);
        Integer from = columns.get("from");
        Integer to = columns.get("to");
        boolean list = columns.containsKey("distance") || columns.containsKey("time");
        return from != null && to != null && list ? table.list(from, to, columns) : table.square();
    }

    private List<Layer> square() {
        int corner = nameColumn();
        List<Integer> columns = IntStream.range(0, grid.header().width())
                .filter(column -> column != corner)
                .boxed()
                .toList();
        List<Integer> rows = IntStream.range(1, grid.size()).boxed().toList();
        List<String> columnNames = columns.stream().map(grid.header()::cell).toList();
        List<String> rowNames =
                rows.stream().map(row -> grid.row(row).cell(corner)).toList();
        String unit = squareUnit(corner);
        if (!places.allAmong(columnNames, "column", travel, report)
                || !places.allAmong(rowNames, "row", travel, report)
                || unit.isEmpty()) {
            return List.of();
        }
        refuseRepeats(columnNames, i -> grid.span(0, columns.get(i)));
        refuseRepeats(rowNames, i -> grid.span(1 + i, corner));
        Layer layer = new Layer(Objects.requireNonNull(Unit.parse(unit)).dimension(), places.size());
        CellReader cells = new CellReader(grid, columns, travel.body(), report);
        int[] targets = columnNames.stream().mapToInt(places::index).toArray();
        for (int row : rows) {
            int from = grid.fitsHeader(row, report) ? places.index(rowNames.get(row - 1)) : -1;
            for (int i = 0; from >= 0 && i < targets.length; i++) {
                if (targets[i] >= 0) {
                    layer.set(from, targets[i], entry(cells, row, columns.get(i), unit, layer.dimension()));
                }
            }
        }
        return List.of(layer);
    }

    /** The column that names the rows: the first under a header that is no place, with a place among its cells. */
    private int nameColumn() {
        return IntStream.range(0, grid.header().width())
                .filter(column -> places.index(grid.header().cell(column)) < 0)
                .filter(column -> IntStream.range(1, grid.size())
                        .anyMatch(row -> places.index(grid.row(row).cell(column)) >= 0))
                .findFirst()
                .orElse(0);
    }

    /** Empty after an error. */
    private String squareUnit(int corner) {
        String cell = grid.header().cell(corner);
        String unit = Heading.unit(travel.body()
                .name(
                        "unit",
                        Heading.of(cell).unit().isEmpty()
                                ? cell
                                : Heading.of(cell).unit()));
        Unit parsed = Unit.parse(unit);
        if (parsed != null && (parsed.dimension() == Dimension.DISTANCE || parsed.dimension() == Dimension.DURATION)) {
            return unit;
        }
        report.error(
                travel.body().has("unit") ? travel.spanOf("unit") : grid.span(0, corner),
                Code.MISSING_UNIT,
                "the matrix needs a unit of distance or time; write it in the corner cell, as in distance (km), or in the model, as in { unit min }");
        return "";
    }

    private void refuseRepeats(List<String> names, Function<Integer, Span> place) {
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (places.index(names.get(i)) >= 0 && !seen.add(places.index(names.get(i)))) {
                report.error(
                        place.apply(i),
                        Code.DUPLICATE,
                        "the matrix names " + Names.written(names.get(i)) + " twice; remove one");
            }
        }
    }

    private List<Layer> list(int fromColumn, int toColumn, Map<String, Integer> columns) {
        if (travel.body().has("unit")) {
            report.error(
                    travel.spanOf("unit"),
                    Code.UNSUPPORTED,
                    "a list of pairs has its units in the header, as in distance (km); remove unit");
        }
        Map<Integer, Layer> layers = new TreeMap<>();
        Map.of("distance", Dimension.DISTANCE, "time", Dimension.DURATION)
                .forEach((key, dimension) -> Optional.ofNullable(columns.get(key))
                        .ifPresent(column -> layers.put(column, new Layer(dimension, places.size()))));
        CellReader cells = new CellReader(grid, layers.keySet(), travel.body(), report);
        List<String> units = grid.header().cells().stream()
                .map(cell -> Heading.of(cell).unit())
                .toList();
        Set<String> named = new LinkedHashSet<>();
        BitSet given = new BitSet();
        for (int row = 1; row < grid.size(); row++) {
            Collections.addAll(
                    named, grid.row(row).cell(fromColumn), grid.row(row).cell(toColumn));
            int from = places.index(grid.row(row).cell(fromColumn));
            int to = places.index(grid.row(row).cell(toColumn));
            if (!grid.fitsHeader(row, report) || from < 0 || to < 0) {
                continue;
            }
            if (given.get(from * places.size() + to)) {
                report.error(grid.span(row), Code.DUPLICATE, "this pair is given twice; remove one of the rows");
            }
            given.set(from * places.size() + to);
            for (Map.Entry<Integer, Layer> layer : layers.entrySet()) {
                layer.getValue()
                        .set(
                                from,
                                to,
                                entry(
                                        cells,
                                        row,
                                        layer.getKey(),
                                        units.get(layer.getKey()),
                                        layer.getValue().dimension()));
            }
        }
        if (places.allAmong(named, "row", travel, report)) {
            warnOfMissingPairs(
                    given, named.stream().filter(name -> places.index(name) < 0).toList());
        }
        return List.copyOf(layers.values());
    }

    private void warnOfMissingPairs(BitSet given, List<String> strangers) {
        int size = places.size();
        IntStream.range(0, size).forEach(place -> given.set(place * size + place));
        int first = given.nextClearBit(0);
        if (first < size * size) {
            report.warning(
                    travel.span(),
                    Code.TABLE,
                    travel.name() + " leaves out " + Words.count((long) size * size - given.cardinality(), "pair")
                            + ", such as "
                            + Declaration.ends(
                                    places.all().get(first / size).name(),
                                    false,
                                    places.all().get(first % size).name())
                            + ", so there is no direct way; add a row for each direction, with - where there is none"
                            + (strangers.isEmpty()
                                    ? ""
                                    : ", or correct \"" + Spelling.brief(strangers.get(0))
                                            + "\", which is no place of the model"));
        }
    }

    private double entry(CellReader cells, int row, int column, String unit, Dimension dimension) {
        String text = grid.row(row).cell(column);
        if (report.isFull()
                || NO_WAY.contains(text.toLowerCase(Locale.ROOT))
                || !(cells.amount(row, column, text, unit, dimension) instanceof Amount amount)) {
            return Double.POSITIVE_INFINITY;
        }
        if (amount.unit() == null || amount.unit().dimension() != dimension) {
            report.error(
                    amount.span(),
                    Code.WRONG_UNIT,
                    amount.text() + " is not " + dimension.words() + "; put a unit such as "
                            + dimension.units("").get(0) + " in brackets in the header");
        } else if (!(amount.value() >= 0 && amount.value() <= 1e12)) {
            report.error(
                    amount.span(),
                    Code.OUT_OF_RANGE,
                    amount.text() + " is negative or far too large; write - where there is no way");
        }
        return amount.value();
    }
}
