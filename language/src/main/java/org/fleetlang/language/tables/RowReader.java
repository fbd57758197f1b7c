package org.fleetlang.language.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.schema.Type.Choice;
import org.fleetlang.language.schema.Type.Either;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Range;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Interval;
import org.fleetlang.language.tree.Value.Invalid;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Turns one row into a declaration. */
record RowReader(Kind kind, Grid grid, List<Column> columns, CellReader cells, Group defaults, Report report) {
    private static final Pattern RANGE_MARK = Pattern.compile("\\.\\.|–|-| to ");
    private static final Pattern COUNT_AND_TYPE = Pattern.compile("(\\d+) +(\\S.*)");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "0");

    /** Null for a row that has no name. */
    @Nullable
    Declaration read(int row) {
        Span whole = grid.span(row);
        Group body = Group.of(whole);
        for (Column column : columns) {
            String text = grid.row(row).cell(column.index());
            if (!text.isEmpty()) {
                body = add(body, row, column, text);
            }
        }
        Word name = body.word(Field.NAME);
        body = withDefaults(
                body.withEntries(body.entries().stream()
                        .filter(entry -> !entry.key().equals(Field.NAME))
                        .toList()),
                defaults);
        if (kind == Kind.ROAD) {
            return new Declaration(
                    kind,
                    Declaration.ends(
                            body.name("from", ""), !body.name("oneway", "").equals("yes"), body.name("to", "")),
                    whole,
                    body);
        }
        if (name == null) {
            int column = columns.stream()
                    .filter(it -> it.field().key().equals(Field.NAME))
                    .mapToInt(Column::index)
                    .findFirst()
                    .orElse(0);
            report.error(
                    grid.span(row, column),
                    Code.MISSING,
                    "the " + kind.keyword() + " has no name; fill it in, or remove the row");
            return null;
        }
        return new Declaration(kind, name.name(), name.span(), body);
    }

    private Group add(Group body, int row, Column column, String text) {
        Field field = column.field();
        if (field.phrase().isEmpty()) {
            return put(body, field, value(row, column, text));
        }
        Span span = grid.span(row, column.index());
        Group phrase = body.get(field.phrase()) instanceof Group begun ? begun : Group.of(span);
        Matcher both = COUNT_AND_TYPE.matcher(field.key().equals("count") ? text : "");
        if (both.matches()) {
            phrase = put(
                    phrase.with(Entry.of("type", Word.of(span, both.group(2)))),
                    field,
                    value(row, column, both.group(1)));
        } else {
            phrase = put(phrase, field, value(row, column, text));
        }
        return body.with(Entry.of(field.phrase(), phrase));
    }

    /** The two ends of a range meet here; a second value for the same thing is kept, to be reported as such. */
    private static Group put(Group group, Field field, Value value) {
        Value old = group.get(field.key());
        if (field.end() != Field.End.BOTH && value instanceof Amount end && !(old instanceof Invalid)) {
            boolean from = field.end() == Field.End.FROM;
            if (old == null) {
                return group.with(Entry.of(
                        field.key(),
                        from
                                ? new Interval(end.span(), end, null)
                                : new Interval(end.span(), Amount.of(end.span(), "0:00", ""), end)));
            }
            if (old instanceof Interval other
                    && (from
                            ? other.high() != null
                                    && other.low().span().equals(other.high().span())
                            : other.high() == null)) {
                return group.with(Entry.of(
                        field.key(),
                        from
                                ? new Interval(other.span(), end, other.high())
                                : new Interval(end.span(), other.low(), end)));
            }
            if (old instanceof Amount start && !from) {
                return group.with(Entry.of(field.key(), new Interval(end.span(), start, end)));
            }
        }
        if (old instanceof Invalid || value instanceof Invalid) {
            return group.with(Entry.of(field.key(), new Invalid(value.span())));
        }
        return group.withEntries(Stream.concat(group.entries().stream(), Stream.of(Entry.of(field.key(), value)))
                .toList());
    }

    private Value value(int row, Column column, String text) {
        Span span = grid.span(row, column.index());
        Type type = column.field().type();
        Measure measure = type.measure();
        if (type instanceof Choice) {
            String word = text.toLowerCase(Locale.ROOT);
            return Word.of(span, YES.contains(word) ? "yes" : NO.contains(word) ? "no" : text);
        }
        if (measure == null || (type instanceof Either && Names.isLetter(text.charAt(0)))) {
            return Word.of(span, text);
        }
        String[] ends = type instanceof Range && column.field().end() == Field.End.BOTH
                ? RANGE_MARK.split(text, -1)
                : new String[0];
        if (ends.length != 2) {
            return cells.amount(row, column.index(), text, column.unit(), measure.dimension());
        }
        Value low = cells.amount(row, column.index(), ends[0].strip(), column.unit(), measure.dimension());
        Value high = cells.amount(row, column.index(), ends[1].strip(), column.unit(), measure.dimension());
        return low instanceof Amount from && high instanceof Amount until
                ? new Interval(span, from, until)
                : new Invalid(span);
    }

    private static Group withDefaults(Group own, Group defaults) {
        List<Entry> entries = new ArrayList<>(own.entries());
        for (Entry standard : defaults.entries()) {
            Entry given = own.entry(standard.key());
            if (given == null) {
                entries.add(standard);
            } else if (given.value() instanceof Group phrase
                    && standard.value() instanceof Group parts
                    && entries.contains(given)) {
                entries.set(entries.indexOf(given), given.with(withDefaults(phrase, parts)));
            }
        }
        return own.withEntries(entries);
    }
}
