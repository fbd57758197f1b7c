package org.fleetlang.ide.server.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fleetlang.ide.server.reading.Mark.Role;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.Limits;

/** Reads blocks of properties and their values, as the schema describes them. */
final class ValueReader {
    private static final Type.Nested UNKNOWN_BLOCK = new Type.Nested("", List.of(), true);

    private final Cursor cursor;
    private int depth;

    ValueReader(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Reads braces, if they come next, and the entries between them. An entry that takes no token is passed over. */
    void braces(Expected start, Predicate<String> ownsWord, Runnable entry) {
        if (depth > Limits.NESTING_DEPTH || !cursor.symbol("{")) {
            return;
        }
        depth++;
        while (!cursor.symbol("}")) {
            cursor.require(start);
            if (cursor.atEnd()
                    || (cursor.atUnindentedDeclaration()
                            && !ownsWord.test(cursor.peek().text()))) {
                break;
            }
            int before = cursor.taken();
            if (!cursor.symbol(",")) {
                entry.run();
            }
            if (cursor.taken() == before) {
                cursor.skip();
            }
        }
        depth--;
    }

    /** Returns the block's chargers. */
    List<Item> block(Type type) {
        List<Item> named = new ArrayList<>();
        Set<String> given = new HashSet<>();
        braces(new Expected.Keys(type, given), key -> type.member(key) != null, () -> property(type, given, named));
        return named;
    }

    void property(Type owner, Set<String> given, List<Item> named) {
        if (!cursor.atName()) {
            return;
        }
        Property property = owner.member(cursor.peek().text());
        Token key = cursor.take(Role.PROPERTY, null, property);
        given.add(key.text());
        if (property == null) {
            unknownValue(new Expected.Units(Dimension.NUMBER));
        } else if (property.type().member("name") != null) {
            cursor.settle();
            Token name = cursor.peek();
            if (cursor.name(Role.DECLARED_NAME, null)) {
                cursor.settle();
                block(property.type());
                named.add(new Item(key, name.text(), name.offset(), name.end(), cursor.taken(), List.of()));
            }
        } else {
            value(property, property.type());
        }
    }

    void value(Property property, Type type) {
        if (type instanceof Type.Measure measure) {
            quantity(new Expected.Units(measure.dimension()));
        } else if (type instanceof Type.Range range) {
            range(new Expected.Units(range.measure().dimension()));
        } else if (type instanceof Type.Profile profile) {
            profile(new Expected.Units(profile.measure().dimension()), new Expected.Units(profile.over()));
        } else if (type instanceof Type.Reference reference) {
            cursor.require(new Expected.Names(reference.namespace()));
            cursor.name(Role.NAME, property);
        } else if (type instanceof Type.Choice choice) {
            cursor.require(new Expected.Words(choice.choices(), false));
            cursor.name(Role.CHOICE, property);
        } else if (type instanceof Type.Either either) {
            boolean curve = cursor.peek().is("{") && either.quantities() instanceof Type.Profile;
            value(property, cursor.atNumber() || curve ? either.quantities() : either.other());
        } else if (type instanceof Type.Nested nested) {
            nested(nested);
        } else {
            text(property);
        }
    }

    /** Members that are written one after another. The optional ones follow their key, as in {@code during 08:00 .. 09:00}. */
    void inline(List<Property> members) {
        for (Property member : members) {
            if (member.isRequired() || cursor.keyword(member.key(), member)) {
                value(member, member.type());
            }
        }
    }

    /** A value whose property is not known here. */
    void unknownValue(Expected units) {
        if (cursor.atNumber()) {
            range(units);
        } else if (cursor.peek().is("{")) {
            Token.Category first = cursor.ahead(1).category();
            if (first == Token.Category.NUMBER || first == Token.Category.CLOCK) {
                profile(units, new Expected.Units(Dimension.OTHER));
            } else {
                block(UNKNOWN_BLOCK);
            }
        } else {
            cursor.settle();
            if (!cursor.startsLine()) {
                cursor.name(Role.NAME, null);
            }
        }
    }

    void quantity(Expected units) {
        cursor.settle();
        if (!cursor.atNumber()) {
            return;
        }
        boolean plain = cursor.take(Role.NUMBER).category() == Token.Category.CLOCK
                || units.equals(new Expected.Units(Dimension.NUMBER));
        if (!plain) {
            cursor.require(units);
        }
        if (cursor.peek().is("%") || cursor.peek().category() == Token.Category.UNIT) {
            cursor.take(Role.UNIT);
            quotient();
        }
    }

    private void quotient() {
        if (cursor.peek().is("/")) {
            cursor.take(Role.UNIT);
            if (cursor.atNumber()) {
                cursor.take(Role.UNIT);
            }
            cursor.settle();
            cursor.name(Role.UNIT, null);
        }
    }

    private void range(Expected units) {
        quantity(units);
        if (cursor.symbol("..")) {
            quantity(units);
        }
    }

    private void profile(Expected units, Expected startUnits) {
        if (!cursor.peek().is("{")) {
            quantity(units);
            return;
        }
        braces(new Expected.Words(List.of(), false), word -> false, () -> {
            quantity(units);
            if (cursor.keyword("from", null)) {
                quantity(startUnits);
            }
        });
    }

    private void nested(Type.Nested type) {
        if (!type.members().isEmpty() && type.members().stream().allMatch(Property::inline)) {
            inline(type.members());
        } else {
            cursor.settle();
            block(type);
        }
    }

    private void text(Property property) {
        if (property.key().equals("method")) {
            cursor.allow(new Expected.Method());
        }
        cursor.settle();
        cursor.name(Role.CHOICE, property);
    }
}
