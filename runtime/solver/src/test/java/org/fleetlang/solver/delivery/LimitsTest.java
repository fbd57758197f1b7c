package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.solver.delivery.Days.DIESEL;
import static org.fleetlang.solver.delivery.Days.ONE_THREAD;
import static org.fleetlang.solver.delivery.Days.all;
import static org.fleetlang.solver.delivery.Days.cost;
import static org.fleetlang.solver.delivery.Days.day;
import static org.fleetlang.solver.delivery.Days.drop;
import static org.fleetlang.solver.delivery.Days.fleet;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.Days.stop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time and work limits, and repeatability. */
class LimitsTest {

    /** Pickups and deliveries with windows of {@code hours}; each is feasible alone. */
    private static Problem tight(int orders, double hours) {
        SplittableRandom random = new SplittableRandom(7);
        List<Place> places = new ArrayList<>(List.of(Place.at("Home", 25, 25)));
        List<Order> jobs = new ArrayList<>();
        for (int i = 0; i < orders; i++) {
            places.add(Place.at("P" + i, random.nextDouble(50), random.nextDouble(50)));
            places.add(Place.at("D" + i, random.nextDouble(50), random.nextDouble(50)));
            double at = random.nextDouble(7, 14);
            jobs.add(Order.of(
                    "O" + i, 2000, stop("P" + i, at, at + hours, 5), stop("D" + i, at + 1.5, at + 1.5 + hours, 5)));
        }
        return day(fleet(orders, DIESEL), places).orders(jobs).build();
    }

    private static Problem electric() {
        return new RandomDay(3, RandomDay.allBut(RandomDay.Feature.DEPARTURE_WINDOW)).problem(16, 8);
    }

    /** What {@link #aFreshJvmGivesTheSamePlan} runs. */
    public static void main(String[] args) {
        System.out.print(
                solve(electric(), ONE_THREAD.withThreads(2).withIterations(100)).vehicles());
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "aco"})
    void aTimeLimitEndsTheRunAndThePlanSaysSo(String method) {
        Plan plan = solve(tight(300, 0.25), ONE_THREAD.withMethod(method).withSeconds(1));

        assertThat(plan.solver().ended()).isEqualTo(Ending.TIME);
        assertThat(all(plan, Activity.Deliver.class).size() + plan.unserved().size())
                .isEqualTo(300);
    }

    @Test
    void aSmallModelEndsByItself() {
        assertThat(solve(tight(5, 1)).solver().ended()).isEqualTo(Ending.FINISHED);
    }

    @Test
    void cancellingKeepsThePlanSoFar() {
        AtomicBoolean found = new AtomicBoolean();

        Plan plan = Planner.of(tight(100, 1), ONE_THREAD.withSeconds(60))
                .onProgress(progress -> found.set(true))
                .cancelWhen(found::get)
                .solve();

        assertThat(plan.solver().ended()).isEqualTo(Ending.CANCELLED);
        assertThat(plan.unserved()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 300})
    void noWorkLimitEndsWorseThanTheStart(int iterations) {
        Problem problem = tight(30, 1);
        Plan start = solve(problem, ONE_THREAD.withIterations(100));

        Plan next = Planner.of(problem, ONE_THREAD.withSeed(9).withIterations(iterations))
                .startFrom(start)
                .solve();

        assertThat(cost(next)).isFinite().isLessThanOrEqualTo(cost(start));
    }

    @ParameterizedTest
    @CsvSource({"search, 1, 300", "search, 4, 300", "aco, 1, 1"})
    void anIterationLimitRepeatsThePlan(String method, int threads, int iterations) {
        SolverSettings settings =
                ONE_THREAD.withMethod(method).withThreads(threads).withSeed(5).withIterations(iterations);

        Plan first = solve(electric(), settings);

        assertThat(first.vehicles())
                .isNotEmpty()
                .isEqualTo(solve(electric(), settings).vehicles());
        assertThat(first.solver().ended()).isEqualTo(Ending.ITERATIONS);
        assertThat(first.solver().seed()).isEqualTo(5);
    }

    @Test
    void aFreshJvmGivesTheSamePlan() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xshare:auto", "-cp", System.getProperty("java.class.path"), LimitsTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isZero();
        assertThat(printed)
                .isEqualTo(solve(electric(), ONE_THREAD.withThreads(2).withIterations(100))
                        .vehicles()
                        .toString());
    }

    @Test
    void mirrorImageOrdersGoToTheSameTrucksOnAnyNumberOfThreads() {
        List<Place> places = List.of(Place.at("Home", 0, 0), Place.at("East", 30, 0), Place.at("West", -30, 0));
        Problem problem = day(
                        fleet(2, DIESEL), places, drop("E", stop("East", 9, 9, 0)), drop("W", stop("West", 9, 9, 0)))
                .build();

        assertThat(solve(problem, ONE_THREAD.withThreads(4).withIterations(200)).vehicles())
                .hasSize(2)
                .isEqualTo(solve(problem, ONE_THREAD.withIterations(200)).vehicles());
    }

    @Test
    void windowsShrunkRoundAPlanStillServeAll() {
        Problem wide = tight(5, 6).toBuilder()
                .fleets(List.of(fleet(1, DIESEL).build()))
                .build();
        Plan plan = solve(wide);
        List<Order> narrow = new ArrayList<>();
        for (Activity.Pickup pickup : all(plan, Activity.Pickup.class)) {
            Activity.Deliver deliver = all(plan, Activity.Deliver.class).stream()
                    .filter(other -> other.job().equals(pickup.job()))
                    .findFirst()
                    .orElseThrow();
            narrow.add(Order.of(pickup.job(), 2000, around(pickup.at(), pickup), around(deliver.at(), deliver)));
        }

        Plan again = solve(wide.toBuilder().orders(narrow).build());

        assertThat(all(again, Activity.Deliver.class)).hasSize(5);
    }

    @Test
    void aStopAtHomeAfterTheDepartureWindowIsServedOnTheWayBack() {
        List<Place> places = List.of(Place.at("Home", 0, 0), Place.at("Shop", 30, 0));
        Order late = Order.of("Late", 1, stop("Home", 9, 10, 0), Stop.at("Shop"));

        assertThat(cost(solve(day(fleet(1, DIESEL).depart(Days.hours(6, 7)), places, late)
                        .build())))
                .isEqualTo(120);
    }

    private static Stop around(String place, Activity service) {
        return new Stop(place, new Window(service.start() - 30, service.start() + 30), service.seconds());
    }
}
