package org.fleetlang.language.tree;

/** {@code set PATH VALUE}. */
public record Assignment(PropertyPath path, Value value) {}
