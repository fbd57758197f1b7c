package org.fleetlang.language.schema;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.ProblemKind;

/**
 * One property of a declaration or of a nested block.
 *
 * @param fallback what holds without it, in words; empty where it is required
 * @param problems those that honour it
 * @param inline whether it is written as part of its owner's own syntax, such as a road's ends, and not as {@code key value}
 */
public record Property(
        String key,
        Type type,
        String meaning,
        String fallback,
        Set<ProblemKind> problems,
        boolean repeats,
        boolean inline) {
    static final Set<ProblemKind> ALL_PROBLEMS = Collections.unmodifiableSet(EnumSet.allOf(ProblemKind.class));

    static Property required(String key, Type type, String meaning) {
        return optional(key, type, meaning, "");
    }

    static Property optional(String key, Type type, String meaning, String fallback) {
        return new Property(key, type, meaning, fallback, ALL_PROBLEMS, false, false);
    }

    /** A parameter of a planning method. The compiler, which knows the methods, checks its name and range. */
    public static Property parameter(String key) {
        return optional(
                key,
                Type.Measure.of(Dimension.NUMBER).between(-1e15, 1e15),
                "A parameter of the method.",
                "the method's");
    }

    public boolean isRequired() {
        return fallback.isEmpty();
    }

    Property only(ProblemKind first, ProblemKind... more) {
        return new Property(
                key, type, meaning, fallback, Collections.unmodifiableSet(EnumSet.of(first, more)), repeats, inline);
    }

    Property repeating() {
        return new Property(key, type, meaning, fallback, problems, true, inline);
    }

    Property inlined() {
        return new Property(key, type, meaning, fallback, problems, repeats, true);
    }
}
