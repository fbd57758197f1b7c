package org.fleetlang.language.schema;

import java.util.List;
import java.util.Set;
import org.fleetlang.model.ProblemKind;

/**
 * What the language says about one kind of declaration.
 *
 * @param syntax how it is written, in outline
 * @param problems those that honour it
 */
public record Form(Kind kind, String syntax, String meaning, Set<ProblemKind> problems, Type.Nested body) {
    public List<Property> properties() {
        return body.members();
    }
}
