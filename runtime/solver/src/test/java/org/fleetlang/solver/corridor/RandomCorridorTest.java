package org.fleetlang.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fleetlang.solver.corridor.Corridors.HOUR;
import static org.fleetlang.solver.corridor.Corridors.checked;
import static org.fleetlang.solver.corridor.Corridors.cold;
import static org.fleetlang.solver.corridor.Corridors.settings;
import static org.fleetlang.solver.corridor.Corridors.solve;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.trip.Corridor;

/** The methods against each other. Every plan on the way passes the checker, or an assertion fails. */
class RandomCorridorTest {
    private static final double CENT = 0.01;

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(random -> (long) random.nextInt(1_000_000));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void searchBeatsQueueingAndNoBoundPassesAPlan(@ForAll("seeds") long seed) {
        Problem problem = RandomCorridor.withAnyRules(seed);
        Plan search = solve(problem, settings("search", 200));
        for (String baseline : List.of("alone", "uncoordinated")) {
            Plan other = solve(problem, settings(baseline, 50));
            if (other.status().hasFullPlan()) {
                assertThat(search.status().hasFullPlan()).isTrue();
                assertThat(search.bound()).isLessThanOrEqualTo(other.cost().total() + CENT);
                assertThat(other.bound()).isLessThanOrEqualTo(search.cost().total() + CENT);
                assertThat(baseline.equals("alone")
                                || search.cost().total() <= other.cost().total() + CENT)
                        .isTrue();
            }
        }
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void searchReachesTheOptimumOfTheProgram(@ForAll("seeds") long seed) {
        Problem problem = RandomCorridor.forMilp(seed, 4);
        Plan exact = solve(problem, cold("milp"));
        Plan search = solve(problem, settings("search", 1000));
        if (exact.status() == Status.INFEASIBLE) {
            assertThat(search.status().hasFullPlan()).isFalse();
        } else {
            assertThat(search.cost().total())
                    .isLessThanOrEqualTo(exact.cost().total() * 1.0001 + CENT)
                    .isGreaterThanOrEqualTo(exact.bound() - CENT);
            assertThat(search.bound()).isLessThanOrEqualTo(exact.cost().total() + CENT);
            assertThat(FreeBound.total(FreeBound.of(new Corridor(problem, null))))
                    .isLessThanOrEqualTo(exact.cost().total() + CENT);
        }
    }

    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void bendersFindsAndProvesTheSameOptimumWithNoStart(@ForAll("seeds") long seed) {
        Problem problem = RandomCorridor.forMilp(seed, 2);
        Plan exact = solve(problem, cold("milp"));
        Assume.that(exact.status() == Status.OPTIMAL);
        Plan benders = solve(problem, cold("benders"));
        assertThat(benders.status()).isEqualTo(Status.OPTIMAL);
        assertThat(benders.cost().total()).isCloseTo(exact.cost().total(), withinPercentage(0.02));
    }

    @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
    void threeThreadsRepeatThemselves(@ForAll("seeds") long seed) {
        Problem problem = RandomCorridor.withAnyRules(seed);
        SolverSettings settings = settings("search", 300).withThreads(3).withSeed(seed);
        Plan first = solve(problem, settings);
        Plan second = solve(problem, settings);
        assertThat(second.vehicles()).isEqualTo(first.vehicles());
        assertThat(second.bound()).isEqualTo(first.bound());
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void replanningKeepsAGoodPlanAndMendsOneThatAnIncidentBreaks(@ForAll("seeds") long seed) {
        Problem problem = RandomCorridor.withAnyRules(seed);
        Plan morning = solve(problem, settings("search", 100));
        Assume.that(morning.status().hasFullPlan());
        assertThat(replan(problem, morning).cost().total())
                .isLessThanOrEqualTo(morning.cost().total() + CENT);

        Incident crash = new Incident("S2", "S3", false, new Window(4.5 * HOUR, 6 * HOUR), 20);
        Disruptions before = problem.disruptions();
        Problem changed = problem.toBuilder()
                .disruptions(new Disruptions(
                        Stream.concat(before.incidents().stream(), Stream.of(crash))
                                .toList(),
                        before.closures(),
                        List.of()))
                .build();
        boolean unhurried = problem.fleets().stream()
                .allMatch(fleet -> Double.isInfinite(fleet.latest())
                        && fleet.rests().isEmpty()
                        && problem.ratesOf(fleet).latenessPerHour() != null);
        assertThat(replan(changed, morning).status().hasFullPlan() || !unhurried)
                .isTrue();
    }

    private static Plan replan(Problem problem, Plan morning) {
        return checked(
                problem,
                Planner.of(problem, settings("search", 100)).withoutRemedies().replan(morning, 1.5 * HOUR));
    }
}
