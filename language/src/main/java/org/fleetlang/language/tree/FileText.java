package org.fleetlang.language.tree;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fleetlang.language.schema.Kind;

/**
 * What one file holds, in the order written. The parser fills it.
 *
 * @param unread the kinds of which a syntax error may have hidden some declarations
 */
public record FileText(
        List<Declaration> declarations,
        List<TableText> tables,
        List<ScenarioText> scenarios,
        List<StudyText> studies,
        Set<Kind> unread) {
    public static FileText empty() {
        return new FileText(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), EnumSet.noneOf(Kind.class));
    }
}
