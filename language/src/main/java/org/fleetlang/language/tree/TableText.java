package org.fleetlang.language.tree;

import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/**
 * {@code orders from "FILE" { ... }}.
 *
 * @param head its file as the name, and its options
 * @param rows what each row declares
 */
public record TableText(Declaration head, Kind rows, List<Mapping> columns, List<Condition> conditions) {
    /** Reads a field, such as "pickup from", from the column with this header. */
    public record Mapping(Word field, Word header, @Nullable Word unit) {}

    /** {@code where COLUMN OPERATOR VALUE}. */
    public record Condition(Word column, String operator, Value value) {}
}
