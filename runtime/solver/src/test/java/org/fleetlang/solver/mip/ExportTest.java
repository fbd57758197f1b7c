package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Road;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.ExportFormat;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each problem's MILP, read by other solvers in both formats. */
class ExportTest {
    private static final double HOUR = 3600;
    private static final Vehicle TRUCK =
            Vehicle.builder("Truck").batteryKwh(100).kwhPerKm(1).speedKmh(60).build();
    private static final Rates RATES = new Rates(20, 0.1, 10, 5, 2, 0.05, null, 30.0);
    private static final List<Place> PLACES = List.of(
            Place.at("Zürich", 0, 0),
            Place.at("Pier 4", 60, 0, Charger.of(1, 120, 0.3)),
            Place.at("End", 120, 0, Charger.of(1, 120, 0.2)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void otherSolversReachOurOptimum(ProblemKind kind) throws Exception {
        Planner planner = Planner.of(
                        problem(kind),
                        SolverSettings.DEFAULTS.withMethod("milp").withGap(0).withIterations(100_000))
                .withoutRemedies();
        Plan plan = planner.solve();
        assertThat(plan.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(plan.cost().term(CostTerm.ENERGY)).isPositive();
        for (ExportFormat format : ExportFormat.values()) {
            Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
            try (Writer out = Files.newBufferedWriter(file)) {
                planner.export(format, out);
            }
            for (OtherSolvers solver : OtherSolvers.values()) {
                assertThat(solver.optimum(file))
                        .as(solver + " on " + format)
                        .isCloseTo(plan.cost().total(), within(0.005));
            }
        }
    }

    private static Problem problem(ProblemKind kind) {
        Fleet.Builder fleet = Fleet.builder("Fleet", 2, TRUCK, "Zürich").latest(7 * HOUR);
        Problem.Builder problem =
                Problem.builder(kind).places(PLACES).rates(RATES).fleets(List.of(fleet.build()));
        return switch (kind) {
            case CORRIDOR ->
                problem.travel(Travel.along(List.of(
                                new Milepost("Zürich", 0), new Milepost("Pier 4", 60), new Milepost("End", 120))))
                        .platoon(new Platoon(0.1, 2))
                        .fleets(List.of(fleet.finish("End").build()))
                        .build();
            case DRAYAGE ->
                problem.stepSeconds(HOUR / 2)
                        .travel(Travel.on(List.of(Road.between("Zürich", "Pier 4", 60))))
                        .places(PLACES.subList(0, 2))
                        .fleets(List.of(fleet.latest(4 * HOUR).build()))
                        .loads(List.of(Load.of("Boxes", 2, "Pier 4", "Zürich", 2 * HOUR)))
                        .build();
            case DELIVERY ->
                problem.orders(List.of(Order.of("Crate", 500, null, Stop.at("Pier 4"))))
                        .build();
            case BOOKINGS ->
                problem.bookings(List.of(
                                new Booking("B 1", "Pier 4", 1.5 * HOUR, 90.0),
                                new Booking("B 2", "End", 3 * HOUR, 200.0),
                                new Booking("B 3", "Pier 4", 5 * HOUR, null)))
                        .build();
        };
    }
}
