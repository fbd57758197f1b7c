package org.fleetlang.ide.server.reading;

import java.util.List;
import java.util.Set;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.units.Dimension;

/** Something that may come next. */
public sealed interface Expected {
    /** The start of a declaration. */
    record Declarations() implements Expected {}

    /** The start of a change in a scenario. */
    record Changes() implements Expected {}

    /** A property of a block, other than those already given. */
    record Keys(Type block, Set<String> given) implements Expected {}

    record Units(Dimension dimension) implements Expected {}

    record Names(Namespace namespace) implements Expected {}

    /** One of these words. An optional one only continues the line before it. */
    record Words(List<String> words, boolean optional) implements Expected {}

    record Method() implements Expected {}

    /** The next part of a path such as {@code Tractor.battery}. */
    record Segment(List<String> before) implements Expected {}

    /** The quantity at the end of a path, whose unit depends on what the path names. */
    record UnitsOf(List<String> path) implements Expected {}

    record FileName(List<String> endings) implements Expected {}
}
