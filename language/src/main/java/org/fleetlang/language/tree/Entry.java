package org.fleetlang.language.tree;

import org.fleetlang.language.source.Span;

/** One property as it was given; the span is the key's. */
public record Entry(String key, Span span, Value value) {
    /** For a property whose key is implied by the syntax. */
    public static Entry of(String key, Value value) {
        return new Entry(key, value.span(), value);
    }

    public Entry with(Value other) {
        return new Entry(key, span, other);
    }
}
