package org.fleetlang.solver.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fleetlang.model.Booking;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.bookings.RandomBookings.Feature;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Estimate;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Scheduler;
import org.fleetlang.solver.bookings.route.Timetable;
import org.junit.jupiter.api.Test;

/** With assertions on, the planner also throws on any offered plan that breaks a rule and on any bound above a plan. */
class RandomModelsTest {
    private static final double CENT = 0.005;
    private static final Set<Feature> ALL = EnumSet.allOf(Feature.class);

    @Property(tries = 50, seed = "1")
    void columnsAndMilpProveWhatBruteForceFinds(@ForAll long seed) {
        Problem problem = RandomBookings.some(
                seed,
                7,
                EnumSet.of(
                        Feature.TWO_FLEETS,
                        Feature.MANDATORY,
                        Feature.TARIFFS,
                        Feature.CLOSURES,
                        Feature.WEIGHTS,
                        Feature.DEPOT_CHARGER,
                        Feature.WINDOW));
        double optimum = BruteForce.optimum(problem);
        Plan plan = solve(problem, "columns", 200);
        assertThat(plan.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(cost(plan)).isCloseTo(optimum, within(CENT));
        assertThat(cost(solve(problem, "milp", 10_000))).isCloseTo(optimum, within(CENT));
    }

    @Property(tries = 30, seed = "2")
    void columnsAndMilpAgreeOnCurvesRoadsAndTheCostsOfTime(@ForAll long seed) {
        Problem problem = RandomBookings.some(seed, 7, EnumSet.range(Feature.TWO_FLEETS, Feature.ROADS));
        assertThat(cost(solve(problem, "columns", 200))).isCloseTo(cost(solve(problem, "milp", 10_000)), within(CENT));
    }

    @Property(tries = 15, seed = "3")
    void noBoundPassesAPlanWithRestsAndSharedPlugs(@ForAll long seed) {
        Problem problem = RandomBookings.some(
                seed,
                6,
                EnumSet.of(
                        Feature.MANDATORY,
                        Feature.END_COSTS,
                        Feature.DEPOT_CHARGER,
                        Feature.ROADS,
                        Feature.ROAD_TIMES,
                        Feature.FULL,
                        Feature.PLUGS,
                        Feature.RESTS,
                        Feature.DEPOT_PICKUPS));
        Plan columns = solve(problem, "columns", 30);
        Plan milp = solve(problem, "milp", 10_000);
        assertThat(bound(columns)).isLessThanOrEqualTo(cost(milp) + CENT);
        assertThat(bound(milp)).isLessThanOrEqualTo(cost(columns) + CENT);
        assertThat(cost(columns)).isLessThanOrEqualTo(cost(milp) + CENT);
    }

    @Property(tries = 40, seed = "4")
    void everyRuleAtOnceStillGivesPlansThatThePapersMethodsDoNotBeat(@ForAll long seed) {
        Problem problem = RandomBookings.some(seed, 8, ALL);
        Plan plan = solve(problem, "columns", 10);
        assertThat(plan.unserved())
                .allMatch(left -> left.impossible()
                        || left.reason().matches("(does not pay|no vehicle free|cannot be reached).*"));
        for (String method : List.of("two-stage", "iterative")) {
            assertThat(cost(plan)).isLessThanOrEqualTo(cost(solve(problem, method, 50)) + CENT);
        }
    }

    @Property(tries = 20, seed = "5")
    void aDayGoesOnAfterHalfOfItsBookingsAreCancelled(@ForAll long seed) {
        Problem problem =
                RandomBookings.some(seed, 10, EnumSet.complementOf(EnumSet.of(Feature.MANDATORY, Feature.WINDOW)));
        Plan morning = solve(problem, "columns", 5);
        double now = 9.1 * RandomBookings.HOUR;
        List<Booking> kept = problem.bookings().stream()
                .filter(booking -> booking.time() < now || booking.name().hashCode() % 2 == 0)
                .toList();
        Plan same = planner(problem, "columns", 5).replan(morning, now);
        Plan fewer = planner(problem.toBuilder().bookings(kept).build(), "columns", 5)
                .replan(morning, now);
        assertThat(cost(same)).isLessThanOrEqualTo(cost(morning) + CENT);
        assertThat(fewer.status().hasFullPlan()
                        || fewer.notes().stream().anyMatch(note -> note.contains("can no longer")))
                .as("%s", fewer.notes())
                .isTrue();
    }

    @Property(tries = 150, seed = "6")
    void allWaysOfPricingARouteAgree(@ForAll long seed) {
        Instance instance =
                new Instance(RandomBookings.some(seed, 12, EnumSet.range(Feature.TWO_FLEETS, Feature.WINDOW)), null);
        Relaxation relaxation = new Relaxation(instance);
        Random random = new Random(seed);
        Crew crew = instance.crews.get(0);
        for (int tries = 0; tries < 20; tries++) {
            int[] route = random.ints(1 + random.nextInt(4), 0, instance.size)
                    .distinct()
                    .sorted()
                    .toArray();
            double cost = relaxation.costByFronts(crew, route);
            assertThat(relaxation.cost(crew, route)).isCloseTo(cost, within(1e-5));
            assertThat(new Estimate(instance, 1).route(crew, route)).isLessThanOrEqualTo(cost + 1e-5);
            Timetable timetable = new Scheduler(instance, false).schedule(crew, route, place -> List.of());
            assertThat(timetable == null).isEqualTo(Double.isInfinite(cost));
            if (timetable != null) {
                Verdict verdict = new PlanChecker(instance.problem)
                        .check(List.of(new VehicleDay("Vans-1", "Vans", timetable.activities())));
                assertThat(verdict.drivable()).as("%s", verdict.violations()).isTrue();
                assertThat(verdict.cost().total() - verdict.cost().term(CostTerm.REVENUE))
                        .isCloseTo(timetable.cost(), within(1e-3))
                        .isGreaterThan(cost - 1e-3);
            }
        }
    }

    @Test
    void anIterationLimitRepeatsExactly() {
        Problem problem = RandomBookings.some(11, 40, ALL);
        assertThat(solve(problem, "columns", 15).vehicles())
                .isNotEmpty()
                .isEqualTo(solve(problem, "columns", 15).vehicles());
    }

    private static Planner planner(Problem problem, String method, long iterations) {
        return Planner.of(
                        problem,
                        SolverSettings.DEFAULTS
                                .withMethod(method)
                                .withIterations(iterations)
                                .withGap(0))
                .withoutRemedies();
    }

    private static Plan solve(Problem problem, String method, long iterations) {
        return planner(problem, method, iterations).solve();
    }

    private static double cost(Plan plan) {
        return plan.status().hasFullPlan() ? plan.cost().total() : Double.POSITIVE_INFINITY;
    }

    private static double bound(Plan plan) {
        return plan.status() == Status.INFEASIBLE
                ? Double.POSITIVE_INFINITY
                : Objects.requireNonNullElse(plan.bound(), Double.NEGATIVE_INFINITY);
    }
}
