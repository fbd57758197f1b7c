package org.fleetlang.compiler.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.language.loading.LoadedModel;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.ScenarioText;
import org.fleetlang.language.tree.StudyText;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.language.validation.EventRules;
import org.fleetlang.language.validation.PropertyCheck;
import org.jspecify.annotations.Nullable;

/** The scenarios and studies of a model, checked once, and the variants that they and --set make of it. */
public final class WhatIf {
    private final FleetModel base;
    private final Map<String, ScenarioText> scenarios = new LinkedHashMap<>();
    private final List<StudyText> studies = new ArrayList<>();

    /** Reports what is wrong in any scenario or study, chosen or not, and adds the names that they use. */
    public WhatIf(LoadedModel loaded, List<Use> uses, Report report) {
        base = loaded.model();
        Setter trial = new Setter(base, uses, report);
        PropertyCheck properties = new PropertyCheck(base, report, uses, false);
        EventRules rules = new EventRules(base, report);
        for (ScenarioText scenario : loaded.scenarios()) {
            List<Assignment> sound =
                    scenario.assignments().stream().filter(trial::accepts).toList();
            List<Declaration> events =
                    scenario.events().stream().map(properties::check).toList();
            events.forEach(rules::check);
            scenarios.putIfAbsent(scenario.head().name(), new ScenarioText(scenario.head(), sound, events));
        }
        loaded.studies().stream()
                .filter(study -> StudyRules.accepts(study, trial, report))
                .forEach(studies::add);
    }

    /** Those without an error. */
    public List<StudyText> studies() {
        return Collections.unmodifiableList(studies);
    }

    /** The model after the scenario, if one is named, and then the sets, each as PATH=VALUE. */
    public FleetModel apply(@Nullable String scenarioName, List<String> sets, Report report) {
        ScenarioText scenario = scenarioName == null ? null : find(scenarioName, report);
        if (scenario == null && sets.isEmpty()) {
            return base;
        }
        List<Declaration> events = scenario == null ? List.of() : scenario.events();
        Setter setter = new Setter(
                base.with(Stream.concat(base.declarations().stream(), events.stream())
                        .toList()),
                new ArrayList<>(),
                report);
        if (scenario != null) {
            scenario.assignments().forEach(setter::apply);
        }
        sets.stream()
                .map(set -> SetOption.parse(set, report))
                .filter(Objects::nonNull)
                .forEach(setter::apply);
        Set<String> cancelled = events.stream()
                .filter(event -> event.kind() == Kind.CANCEL)
                .map(Declaration::name)
                .collect(Collectors.toSet());
        FleetModel changed = base.with(setter.result().stream()
                .filter(it -> it.kind().namespace() != Namespace.JOB || !cancelled.contains(it.name()))
                .toList());
        new EventRules(changed, report).checkApplied();
        return changed;
    }

    private @Nullable ScenarioText find(String name, Report report) {
        Word word = Word.of(new TextSource(Path.of("--scenario"), name).span(0, name.length()), name);
        ScenarioText scenario = scenarios.get(word.name());
        if (scenario == null && base.knowsAll(Kind.SCENARIO) && base.find(Namespace.SCENARIO, word.name()) == null) {
            String advice = scenarios.isEmpty() ? "it has none at all" : "it has " + Spelling.oneOf(scenarios.keySet());
            report.unknown(
                    word.span(),
                    Code.UNKNOWN_NAME,
                    "the model has no scenario " + word.text(),
                    name,
                    scenarios.keySet(),
                    advice);
        }
        return scenario;
    }
}
