package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;

/** Compiles and solves models the way every test here needs. */
final class Models {
    private Models() {}

    static Compilation compile(String text, String scenario) {
        return FleetCompiler.compile(Path.of("test.fleet"), text, new CompileOptions(scenario, List.of()));
    }

    static Problem problem(String text) {
        return problem(text, null);
    }

    static Problem problem(String text, String scenario) {
        Compilation compilation = compile(text, scenario);
        Configuration configuration =
                compilation.hasErrors() ? compilation.infeasibleConfiguration() : compilation.configuration();
        assertThat(configuration).as("%s%n%s", compilation.diagnostics(), text).isNotNull();
        return configuration.problem();
    }

    static Configuration example(String path, String scenario, String... sets) {
        Compilation compilation = FleetCompiler.compile(
                Shared.root().resolve("examples").resolve(path), new CompileOptions(scenario, List.of(sets)));
        assertThat(compilation.configuration())
                .as("%s", compilation.diagnostics())
                .isNotNull();
        return compilation.configuration();
    }

    static void assertValid(Problem problem, Plan plan) {
        assertThat(new PlanChecker(problem).check(plan).violations())
                .as("%s", plan.notes())
                .isEmpty();
    }
}
