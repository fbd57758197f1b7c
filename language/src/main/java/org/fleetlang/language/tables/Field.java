package org.fleetlang.language.tables;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Range;

/**
 * What a column can hold: a property, a part of one, or one end of a range. All follow from the {@link Schema}.
 *
 * @param name its header, such as "pickup from"
 * @param phrase the property that it is a part of, or empty
 * @param key the property, or the part
 */
public record Field(String name, String phrase, String key, Type type, End end) {
    /** Which end of a range a column holds. */
    public enum End {
        BOTH,
        FROM,
        UNTIL
    }

    static final String NAME = "name";

    public static List<Field> of(Kind kind) {
        List<Field> fields = new ArrayList<>();
        if (kind.namespace() != null) {
            fields.add(new Field(NAME, "", NAME, new Type.Text(), End.BOTH));
        }
        for (Property property : Schema.of(kind).properties()) {
            if (!(property.type() instanceof Nested nested)) {
                add(fields, property.key(), property.key(), "", property);
            } else if (!property.key().equals("charger")) {
                nested.members()
                        .forEach(part -> add(fields, partName(property, part), property.key(), property.key(), part));
            }
        }
        return fields;
    }

    /** The first part of a phrase goes by the phrase's name: "pickup" is the place, "vehicles" the count. */
    private static String partName(Property phrase, Property part) {
        if (part.inline() && phrase.type().members().get(0).equals(part)) {
            return phrase.key();
        }
        return part.key().equals("type") ? "vehicle" : phrase.key() + " " + part.key();
    }

    private static void add(List<Field> fields, String name, String stem, String phrase, Property property) {
        fields.add(new Field(name, phrase, property.key(), property.type(), End.BOTH));
        if (property.type() instanceof Range) {
            fields.add(new Field(stem + " from", phrase, property.key(), property.type(), End.FROM));
            fields.add(new Field(stem + " until", phrase, property.key(), property.type(), End.UNTIL));
        }
    }
}
