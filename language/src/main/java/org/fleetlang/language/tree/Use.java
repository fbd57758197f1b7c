package org.fleetlang.language.tree;

import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.tree.Value.Word;

/** A place where a declaration is named. */
public record Use(Namespace namespace, Word word) {}
