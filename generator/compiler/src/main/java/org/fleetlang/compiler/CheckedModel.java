package org.fleetlang.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlang.compiler.lowering.ProblemLowering;
import org.fleetlang.compiler.lowering.SolverLowering;
import org.fleetlang.compiler.whatif.WhatIf;
import org.fleetlang.language.loading.LoadedModel;
import org.fleetlang.language.loading.ModelReader;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Severity;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.validation.NameRules;
import org.fleetlang.language.validation.Validator;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.screen.Finding;
import org.fleetlang.model.screen.Screening;

/** A model that has been read once, from which any number of variants can be compiled. Nothing in it changes. */
record CheckedModel(LoadedModel loaded, WhatIf whatIf, List<Use> uses, Report readingReport) {
    static CheckedModel read(Path file, Map<Path, String> unsaved) {
        Report report = new Report();
        LoadedModel loaded = ModelReader.read(file, unsaved, report);
        List<Use> uses = new ArrayList<>(loaded.uses());
        WhatIf whatIf = new WhatIf(loaded, uses, report);
        if (!report.hasErrors()) {
            NameRules.unused(loaded.model(), uses, report);
        }
        return new CheckedModel(loaded, whatIf, uses, report);
    }

    Compilation compile(CompileOptions options) {
        Report report = readingReport.copy();
        FleetModel model = whatIf.apply(options.scenario(), options.sets(), report);
        Validator.validate(model, report);
        SolverSettings solver = SolverLowering.lower(model, report);
        SourceMap sourceMap = new SourceMap(model);
        Problem problem = report.hasErrors() ? null : lower(model, sourceMap, report);
        Configuration configuration = problem == null ? null : Configuration.of(name(), problem, solver);
        return new Compilation(this, configuration, report.diagnostics(), sourceMap);
    }

    private static Problem lower(FleetModel model, SourceMap sourceMap, Report report) {
        Problem problem = ProblemLowering.lower(model);
        for (Finding finding : Screening.of(problem)) {
            report.add(
                    sourceMap.span(finding.subject()),
                    finding.fatal() ? Severity.ERROR : Severity.WARNING,
                    Code.IMPOSSIBLE,
                    finding.message(),
                    List.of());
        }
        return problem;
    }

    private String name() {
        return String.valueOf(loaded.model().root().file().getFileName()).replaceFirst("(?<=.)\\.fleet$", "");
    }
}
