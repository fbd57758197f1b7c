package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.delivery.Days.BY_KM;
import static org.fleetlang.solver.delivery.Days.ELECTRIC;
import static org.fleetlang.solver.delivery.Days.HOUR;
import static org.fleetlang.solver.delivery.Days.all;
import static org.fleetlang.solver.delivery.Days.day;
import static org.fleetlang.solver.delivery.Days.fleet;
import static org.fleetlang.solver.delivery.Days.hours;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.Days.stop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Stop;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trucks with a range of 100 km leave at 06:00, pass Plug at 07:00 and end their day at Shop, 40 kWh short. */
class ChargingTest {

    private static Problem.Builder trip(int trucks, Place plug, double closesAt) {
        Order[] orders = IntStream.range(0, trucks)
                .mapToObj(i -> Order.of("O" + i, 10_000, null, stop("Shop", 0, closesAt, 0)))
                .toArray(Order[]::new);
        return day(
                fleet(trucks, ELECTRIC).depart(hours(6, 6)).finish("Shop"),
                List.of(Place.at("Home", 0, 0), plug, Place.at("Shop", 140, 0)),
                orders);
    }

    private static Place plug(Charger... chargers) {
        return Place.at("Plug", 60, 0, chargers);
    }

    private static List<Activity.Charge> charges(Problem.Builder problem) {
        Plan plan = solve(problem.build());
        assertThat(plan.unserved()).isEmpty();
        return all(plan, Activity.Charge.class);
    }

    @Test
    void aPartialChargeTakesWhatIsNeededAndAFullOneFillsUp() {
        Problem.Builder problem = trip(1, plug(Charger.of(1, 80, 0.3)), 24);

        assertThat(charges(problem).get(0).kwh()).isCloseTo(40, within(0.001));
        assertThat(charges(problem.fullRecharge(true)).get(0).kwh()).isCloseTo(60, within(0.001));
    }

    @Test
    void energyThatIsCheaperThanOvernightIsBoughtToTheBrim() {
        Problem.Builder problem = trip(1, plug(Charger.of(1, 80, 0.1)), 24).rates(BY_KM.with(CostTerm.OVERNIGHT, 0.3));

        assertThat(charges(problem).get(0).kwh()).isCloseTo(60, within(0.001));
    }

    @Test
    void trucksQueueForOnePlug() {
        assertThat(charges(trip(3, plug(Charger.of(1, 80, 0.3)), 24)))
                .extracting(charge -> Math.round(charge.start() / 60))
                .containsExactlyInAnyOrder(420L, 450L, 480L);
    }

    @Test
    void theFastChargerIsPaidForOnlyWhenTimeIsShort() {
        Place both = plug(
                new Charger("Slow", 1, Curve.constant(20), Curve.constant(0.1)),
                new Charger("Fast", 1, Curve.constant(200), Curve.constant(0.5)));

        assertThat(charges(trip(1, both, 24)))
                .extracting(Activity.Charge::charger)
                .containsOnly("Slow");
        assertThat(charges(trip(1, both, 8.6)))
                .extracting(Activity.Charge::charger)
                .contains("Fast");
    }

    @Test
    void aTruckWaitsForACheaperTariff() {
        Curve tariff = new Curve(List.of(new Curve.Step(0, 0.9), new Curve.Step(8 * HOUR, 0.1)));

        assertThat(charges(trip(1, plug(new Charger(null, 1, Curve.constant(80), tariff)), 24)))
                .allSatisfy(charge -> assertThat(charge.start()).isGreaterThan(8 * HOUR - 0.01));
    }

    @Test
    void aTruckWaitsOutAClosure() {
        Disruptions closed = new Disruptions(List.of(), List.of(new Closure("Plug", hours(6, 9))), List.of());

        assertThat(charges(trip(1, plug(Charger.of(1, 80, 0.3)), 24).disruptions(closed))
                        .get(0)
                        .start())
                .isCloseTo(9 * HOUR, within(0.01));
    }

    @Test
    void aGridCapLowersThePower() {
        assertThat(charges(trip(1, plug(Charger.of(2, 80, 0.3)).withGridKw(50), 24)))
                .extracting(Activity.Charge::kw)
                .containsExactly(50.0);
    }

    /** One after the other at 80 kW, the second would get there at 09:20. */
    @Test
    void trucksShareAGridCapToKeepTheirWindows() {
        assertThat(charges(trip(2, plug(Charger.of(2, 80, 0.3)).withGridKw(120), 9.05)))
                .hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 25})
    void aLongLegChargesSeveralTimesInARow(double laborRate) {
        List<Place> places = new ArrayList<>(List.of(Place.at("Home", 0, 0), Place.at("Shop", 900, 0)));
        IntStream.range(1, 45).forEach(i -> places.add(Place.at("S" + i, 20.0 * i, i % 3, Charger.of(1, 100, 0.3))));
        Problem.Builder problem = day(
                        fleet(1, ELECTRIC).finish("Shop"), places, Order.of("A", 1, null, Stop.at("Shop")))
                .rates(BY_KM.with(CostTerm.LABOR, laborRate));

        assertThat(charges(problem).stream().mapToDouble(Activity.Charge::kwh).sum())
                .isBetween(800.0, 803.0);
    }
}
