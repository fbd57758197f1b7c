package org.fleetlang.benchmarks.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On Schneider's files with five customers, the search ends where the exact method does. */
class SmallSchneiderTest {

    @ParameterizedTest
    @ValueSource(strings = {"c101", "c206", "c208", "r105", "r202", "r203"})
    void searchEqualsTheMilp(String name) throws Exception {
        Problem problem = Instances.read("schneider", "schneider/small/" + name + "C5.txt");
        SolverSettings settings = SolverSettings.DEFAULTS.withThreads(1);

        Plan search = Planner.of(problem, settings).solve();
        // A vehicle costs so much that the usual gap would hide 10 km.
        Plan exact = Planner.of(problem, settings.withMethod("milp").withGap(0)).solve();

        assertThat(search.vehicles()).hasSameSizeAs(exact.vehicles());
        assertThat(search.cost().terms().get(CostTerm.DISTANCE))
                .isCloseTo(exact.cost().terms().get(CostTerm.DISTANCE), within(0.001));
    }

    /** The optima that {@code milp} proves with no gap, which takes too long to repeat here for the rest of the files. */
    @ParameterizedTest
    @CsvSource({
        "c103, 1, 175.369",
        "r104, 2, 136.690",
        "rc105, 2, 233.765",
        "rc108, 2, 253.931",
        "rc204, 1, 176.394",
        "rc208, 1, 167.983"
    })
    void searchReachesTheProvedOptimum(String name, int vehicles, double km) throws Exception {
        Problem problem = Instances.read("schneider", "schneider/small/" + name + "C5.txt");

        Plan search =
                Planner.of(problem, SolverSettings.DEFAULTS.withThreads(1)).solve();

        assertThat(search.vehicles()).hasSize(vehicles);
        assertThat(search.cost().terms().get(CostTerm.DISTANCE)).isCloseTo(km, within(0.001));
    }
}
