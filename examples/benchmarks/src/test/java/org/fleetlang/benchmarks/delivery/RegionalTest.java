package org.fleetlang.benchmarks.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Referee;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The models drawn with the settings of Zhao et al. (2021). */
class RegionalTest {

    @ParameterizedTest
    @ValueSource(strings = {"regional-8", "regional-200"})
    void theMethodsRankAsInThePaperAndTheRefereeAgrees(String name) throws Exception {
        Path model = Shared.path("models/" + name + ".fleet");
        Problem problem = FleetCompiler.compile(model).configuration().problem();
        SolverSettings settings = SolverSettings.DEFAULTS.withThreads(1);

        Plan search = Planner.of(problem, settings.withIterations(200)).solve();
        Plan colony = Planner.of(
                        problem, settings.withMethod("aco").withIterations(2).withParameters(Map.of("ants", 10.0)))
                .solve();
        Plan greedy = Planner.of(problem, settings.withMethod("greedy")).solve();

        assertThat(search.cost().total()).isLessThanOrEqualTo(colony.cost().total());
        assertThat(colony.cost().total()).isLessThan(greedy.cost().total());
        assertThat(colony.notes()).anyMatch(note -> note.contains("after fine scheduling"));
        for (Plan plan : new Plan[] {search, colony, greedy}) {
            Referee.accepts(model, plan);
        }
    }
}
