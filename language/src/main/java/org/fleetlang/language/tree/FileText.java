package org.fleetlang.language.tree;

import java.util.ArrayList;
import java.util.List;

/** What one file holds, in the order written. The parser fills it. */
public record FileText(List<Declaration> declarations, List<TableText> tables, List<ScenarioText> scenarios, List<StudyText> studies) {
    public static FileText empty() {
        return new FileText(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
