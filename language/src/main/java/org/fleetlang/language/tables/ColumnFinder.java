package org.fleetlang.language.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.TableText;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.language.units.Unit;
import org.jspecify.annotations.Nullable;

/** Decides which column holds which field: as the model says, and else by the headers. */
final class ColumnFinder {
    private static final Map<String, String> ALIASES = Map.of(
            "latitude",
            "lat",
            "longitude",
            "lon",
            "lng",
            "lon",
            "long",
            "lon",
            "delivery",
            "deliver",
            "deliveryfrom",
            "deliverfrom",
            "deliveryuntil",
            "deliveruntil",
            "deliveryfor",
            "deliverfor",
            "type",
            "vehicle",
            "distance",
            "length");

    private static final Pattern BARE_NUMBER = Pattern.compile("-?[\\d.,]+");

    private final TableText table;
    private final Report report;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    ColumnFinder(TableText table, Report report) {
        this.table = table;
        this.report = report;
        Field.of(table.rows()).forEach(field -> fields.put(Heading.key(field.name()), field));
    }

    boolean isHeading(String cell) {
        return byHeader(cell) != null
                || table.columns().stream()
                        .anyMatch(mapping -> Heading.names(mapping.header().name(), cell));
    }

    /** The index of the column that the model quotes, or -1 after an error. */
    static int find(Word quoted, Grid grid, Report report) {
        List<String> cells = grid.header().cells();
        int[] exact = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).equals(quoted.name()))
                .toArray();
        int[] found = exact.length > 0
                ? exact
                : IntStream.range(0, cells.size())
                        .filter(i -> Heading.names(quoted.name(), cells.get(i)))
                        .toArray();
        String file = String.valueOf(grid.file().getFileName());
        if (found.length == 0) {
            List<String> known = cells.stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> "\"" + Spelling.brief(cell) + "\"")
                    .toList();
            String wanted = "\"" + Spelling.brief(quoted.name()) + "\"";
            report.unknown(
                    quoted.span(),
                    Code.TABLE,
                    file + " has no column " + wanted,
                    wanted,
                    known,
                    "its header holds " + Spelling.oneOf(known));
        } else if (found.length > 1) {
            report.error(
                    quoted.span(),
                    Code.TABLE,
                    file + " has " + found.length + " columns called " + quoted.text() + "; rename all but one");
        }
        return found.length == 1 ? found[0] : -1;
    }

    /** Any error that it reports makes the columns useless. The units are those of a row below the header, if there is one. */
    List<Column> columns(Grid grid, List<String> units) {
        Map<Field, Column> columns = new LinkedHashMap<>();
        table.columns().forEach(mapping -> map(mapping, grid, columns));
        Set<Field> mapped = Set.copyOf(columns.keySet());
        Set<Integer> taken = columns.values().stream().map(Column::index).collect(Collectors.toSet());
        List<Integer> unknown = new ArrayList<>();
        for (int index = 0; index < grid.header().width(); index++) {
            Field field = byHeader(grid.header().cell(index));
            if (field == null) {
                unknown.add(index);
            } else if (!taken.contains(index)
                    && !mapped.contains(field)
                    && columns.putIfAbsent(
                                    field,
                                    new Column(
                                            index,
                                            field,
                                            Heading.of(grid.header().cell(index))
                                                    .unit()))
                            != null) {
                report.error(
                        grid.span(0, index),
                        Code.DUPLICATE,
                        "a second column holds " + field.name() + "; remove or rename one");
            }
        }
        if (table.columns().isEmpty()) {
            unknown.forEach(index -> reportUnknown(grid, index, columns.keySet()));
        }
        checkRequired(grid, columns.keySet());
        return columns.values().stream()
                .map(column -> withUnit(column, grid, units))
                .toList();
    }

    private @Nullable Field byHeader(String cell) {
        String key = Heading.of(cell).key();
        return fields.get(ALIASES.getOrDefault(key, key));
    }

    private void map(TableText.Mapping mapping, Grid grid, Map<Field, Column> columns) {
        Word name = mapping.field();
        Field field = byHeader(name.name());
        int index = find(mapping.header(), grid, report);
        if (field == null) {
            report.unknown(
                    name.span(),
                    Code.UNKNOWN_PROPERTY,
                    "a table of " + table.rows().plural() + " has no field " + name.name(),
                    name.name(),
                    names(Set.of()),
                    "it takes " + Spelling.oneOf(names(Set.of())));
        } else if (index >= 0) {
            String unit = mapping.unit() == null
                    ? Heading.of(grid.header().cell(index)).unit()
                    : Heading.unit(mapping.unit().name());
            if (columns.put(field, new Column(index, field, unit)) != null) {
                report.error(name.span(), Code.DUPLICATE, "columns names " + field.name() + " twice; remove one");
            }
        }
    }

    /** A column of notes is harmless, but one that is nearly a field was meant to be read. */
    private void reportUnknown(Grid grid, int index, Set<Field> read) {
        String header = grid.header().cell(index);
        boolean filters = table.conditions().stream()
                .anyMatch(condition -> Heading.names(condition.column().name(), header));
        if (filters
                || IntStream.range(1, grid.size())
                        .allMatch(row -> grid.row(row).cell(index).isEmpty())) {
            return;
        }
        String key = Heading.of(header).key();
        Field meant = fields.get(Spelling.nearest(
                key,
                names(read).stream()
                        .map(Heading::key)
                        .filter(name -> name.length() > 3)
                        .toList(),
                1));
        if (meant != null) {
            report.error(
                    grid.span(0, index),
                    Code.UNKNOWN_PROPERTY,
                    table.rows().plural() + " have no such property; did you mean " + meant.name()
                            + "? Rename the column, or list those to read in columns { ... }");
        } else {
            report.warning(
                    grid.span(0, index),
                    Code.UNUSED,
                    "it is not read, as " + table.rows().plural()
                            + " have no such property; remove it, or list the columns to read in columns { ... }");
        }
    }

    private void checkRequired(Grid grid, Set<Field> read) {
        Set<String> given = read.stream()
                .map(field -> field.phrase().isEmpty() ? field.key() : field.phrase())
                .collect(Collectors.toSet());
        Stream<String> required = Schema.of(table.rows()).properties().stream()
                .filter(Property::isRequired)
                .map(Property::key);
        Stream<String> more = Stream.of(Field.NAME, "power").filter(fields::containsKey);
        List<String> missing = Stream.concat(more, required)
                .filter(key -> !given.contains(key)
                        && !table.head().body().group("defaults").has(key))
                .filter(key -> !key.equals("power")
                        || !table.head().body().group("defaults").has("charger"))
                .filter(key -> table.columns().stream()
                        .noneMatch(mapping -> mapping.field().name().equals(key)))
                .toList();
        for (String key : missing) {
            report.error(
                    grid.span(0),
                    Code.MISSING,
                    "the header has no column " + key + "; add it, or name another with columns { " + key
                            + " \"HEADER\" }" + (key.equals(Field.NAME) ? "" : ", or give it in defaults { ... }"));
        }
    }

    private Column withUnit(Column column, Grid grid, List<String> units) {
        String unit =
                column.unit().isEmpty() && column.index() < units.size() ? units.get(column.index()) : column.unit();
        Type.Measure measure = column.field().type().measure();
        Unit parsed = unit.isEmpty() ? null : Unit.parse(unit);
        if (measure != null
                && !unit.isEmpty()
                && (parsed == null || !measure.dimension().accepts(parsed.dimension()))) {
            String advice = measure.dimension() == Dimension.NUMBER
                    ? "leave the unit out"
                    : "use " + Spelling.oneOf(measure.dimension().units("USD"));
            report.error(
                    grid.span(0, column.index()),
                    parsed == null ? Code.UNKNOWN_UNIT : Code.WRONG_UNIT,
                    column.field().name() + " needs " + measure.words() + ", and " + unit + " is no unit for that; "
                            + advice);
        }
        if (measure != null
                && unit.isEmpty()
                && measure.dimension() != Dimension.NUMBER
                && holdsBareNumbers(grid, column.index())) {
            String example = measure.dimension().units("USD").get(0);
            report.error(
                    grid.span(0, column.index()),
                    Code.MISSING_UNIT,
                    column.field().name() + " needs " + measure.words()
                            + ", but the column holds bare numbers; add their unit to the header, as in "
                            + grid.header().cell(column.index()) + " (" + example + ")"
                            + (measure.dimension() == Dimension.TIME ? ", or write times as in 08:30" : ""));
        }
        return new Column(column.index(), column.field(), unit);
    }

    private static boolean holdsBareNumbers(Grid grid, int index) {
        List<String> filled = IntStream.range(1, grid.size())
                .mapToObj(row -> grid.row(row).cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !filled.isEmpty() && filled.stream().allMatch(BARE_NUMBER.asMatchPredicate());
    }

    private List<String> names(Set<Field> except) {
        return fields.values().stream()
                .filter(field -> !except.contains(field))
                .map(Field::name)
                .toList();
    }
}
