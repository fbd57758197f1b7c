package org.fleetlang.compiler.whatif;

import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/**
 * What a path leads to.
 *
 * @param owners the declarations that it changes, all of one kind
 * @param keys the properties from the owner inwards
 * @param part the one charger or stop that is meant; null for all
 */
record Target(
        Kind kind,
        List<Declaration> owners,
        List<Word> keys,
        @Nullable String part) {}
