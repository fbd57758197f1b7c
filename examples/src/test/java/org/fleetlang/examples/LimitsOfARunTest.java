package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Methods;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How every method ends: on time, on request, or after its iterations, and never with a false claim. */
class LimitsOfARunTest {
    /** Far above the promised margin, so that only a method that ignores its deadline fails, on any machine. */
    private static final double GENEROUS_SECONDS = 15;

    private static final Map<ProblemKind, String> SMALL = Map.of(
            ProblemKind.CORRIDOR,
            "corridor/corridor-4.fleet",
            ProblemKind.DRAYAGE,
            "drayage/harbor-5.fleet",
            ProblemKind.DELIVERY,
            "delivery/regional-8.fleet",
            ProblemKind.BOOKINGS,
            "bookings/bookings-35.fleet");

    static Stream<Arguments> methods() {
        return Stream.of(ProblemKind.values())
                .flatMap(kind -> Methods.of(kind).stream().map(method -> Arguments.of(kind, method.name())));
    }

    static Stream<ProblemKind> kinds() {
        return Stream.of(ProblemKind.values());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void cancellingEndsTheRunWithASoundPlanOrNone(ProblemKind kind, String method) {
        Problem problem = withoutTraffic(kind);
        long start = System.nanoTime();
        Plan plan = Planner.of(
                        problem, SolverSettings.DEFAULTS.withMethod(method).withSeconds(600))
                .cancelWhen(() -> System.nanoTime() - start > 3e8)
                .solve();
        assertThat(plan.solver().seconds()).isLessThan(GENEROUS_SECONDS);
        assertThat(plan.solver().ended()).isIn(Ending.CANCELLED, Ending.PROOF, Ending.FINISHED);
        assertSoundOrNone(problem, plan);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theSmallestTimeLimitNeverClaimsInfeasibilityOrGivesAPlanOfZeros(ProblemKind kind, String method) {
        Problem problem = withoutTraffic(kind);
        Plan plan = Planner.of(
                        problem, SolverSettings.DEFAULTS.withMethod(method).withSeconds(0.001))
                .solve();
        assertThat(plan.solver().seconds()).isLessThan(GENEROUS_SECONDS);
        assertSoundOrNone(problem, plan);
        if (!plan.status().hasFullPlan()) {
            assertThat(plan.notes().get(0)).startsWith("No full plan was found in time");
        }
    }

    @Test
    void buildingAModelCountsAgainstTheDeadline() {
        Problem fine = Models.example("drayage/los-angeles.fleet", null, "problem.step=1 min")
                .problem();
        Plan plan = Planner.of(fine, SolverSettings.DEFAULTS.withSeconds(1)).solve();
        assertThat(plan.solver().seconds()).isLessThan(GENEROUS_SECONDS);
        assertThat(plan.solver().ended()).isEqualTo(Ending.TIME);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void iterationsRepeatExactlyAndAStartIsNeverMadeWorse(ProblemKind kind) {
        Problem problem = Models.example(SMALL.get(kind), null).problem();
        SolverSettings settings = SolverSettings.DEFAULTS.withThreads(4).withSeed(7);
        Plan best = null;
        for (long iterations : new long[] {10, 40}) {
            best = Planner.of(problem, settings.withIterations(iterations)).solve();
            Models.assertValid(problem, best);
            assertThat(Planner.of(problem, settings.withIterations(iterations))
                            .solve()
                            .vehicles())
                    .isEqualTo(best.vehicles());
            assertThat(best.solver().seed()).isEqualTo(7);
        }
        Plan hurried =
                Planner.of(problem, settings.withSeconds(0.001)).startFrom(best).solve();
        Models.assertValid(problem, hurried);
        assertThat(hurried.cost().total()).isLessThanOrEqualTo(best.cost().total());
    }

    private static Problem withoutTraffic(ProblemKind kind) {
        Problem problem = Models.example(SMALL.get(kind), null).problem();
        return problem.travel().trafficKmh() == null
                ? problem
                : problem.toBuilder()
                        .travel(problem.travel().withTraffic(Curve.constant(70)))
                        .build();
    }

    private static void assertSoundOrNone(Problem problem, Plan plan) {
        if (plan.status().hasFullPlan()) {
            Models.assertValid(problem, plan);
        } else {
            assertThat(plan.status()).isEqualTo(Status.UNKNOWN);
            assertThat(plan.cost() == null).isEqualTo(plan.vehicles().isEmpty());
        }
    }
}
