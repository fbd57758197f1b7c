package org.fleetlang.language.tree;

import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;

/**
 * One declaration, a row of a table, or an event of a scenario.
 *
 * @param name the kind of a problem, the ends of a road, the file of an import or a matrix; empty where there is none
 * @param span the name's, or else the keyword's
 * @param body its properties; their span covers the whole declaration
 */
public record Declaration(Kind kind, String name, Span span, Group body) {
    /** As messages call it: vehicle Tractor. */
    public String label() {
        if (name.isEmpty()) {
            return kind.keyword();
        }
        if (kind == Kind.TABLE || kind == Kind.TRAVEL) {
            return kind.keyword() + " \"" + Spelling.brief(name) + "\"";
        }
        return kind.keyword() + " " + Spelling.brief(kind.namespace() == null ? name : Names.written(name));
    }

    public Declaration with(Group other) {
        return new Declaration(kind, name, span, other);
    }

    /** Where the property's value stands, or the declaration itself if it has none. */
    public Span spanOf(String key) {
        Value value = body.get(key);
        return value == null ? span : value.span();
    }

    /** The name of a road or an incident. */
    public static String ends(String from, boolean twoWay, String to) {
        return Names.written(from) + (twoWay ? " -- " : " -> ") + Names.written(to);
    }
}
