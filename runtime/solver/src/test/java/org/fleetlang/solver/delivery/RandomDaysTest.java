package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.delivery.Days.HOUR;
import static org.fleetlang.solver.delivery.Days.ONE_THREAD;
import static org.fleetlang.solver.delivery.Days.cost;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.RandomDay.Feature.CURVES;
import static org.fleetlang.solver.delivery.RandomDay.Feature.FEW_PLUGS;
import static org.fleetlang.solver.delivery.RandomDay.Feature.FULL_RECHARGE;
import static org.fleetlang.solver.delivery.RandomDay.Feature.GRID;
import static org.fleetlang.solver.delivery.RandomDay.Feature.INCIDENTS;
import static org.fleetlang.solver.delivery.RandomDay.Feature.RESTS;
import static org.fleetlang.solver.delivery.RandomDay.Feature.ROADS;
import static org.fleetlang.solver.delivery.RandomDay.Feature.TARIFFS;
import static org.fleetlang.solver.delivery.RandomDay.Feature.TRAFFIC;

import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Planner;

/** With assertions on, any plan that a method offers on the way also fails the test if it breaks a rule. */
class RandomDaysTest {

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void searchBeatsTheColonyWhichBeatsGreedy(@ForAll long seed) {
        Problem problem = new RandomDay(seed, RandomDay.allBut()).problem(14, 6);

        Plan search = solve(problem, ONE_THREAD.withIterations(150));
        Plan colony =
                solve(problem, ONE_THREAD.withMethod("aco").withIterations(2).withParameters(Map.of("ants", 5.0)));
        Plan greedy = solve(problem, ONE_THREAD.withMethod("greedy"));

        assertThat(new PlanChecker(problem).check(search.vehicles()).drivable()).isTrue();
        assertThat(search.notes()).noneMatch(note -> note.contains("defect"));
        assertThat(cost(search)).isLessThanOrEqualTo(cost(colony) + 1e-6);
        assertThat(cost(colony)).isLessThanOrEqualTo(cost(greedy) + 1e-6);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void searchFindsTheBestOfAllAssignmentsAndOrders(@ForAll long seed) {
        Problem problem = new RandomDay(seed, RandomDay.allBut(FEW_PLUGS, GRID, ROADS)).problem(3, 2);

        assertThat(cost(solve(problem))).isCloseTo(BruteForce.optimum(problem), within(0.01));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void searchMeetsTheOptimumThatTheMilpProves(@ForAll long seed) {
        Problem problem = new RandomDay(
                        seed,
                        RandomDay.allBut(
                                TRAFFIC, INCIDENTS, GRID, RESTS, TARIFFS, ROADS, CURVES, FEW_PLUGS, FULL_RECHARGE))
                .problem(2, 2);
        Plan exact = solve(problem, ONE_THREAD.withMethod("milp").withIterations(100));
        Assume.that(exact.status() == Status.OPTIMAL);

        assertThat(cost(solve(problem))).isCloseTo(cost(exact), within(0.01 + 1e-4 * Math.abs(cost(exact))));
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void replanningAfterADisruptionKeepsToTheRules(@ForAll long seed, @ForAll @IntRange(min = 7, max = 14) int hour) {
        RandomDay random = new RandomDay(seed, RandomDay.allBut(INCIDENTS));
        Problem problem = random.problem(10, 6);
        Plan morning = solve(problem, ONE_THREAD.withIterations(30));
        Assume.that(morning.status().hasFullPlan());
        Problem changed =
                problem.toBuilder().disruptions(random.disruptions(hour)).build();

        Plan same = replan(problem, morning, hour);
        Plan disrupted = replan(changed, morning, hour);

        assertThat(cost(same)).isLessThanOrEqualTo(cost(morning) + 1e-6);
        if (disrupted.status().hasFullPlan()) {
            assertThat(new PlanChecker(changed).check(disrupted.vehicles()).violations())
                    .isEmpty();
        } else {
            assertThat(disrupted.notes()).isNotEmpty();
        }
    }

    private static Plan replan(Problem problem, Plan earlier, int hour) {
        return Planner.of(problem, ONE_THREAD.withIterations(40))
                .withoutRemedies()
                .replan(earlier, hour * HOUR);
    }
}
