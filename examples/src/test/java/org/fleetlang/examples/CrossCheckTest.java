package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.examples.RandomModel.Style;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.testing.Referee;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sets every method against the others, the checker and the referee on random models. For a longer run, give
 * -Dcrosscheck.seeds=100, and -Dcrosscheck.first or -Dcrosscheck.kinds to pick the models.
 */
class CrossCheckTest {
    private static final int FIRST = Integer.getInteger("crosscheck.first", 0);
    private static final int SEEDS = Integer.getInteger("crosscheck.seeds", 6);
    private static final SolverSettings BRIEF =
            SolverSettings.DEFAULTS.withThreads(1).withIterations(300).withSeconds(2);

    record Case(ProblemKind kind, int seed) {
        RandomModel model(Style style, boolean grids) {
            return new RandomModel(kind, seed, style, grids);
        }
    }

    static Stream<Case> cases() {
        return Stream.of(ProblemKind.values())
                .filter(kind ->
                        System.getProperty("crosscheck.kinds", kind.keyword()).contains(kind.keyword()))
                .flatMap(kind -> IntStream.range(FIRST, FIRST + SEEDS).mapToObj(seed -> new Case(kind, seed)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theRefereeAcceptsEveryMethodsPlanAndNoClaimContradictsAnother(Case test, @TempDir Path folder)
            throws Exception {
        String text = test.model(Style.PLAIN, false).text();
        Path file = Files.writeString(folder.resolve("model.fleet"), text);
        Set<List<VehicleDay>> judged = new HashSet<>();
        for (Plan plan : consistentPlans(Models.problem(text), text)) {
            // The referee crashes on a rest rule for a vehicle that works at home and never drives.
            boolean readable = !text.contains("rest ")
                    || plan.vehicles().stream()
                            .allMatch(day -> day.work().stream().anyMatch(Activity.Drive.class::isInstance));
            if (readable && plan.status().hasFullPlan() && judged.add(plan.vehicles())) {
                Referee.accepts(file, plan);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void gridCapsIncidentsAndClosuresAreHonouredOrRefused(Case test) {
        RandomModel model = test.model(Style.PLAIN, true);
        String text = model.text() + model.trouble(7);
        assertThat(consistentPlans(Models.problem(text, "Trouble"), text)).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void unitsNamesAndOrderLeaveTheOptimumAndAPlugNeverRaisesIt(Case test) {
        String text = test.model(Style.PLAIN, false).text();
        Plan plain = solve(Models.problem(text), BRIEF);
        for (Style style : List.of(Style.OTHER_UNITS, Style.RENAMED_AND_REORDERED, Style.ONE_MORE_PLUG)) {
            Plan other = solve(Models.problem(test.model(style, false).text()), BRIEF);
            assertNoContradiction(other, plain, style + "\n" + text);
            if (style != Style.ONE_MORE_PLUG) {
                assertNoContradiction(plain, other, style + "\n" + text);
            }
            if (style == Style.OTHER_UNITS
                    && test.kind() == ProblemKind.DELIVERY
                    && plain.status().hasFullPlan()) {
                assertThat(other.cost().total()).as(text).isCloseTo(plain.cost().total(), within(0.01));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void replanningKeepsThePastAndIsNoWorseWhereNothingChanged(Case test) {
        RandomModel model = test.model(Style.PLAIN, test.seed() % 2 == 0);
        int hour = 7 + test.seed() % 3;
        String text = model.text() + model.trouble(hour);
        Problem problem = Models.problem(text);
        Plan earlier = solve(problem, BRIEF);
        Plan same = Planner.of(problem, BRIEF).replan(earlier, hour * 3600.0);
        if (earlier.status().hasFullPlan()) {
            Models.assertValid(problem, same);
            assertThat(same.cost().total())
                    .as(text)
                    .isLessThanOrEqualTo(earlier.cost().total() + 1e-6);
        }
        Problem troubled = Models.problem(text, "Trouble");
        Plan changed = Planner.of(troubled, BRIEF).replan(earlier, hour * 3600.0);
        if (changed.status().hasFullPlan()) {
            Models.assertValid(troubled, changed);
            assertThat(finishedBy(changed, hour * 3600.0)).as(text).isEqualTo(finishedBy(earlier, hour * 3600.0));
        }
    }

    /** Each vehicle's activities that began before a time and ended by it, as their starts. */
    private static Set<String> finishedBy(Plan plan, double time) {
        return plan.vehicles().stream()
                .flatMap(day -> day.work().stream()
                        .filter(activity -> activity.start() < time && activity.end() < time - 0.1)
                        .map(activity -> day.id() + " " + activity.getClass().getSimpleName() + " " + activity.start()))
                .collect(Collectors.toSet());
    }

    private static List<Plan> consistentPlans(Problem problem, String text) {
        List<Plan> plans = new ArrayList<>(List.of(solve(problem, BRIEF)));
        for (MethodSpec method : Methods.of(problem.kind()).stream().skip(1).toList()) {
            try {
                plans.add(solve(problem, BRIEF.withMethod(method.name())));
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining(method.name());
            }
        }
        plans.forEach(claim -> plans.forEach(witness -> assertNoContradiction(claim, witness, text)));
        return plans;
    }

    /** The witness is a plan for the claimant's problem too, so it limits what may be claimed. */
    private static void assertNoContradiction(Plan claim, Plan witness, String text) {
        if (witness.status().hasFullPlan()) {
            String what = claim.solver().method() + " against "
                    + witness.solver().method() + " " + claim.notes() + "\n" + text;
            assertThat(claim.status()).as(what).isNotEqualTo(Status.INFEASIBLE);
            assertThat(claim.bound() == null ? Double.NEGATIVE_INFINITY : claim.bound())
                    .as(what)
                    .isLessThanOrEqualTo(witness.cost().total() + 0.01);
        }
    }

    private static Plan solve(Problem problem, SolverSettings settings) {
        Plan plan = Planner.of(problem, settings).withoutRemedies().solve();
        if (plan.status().hasFullPlan()) {
            Models.assertValid(problem, plan);
        }
        return plan;
    }
}
