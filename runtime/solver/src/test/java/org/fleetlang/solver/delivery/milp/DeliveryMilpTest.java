package org.fleetlang.solver.delivery.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.ExportFormat;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeliveryMilpTest {
    private static final SolverSettings MILP =
            SolverSettings.DEFAULTS.withMethod("milp").withThreads(1).withSeconds(120);
    private static final Vehicle TRUCK = Vehicle.builder("Truck")
            .batteryKwh(100)
            .kwhPerKm(1)
            .payloadKg(1)
            .speedKmh(60)
            .build();
    private static final Rates PER_KM_AND_MINUTE =
            Rates.NONE.with(CostTerm.DISTANCE, 1).with(CostTerm.LABOR, 60);

    /** The planner has checked the plan, and that its bound lies below it. */
    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void isNeverBeatenByBruteForce(@ForAll long seed) {
        Problem problem = WholeNumberModels.draw(seed);
        double brute = BruteForce.cheapest(problem);
        Plan plan =
                Planner.of(problem, MILP.withIterations(100)).withoutRemedies().solve();
        assertThat(plan.status().hasFullPlan() ? plan.cost().total() : Double.POSITIVE_INFINITY)
                .isLessThanOrEqualTo(brute + 0.01);
        assertThat(plan.status() == Status.INFEASIBLE || plan.bound() != null)
                .as("a bound or a proof")
                .isTrue();
    }

    @Test
    void visitsAsManyStationsInARowAsItTakes() {
        List<Place> places = new ArrayList<>(List.of(Place.at("Home", 0, 0), Place.at("Far", 450, 0)));
        IntStream.rangeClosed(1, 4).forEach(i -> places.add(Place.at("S" + i, 90 * i, 0, Charger.of(1, 60, 0))));
        Plan plan = solve(problem(
                places, Fleet.builder("F", 1, TRUCK, "Home").finish("Far").build(), 1));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().total()).isCloseTo(450 + 450 + 350, within(0.01));
    }

    @Test
    void queuesForOnePlugAndDoesNotCallThatOptimal() {
        Fleet fleet = Fleet.builder("F", 2, TRUCK, "Home")
                .finish("Far")
                .depart(new Window(0, 0))
                .build();
        Plan plan = solve(problem(line(Charger.of(1, 60, 0)), fleet, 2));
        double alone = 150 + 150 + 50;
        assertThat(plan.cost().total()).isCloseTo(2 * alone + 50, within(0.01));
        assertThat(plan.bound()).isCloseTo(2 * alone, within(0.01));
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void waitsForTheNightTariffInADayWithNoEnd() {
        Curve tariff = new Curve(List.of(new Curve.Step(0, 1), new Curve.Step(22 * 3600, 0.25)));
        Charger charger = new Charger(null, 1, Curve.constant(60), tariff);
        Plan plan = solve(problem(
                line(charger),
                Fleet.builder("F", 1, TRUCK, "Home").finish("Far").build(),
                1));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().term(CostTerm.ENERGY)).isCloseTo(12.5, within(0.01));
    }

    @Test
    void provesAShortageOfVehiclesAndServesWhatItCan() {
        Plan plan = solve(problem(
                line(Charger.of(1, 60, 0)),
                Fleet.builder("F", 2, TRUCK, "Home").finish("Far").build(),
                3));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.vehicles()).hasSize(2);
        assertThat(plan.unserved()).hasSize(1);
    }

    @Test
    void refusesChangingTrafficByName() {
        Curve traffic = new Curve(List.of(new Curve.Step(0, 30), new Curve.Step(3600, 60)));
        Problem problem =
                problem(
                                line(Charger.of(1, 60, 0)),
                                Fleet.builder("F", 1, TRUCK, "Home")
                                        .finish("Far")
                                        .build(),
                                1)
                        .toBuilder()
                        .travel(Travel.STRAIGHT_LINES.withTraffic(traffic))
                        .build();
        assertThatThrownBy(() -> solve(problem)).isInstanceOf(Refusal.class).hasMessageContaining("traffic");
    }

    @ParameterizedTest
    @EnumSource
    void anotherSolverReachesTheOptimumOfTheExport(ExportFormat format, @TempDir Path folder)
            throws IOException, InterruptedException {
        String cbc = Shared.program("cbc").toString();
        Fleet fleet = Fleet.builder("F", 2, TRUCK, "Home")
                .finish("Far")
                .depart(new Window(0, 0))
                .build();
        Problem problem = problem(line(Charger.of(1, 60, 0.5)), fleet, 2);
        Path file = folder.resolve("delivery." + format.name().toLowerCase(Locale.ROOT));
        try (Writer out = Files.newBufferedWriter(file)) {
            Planner.of(problem, MILP).export(format, out);
        }
        Path answer = folder.resolve("answer.txt");
        new ProcessBuilder(cbc, file.toString(), "solve", "solution", answer.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        assertThat(Files.readString(answer))
                .startsWith("Optimal - objective value 800.0")
                .contains("F_vehicles");
    }

    private static List<Place> line(Charger charger) {
        return List.of(Place.at("Home", 0, 0), Place.at("S", 75, 0, charger), Place.at("Far", 150, 0));
    }

    private static Problem problem(List<Place> places, Fleet fleet, int truckloads) {
        return Problem.builder(ProblemKind.DELIVERY)
                .places(places)
                .fleets(List.of(fleet))
                .orders(IntStream.range(0, truckloads)
                        .mapToObj(i -> Order.of("O" + i, 1, null, Stop.at("Far")))
                        .toList())
                .rates(PER_KM_AND_MINUTE)
                .build();
    }

    private static Plan solve(Problem problem) {
        return Planner.of(problem, MILP).withoutRemedies().solve();
    }
}
