package org.fleetlang.solver.drayage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;

/** Holds the methods against brute force and against each other. Every plan also passes the checker, or the planner throws. */
class AgreementTest {
    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void columnsMatchesBruteForceForOneTruck(@ForAll long seed) {
        Problem problem = random(seed, 2, 7, 1, 2, false);
        assertOptimal(Models.solve(problem), BruteForce.cheapest(problem));
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void theBoundUnderAGridCapHoldsForPowersThatThePlannerNeverTries(@ForAll long seed) {
        Problem problem = random(seed, 2, 6, 1, 2, true);
        assertSound(Models.solve(problem), BruteForce.cheapest(problem));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void columnsMatchesMilp(@ForAll long seed) {
        Problem problem = random(seed, 2, 7, 2, 3, false);
        Plan exact = Models.solve(problem, "milp", 1_000_000);
        assertThat(exact.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertOptimal(Models.solve(problem), Models.cost(exact));
    }

    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void noMethodContradictsAnother(@ForAll long seed) {
        Problem problem = random(seed, 4, 16, 4, 6, false);
        List<Plan> plans = Stream.of("columns", "slblr", "shortest-path")
                .map(method -> Models.solve(problem, method, 60))
                .toList();
        double best = plans.stream().mapToDouble(Models::cost).min().orElseThrow();
        plans.forEach(plan -> assertSound(plan, best));
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void aHigherGridCapIsNeverProvedWorse(@ForAll long seed) {
        Problem capped = random(seed, 3, 14, 4, 6, true);
        List<Place> stronger = capped.places().stream()
                .map(place -> new Place(place.name(), place.position(), place.chargers(), 3 * place.gridKw()))
                .toList();
        assertSound(
                Models.solve(capped.toBuilder().places(stronger).build(), "columns", 10),
                Models.cost(Models.solve(capped, "columns", 10)));
    }

    @Property(tries = 12, seed = "6", shrinking = ShrinkingMode.OFF)
    void aBoundWithoutALatestTimeHoldsForAVeryLongDay(@ForAll long seed) {
        Problem problem = random(seed, 3, 12, 2, 2, false);
        // Over so many steps a rising curve takes too long for a test.
        Assume.that(problem.fleets().stream()
                .noneMatch(fleet -> fleet.vehicle().powerKw().varies()));
        assertSound(
                Models.solve(endingBy(problem, Models.NEVER), "columns", 10),
                Models.cost(Models.solve(endingBy(problem, 40 * Models.HOUR), "columns", 3)));
    }

    private static Problem endingBy(Problem problem, double latest) {
        return problem.toBuilder()
                .fleets(problem.fleets().stream()
                        .map(fleet -> fleet.toBuilder().latest(latest).build())
                        .toList())
                .build();
    }

    private static Problem random(long seed, int places, int steps, int trucks, int containers, boolean grids) {
        RandomModels models = new RandomModels(seed, places, steps);
        Problem problem = models.problem(trucks, containers, grids);
        return models.chance(0.25) ? models.withClosure(problem) : problem;
    }

    /** A plan's claims do not contradict the cost of some other plan. */
    private static void assertSound(Plan plan, double known) {
        if (Double.isFinite(known)) {
            assertThat(plan.status()).isNotEqualTo(Status.INFEASIBLE);
            assertThat(Objects.requireNonNullElse(plan.bound(), known)).isLessThanOrEqualTo(known + 1e-3);
        }
    }

    private static void assertOptimal(Plan plan, double optimum) {
        assertSound(plan, optimum);
        if (!Double.isFinite(optimum)) {
            assertThat(plan.status().hasFullPlan()).isFalse();
        } else {
            assertThat(Models.cost(plan)).isCloseTo(optimum, within(Models.slack(optimum)));
            assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        }
    }
}
