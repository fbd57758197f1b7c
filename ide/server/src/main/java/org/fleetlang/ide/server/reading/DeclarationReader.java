package org.fleetlang.ide.server.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.ide.server.reading.Mark.Role;
import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.ProblemKind;
import org.jspecify.annotations.Nullable;

/** Reads declarations, whose heads each have a syntax of their own. */
final class DeclarationReader {
    private static final List<String> PROBLEMS =
            Stream.of(ProblemKind.values()).map(ProblemKind::keyword).toList();
    private static final List<String> TABLE_ENDINGS = List.of(".csv", ".tsv", ".xlsx");
    private static final Expected PLACES = new Expected.Names(Namespace.PLACE);

    private final Cursor cursor;
    private final ValueReader values;

    DeclarationReader(Cursor cursor) {
        this.cursor = cursor;
        values = new ValueReader(cursor);
    }

    List<Item> readAll() {
        List<Item> items = new ArrayList<>();
        while (!cursor.atEnd()) {
            if (cursor.atOpeningWord()) {
                items.add(declaration(
                        Objects.requireNonNullElse(Kind.named(cursor.peek().text()), Kind.TABLE)));
            } else {
                cursor.skip();
            }
        }
        cursor.allow(new Expected.Declarations());
        return items;
    }

    private Item declaration(Kind kind) {
        Form form = Schema.of(kind);
        Token keyword = cursor.take(Role.KEYWORD, form, null);
        if (kind == Kind.TABLE || kind == Kind.TRAVEL) {
            cursor.keyword("from", null);
        }
        int start = cursor.peek().offset();
        name(form);
        String name = cursor.textFrom(start);
        int nameEnd = cursor.taken();
        List<Item> children = body(form, keyword);
        return new Item(keyword, name, name.isEmpty() ? keyword.offset() : start, nameEnd, cursor.taken(), children);
    }

    private void name(Form form) {
        switch (form.kind()) {
            case COSTS, SOLVER -> cursor.settle();
            case PROBLEM -> {
                cursor.require(new Expected.Words(PROBLEMS, false));
                cursor.name(Role.CHOICE, null);
            }
            case IMPORT -> file(List.of(".fleet"));
            case TABLE -> file(TABLE_ENDINGS);
            case TRAVEL ->
                file(Stream.concat(Stream.of(".json"), TABLE_ENDINGS.stream()).toList());
            case ROAD, INCIDENT -> ends();
            case CLOSED, CANCEL, DELAYED, DRAINED ->
                values.inline(form.properties().subList(0, 1));
            default -> {
                cursor.settle();
                cursor.name(Role.DECLARED_NAME, null);
            }
        }
    }

    private List<Item> body(Form form, Token keyword) {
        switch (form.kind()) {
            case SCENARIO -> {
                return changes();
            }
            case STUDY -> study();
            case TABLE -> table(keyword);
            case ROUTE ->
                values.braces(
                        PLACES,
                        word -> false,
                        () -> values.inline(form.properties().get(0).type().members()));
            case TARIFF, TRAFFIC -> values.inline(form.properties());
            case PLACE, STATION -> position();
            case INCIDENT, CLOSED, DELAYED, DRAINED ->
                Stream.of("during", "at", "by").forEach(key -> clause(form, key));
            default -> {}
        }
        return values.block(form.body());
    }

    private void clause(Form form, String key) {
        Property property = form.body().member(key);
        if (property != null && cursor.keyword(key, property)) {
            values.value(property, property.type());
        }
    }

    private void file(List<String> endings) {
        if (cursor.expected().isEmpty()) {
            cursor.allow(new Expected.FileName(endings));
        }
        cursor.settle();
        cursor.name(Role.FILE, null);
    }

    private void ends() {
        cursor.require(PLACES);
        cursor.name(Role.NAME, null);
        cursor.require(new Expected.Words(List.of("--", "->"), false));
        if (cursor.symbol("--") || cursor.symbol("->")) {
            cursor.require(PLACES);
            cursor.name(Role.NAME, null);
        }
    }

    private void position() {
        if (cursor.keyword("at", null)) {
            Expected units = new Expected.Units(cursor.keyword("geo", null) ? Dimension.NUMBER : Dimension.DISTANCE);
            cursor.settle();
            cursor.symbol("(");
            values.quantity(units);
            cursor.symbol(",");
            values.quantity(units);
            cursor.settle();
            cursor.symbol(")");
        }
    }

    private List<Item> changes() {
        List<Item> changes = new ArrayList<>();
        values.braces(new Expected.Changes(), word -> isChange(Kind.named(word)), () -> {
            Kind kind = Kind.named(cursor.peek().text());
            if (cursor.peek().is("set")) {
                cursor.take(Role.KEYWORD);
                Expected units = path();
                cursor.symbol("=");
                values.unknownValue(units);
            } else if (kind != null && isChange(kind)) {
                changes.add(declaration(kind));
            }
        });
        return changes;
    }

    private static boolean isChange(@Nullable Kind kind) {
        return kind != null && (kind.onlyInScenarios() || kind.namespace() == Namespace.JOB);
    }

    private void study() {
        values.braces(new Expected.Words(List.of("vary"), false), word -> false, () -> {
            if (cursor.keyword("vary", null)) {
                Expected units = path();
                cursor.settle();
                values.braces(new Expected.Words(List.of(), false), word -> false, () -> values.unknownValue(units));
            }
        });
    }

    /** Returns the units that the path's value may have. */
    private Expected path() {
        List<String> segments = new ArrayList<>();
        do {
            cursor.require(new Expected.Segment(List.copyOf(segments)));
            segments.add(Names.read(cursor.peek().text()));
        } while (cursor.name(segments.size() == 1 ? Role.NAME : Role.PROPERTY, null) && cursor.symbol("."));
        return new Expected.UnitsOf(segments);
    }

    private void table(Token plural) {
        Type options = Schema.of(Kind.TABLE).body();
        Type row = Schema.forms().stream()
                .filter(form -> plural.is(form.kind().plural()))
                .findFirst()
                .orElseThrow()
                .body();
        Set<String> given = new HashSet<>();
        values.braces(new Expected.Keys(options, given), word -> false, () -> {
            if (cursor.peek().is("columns")) {
                cursor.take(Role.KEYWORD);
                values.braces(new Expected.Keys(row, Set.of()), word -> false, () -> column(row));
            } else if (cursor.peek().is("where")) {
                cursor.take(Role.KEYWORD);
                filter();
            } else if (cursor.peek().is("defaults")) {
                cursor.take(Role.PROPERTY, null, options.member("defaults"));
                values.block(row);
            } else {
                values.property(options, given, new ArrayList<>());
            }
        });
    }

    private void column(Type row) {
        if (cursor.peek().isWord()) {
            cursor.take(Role.PROPERTY, null, row.member(cursor.peek().text()));
            cursor.settle();
        } else if (cursor.symbol("(")) {
            cursor.name(Role.UNIT, null);
        }
    }

    private void filter() {
        cursor.settle();
        cursor.name(Role.TEXT, null);
        if (!cursor.keyword("contains", null)
                && cursor.peek().category() == Token.Category.SYMBOL
                && !cursor.peek().is("}")) {
            cursor.skip();
        }
        values.unknownValue(new Expected.Units(Dimension.NUMBER));
    }
}
