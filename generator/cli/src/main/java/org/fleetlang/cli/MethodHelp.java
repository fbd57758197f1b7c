package org.fleetlang.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.Methods;
import picocli.CommandLine;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Ends the help of each command that takes --method with the list of methods. */
final class MethodHelp {
    private MethodHelp() {}

    static Map<String, IHelpSectionRenderer> addedTo(Map<String, IHelpSectionRenderer> sections) {
        Map<String, IHelpSectionRenderer> all = new HashMap<>(sections);
        all.put(
                UsageMessageSpec.SECTION_KEY_FOOTER,
                help -> help.commandSpec().findOption("--method") == null ? help.footer() : methods(help));
        return all;
    }

    private static String methods(CommandLine.Help help) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (ProblemKind kind : ProblemKind.values()) {
            Methods.of(kind)
                    .forEach(method -> rows.put(
                            kind.keyword() + " " + method.name(),
                            method.summary().replace("%", "%%")));
        }
        return help.createHeading("%nMethods, with each problem's default first:%n") + help.createTextTable(rows);
    }
}
