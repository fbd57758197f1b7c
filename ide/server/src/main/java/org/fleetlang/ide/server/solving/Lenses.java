package org.fleetlang.ide.server.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.jspecify.annotations.Nullable;

/** Code lenses: Solve on the problem and on each scenario, and the last plan's figures on fleets and stations. */
public final class Lenses {
    private final View view;
    private final List<CodeLens> lenses = new ArrayList<>();

    private Lenses(View view) {
        this.view = view;
    }

    public static List<CodeLens> of(View view, Outcomes outcomes) {
        Lenses all = new Lenses(view);
        Optional<Outcomes.Shown> shown = outcomes.shownIn(view.model());
        FleetModel model = view.model().compilation().model();
        model.all(Kind.PROBLEM).forEach(problem -> all.addActions(problem, null, shown));
        model.all(Kind.SCENARIO).forEach(scenario -> all.addActions(scenario, scenario.name(), shown));
        shown.ifPresent(it -> new Figures(it.outcome())
                .all()
                .forEach((subject, text) -> all.add(it.compilation().locate(subject), new Command(text, ""))));
        return all.lenses;
    }

    private void addActions(Declaration declaration, @Nullable String scenario, Optional<Outcomes.Shown> shown) {
        Location at = declaration.span().location();
        Map<String, String> arguments =
                new HashMap<>(Map.of("uri", view.document().uri()));
        if (scenario != null) {
            arguments.put("scenario", scenario);
        }
        add(at, new Command("Solve", Commands.SOLVE, List.of(arguments)));
        shown.map(Outcomes.Shown::outcome)
                .filter(outcome -> Objects.equals(outcome.variant().scenario(), scenario))
                .ifPresent(outcome -> {
                    add(
                            at,
                            new Command(
                                    outcome.headline() + ", "
                                            + outcome.plan().status().keyword(),
                                    ""));
                    add(at, new Command("Open report", Commands.REPORT, List.of(arguments)));
                });
    }

    private void add(Location at, Command command) {
        if (Addresses.isIn(at, view.document())) {
            lenses.add(new CodeLens(Addresses.range(at), command, null));
        }
    }
}
