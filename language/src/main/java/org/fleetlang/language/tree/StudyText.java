package org.fleetlang.language.tree;

import java.util.List;

/** A study as it is written. */
public record StudyText(Declaration head, List<Variation> variations) {
    /** {@code vary PATH { VALUE, ... }}, with each value also as its source text. */
    public record Variation(PropertyPath path, List<Value> values, List<String> texts) {}
}
