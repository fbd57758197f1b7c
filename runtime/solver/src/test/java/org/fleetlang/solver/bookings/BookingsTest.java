package org.fleetlang.solver.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Road;
import org.fleetlang.model.Setback;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Travel;
import org.fleetlang.model.TravelMatrix;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases small enough to work out on paper: a van does 60 km/h on 1 kWh/km, and a km costs 0.10. */
class BookingsTest {
    private static final double HOUR = 3600;
    private static final Vehicle VAN =
            Vehicle.builder("Van").batteryKwh(100).kwhPerKm(1).speedKmh(60).build();
    private static final Rates RATES = Rates.NONE.with(CostTerm.DISTANCE, 0.1);
    private static final Charger FAST = Charger.of(Limits.UNLIMITED, 60, 0.5);

    @Test
    void twoBookingsAtOnceAreAShortageOfVehicles() {
        Plan plan = solve(day(vans(1), Place.at("A", 10, 0), Place.at("B", -10, 0))
                .bookings(List.of(at("A", 9, 50.0), at("B", 9, 40.0))));
        assertThat(plan.cost().total()).isCloseTo(-48, within(1e-6));
        assertThat(plan.unserved())
                .containsExactly(new Unserved(
                        "B9.0",
                        "no vehicle free: none has time for B at 09:00 beside the bookings that it serves",
                        false));
    }

    @Test
    void twoMandatoryBookingsAtOnceAreProvedTooMany() {
        Plan plan = solve(day(vans(1), Place.at("A", 10, 0), Place.at("B", -10, 0))
                .bookings(List.of(at("A", 9, null), at("B", 9, null))));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes().get(0)).contains("1 vehicle cannot serve the 2 mandatory bookings");
        assertThat(activities(plan, Activity.Pickup.class)).hasSize(1);
    }

    @Test
    void saysByHowMuchABookingDoesNotPay() {
        Plan plan = solve(day(vans(1), Place.at("A", 40, 0)).bookings(List.of(at("A", 9, 5.0))));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.unserved().get(0).reason())
                .isEqualTo("does not pay, by 3.00 USD: adding it to this plan costs 8.00 USD and earns 5.00 USD");
    }

    @Test
    void aStationOnTheWayHelpsOnlyWithAPickupThere() {
        Problem.Builder day = day(vans(1), Place.at("Mid", 60, 0, FAST), Place.at("Far", 120, 0, FAST));
        Unserved far =
                solve(day.bookings(List.of(at("Far", 9, 500.0)))).unserved().get(0);
        assertThat(far.impossible()).isTrue();
        assertThat(far.reason()).startsWith("cannot be reached").contains("20 kWh short of getting to Far");

        Plan stepping = solve(day.bookings(List.of(at("Mid", 5, 0.0), at("Far", 9, 500.0), at("Mid", 13, 0.0))));
        assertThat(stepping.unserved()).isEmpty();
        assertThat(stepping.cost().total()).isCloseTo(24 + 0.5 * 140 - 500, within(1e-6));
    }

    @Test
    void waitsForTheCheapHourAndSkipsAClosure() {
        Charger tariff =
                new Charger(null, 1, Curve.constant(60), RandomBookings.steps(0, 0.9, 10 * HOUR, 0.1, 12 * HOUR, 0.9));
        Plan plan = solve(day(vans(1), Place.at("A", 90, 0, tariff))
                .bookings(List.of(at("A", 9, 500.0)))
                .disruptions(new Disruptions(
                        List.of(), List.of(new Closure("A", new Window(10.5 * HOUR, 11.5 * HOUR))), List.of())));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().term(CostTerm.ENERGY)).isCloseTo(60 * 0.1 + 20 * 0.9, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"columns", "milp"})
    void twoVansTakeTurnsAtOnePlug(String method) {
        Plan plan = solve(twoVansToCharge(Place.at("A", 80, 0, Charger.of(1, 60, 0)), 12.5), method);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.vehicles()).hasSize(2);
        assertThat(solve(twoVansToCharge(Place.at("A", 80, 0, Charger.of(1, 60, 0)), 12), method)
                        .vehicles())
                .hasSize(1);
    }

    @Test
    void twoVansShareAGridCap() {
        Plan plan =
                solve(twoVansToCharge(Place.at("A", 80, 0, Charger.of(2, 60, 0)).withGridKw(90), 12));
        assertThat(plan.vehicles()).hasSize(2);
        assertThat(activities(plan, Activity.Charge.class)).anyMatch(charge -> Objects.equals(charge.kw(), 30.0));
    }

    @ParameterizedTest
    @CsvSource({"columns, 10.4, 1", "columns, 10.5, 2", "milp, 10.4, 1", "milp, 10.5, 2"})
    void aRestMustFitBetweenThePickups(String method, double second, int served) {
        Vehicle diesel = Vehicle.builder("Diesel").speedKmh(60).build();
        Fleet.Builder fleet = vans(1).vehicle(diesel)
                .depart(Window.startingAt(8 * HOUR))
                .finish("B")
                .rests(List.of(new RestRule.Every(0.5 * HOUR, 1.5 * HOUR)));
        Plan plan = solve(
                day(fleet, Place.at("A", 60, 0), Place.at("B", 120, 0))
                        .bookings(List.of(at("A", 9, 99.0), at("B", second, 99.0))),
                method);
        assertThat(activities(plan, Activity.Pickup.class)).hasSize(served);
    }

    @Test
    void drivesRoundAnIncident() {
        Plan plan = solve(day(vans(1).depart(Window.startingAt(8 * HOUR)), Place.of("A"), Place.of("Via"))
                .travel(Travel.on(List.of(
                        Road.between("Depot", "A", 20),
                        Road.between("Depot", "Via", 15),
                        Road.between("Via", "A", 15))))
                .bookings(List.of(at("A", 9, 50.0)))
                .disruptions(new Disruptions(
                        List.of(new Incident("Depot", "A", false, new Window(0, 10 * HOUR), 0)),
                        List.of(),
                        List.of())));
        assertThat(activities(plan, Activity.Drive.class))
                .extracting(Activity.Drive::to)
                .containsExactly("Via", "A", "Depot");
    }

    @Test
    void aMatrixIsSearchedForAShortcut() {
        double[][] km = {{0, 45, 10}, {45, 0, 10}, {10, 10, 0}};
        Plan plan = solve(day(vans(1), Place.of("A"), Place.of("Via"))
                .travel(new Travel(
                        List.of(), List.of(), new TravelMatrix(List.of("Depot", "A", "Via"), km, null), 1, null))
                .bookings(List.of(at("A", 9, 50.0))));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().total()).isCloseTo(-46, within(1e-6));
    }

    @Test
    void iteratingFreesTheTimeThatTwoStageKeepsForCharging() {
        Problem.Builder day = day(vans(1), Place.at("A", 10, 0, FAST), Place.at("B", 40, 0))
                .bookings(List.of(at("A", 9, 50.0), at("B", 9.5, 50.0)));
        assertThat(solve(day, "two-stage").unserved()).hasSize(1);
        assertThat(solve(day, "iterative").unserved()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-stage", "iterative"})
    void thePapersMethodsChargeNoMoreThanTheNextLeg(String method) {
        Problem.Builder day = day(vans(1), Place.at("A", 60, 0, FAST), Place.at("B", 70, 0))
                .bookings(List.of(at("A", 9, 200.0), at("B", 12, 200.0)));
        assertThat(solve(day).unserved()).isEmpty();
        Plan plan = solve(day, method);
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.unserved()).extracting(Unserved::job).containsExactly("B12.0");
    }

    @Test
    void milpRefusesTrafficByName() {
        Problem.Builder day = day(vans(1), Place.at("A", 10, 0))
                .bookings(List.of(at("A", 9, 50.0)))
                .travel(Travel.STRAIGHT_LINES.withTraffic(RandomBookings.steps(0, 50, 8 * HOUR, 20)));
        assertThatThrownBy(() -> solve(day, "milp")).isInstanceOf(Refusal.class).hasMessageContaining("traffic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"columns", "two-stage", "iterative", "milp"})
    void aDayWithoutBookingsOrVehiclesCostsNothing(String method) {
        assertThat(solve(day(vans(1)), method).cost().total()).isZero();
        assertThat(solve(day(vans(0), Place.at("A", 1, 0)).bookings(List.of(at("A", 9, 5.0))), method)
                        .cost()
                        .total())
                .isZero();
    }

    @Test
    void aNewBookingJoinsTheVanThatIsAlreadyOut() {
        Problem.Builder day = day(vans(2), Place.at("A", 30, 0), Place.at("B", 40, 0));
        Plan morning = solve(day.bookings(List.of(at("A", 9, 50.0), at("A", 14, 50.0))));
        Problem later = day.bookings(List.of(at("A", 9, 50.0), at("B", 12, 50.0), at("A", 14, 50.0)))
                .build();
        Plan plan =
                Planner.of(later, SolverSettings.DEFAULTS.withIterations(50)).replan(morning, 10 * HOUR);
        assertThat(plan.vehicles()).extracting(VehicleDay::id).containsExactly("Vans-1");
        assertThat(plan.cost().total()).isCloseTo(8 - 150, within(1e-6));
    }

    @Test
    void aDrainedVanTakesABookingAtALossForItsCharger() {
        Problem.Builder day = day(vans(1), Place.at("A", 40, 0), Place.at("B", 50, 0, FAST))
                .bookings(List.of(at("A", 9, 50.0), at("B", 11, 0.0), at("A", 14, 50.0)));
        Plan morning = solve(day);
        Problem drained = day.disruptions(
                        new Disruptions(List.of(), List.of(), List.of(new Setback("Vans-1", 9.5 * HOUR, 0, 45))))
                .build();
        Plan plan =
                Planner.of(drained, SolverSettings.DEFAULTS.withIterations(50)).replan(morning, 9.5 * HOUR);
        assertThat(morning.unserved()).hasSize(1);
        assertThat(plan.status().hasFullPlan()).isTrue();
        assertThat(plan.unserved()).isEmpty();
    }

    /** Two vans meet at 09:00. Each then needs an hour at 60 kW, and 80 min to get to its finish. */
    private static Problem.Builder twoVansToCharge(Place station, double latestHour) {
        return day(
                        vans(2).finish("End").latest(latestHour * HOUR),
                        station,
                        Place.at("B", 30, 0),
                        Place.at("C", 40, 0),
                        Place.at("End", 160, 0))
                .bookings(List.of(
                        at("B", 8, 99.0),
                        at("C", 8, 99.0),
                        at("A", 9, 99.0),
                        new Booking("Twin", "A", 9 * HOUR, 99.0)));
    }

    private static Fleet.Builder vans(int count) {
        return Fleet.builder("Vans", count, VAN, "Depot").latest(22 * HOUR);
    }

    private static Problem.Builder day(Fleet.Builder fleet, Place... places) {
        return Problem.builder(ProblemKind.BOOKINGS)
                .rates(RATES)
                .fleets(List.of(fleet.build()))
                .places(Stream.concat(Stream.of(Place.at("Depot", 0, 0)), Stream.of(places))
                        .toList());
    }

    private static Booking at(String place, double hour, Double revenue) {
        return new Booking(place + hour, place, hour * HOUR, revenue);
    }

    private static Plan solve(Problem.Builder day) {
        return solve(day, "columns");
    }

    private static Plan solve(Problem.Builder day, String method) {
        return Planner.of(
                        day.build(), SolverSettings.DEFAULTS.withMethod(method).withIterations(30))
                .withoutRemedies()
                .solve();
    }

    private static <A extends Activity> List<A> activities(Plan plan, Class<A> type) {
        return plan.vehicles().stream()
                .flatMap(day -> day.activities().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
