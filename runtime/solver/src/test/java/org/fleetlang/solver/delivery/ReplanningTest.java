package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.solver.delivery.Days.DIESEL;
import static org.fleetlang.solver.delivery.Days.ELECTRIC;
import static org.fleetlang.solver.delivery.Days.HOUR;
import static org.fleetlang.solver.delivery.Days.ONE_THREAD;
import static org.fleetlang.solver.delivery.Days.all;
import static org.fleetlang.solver.delivery.Days.day;
import static org.fleetlang.solver.delivery.Days.drop;
import static org.fleetlang.solver.delivery.Days.fleet;
import static org.fleetlang.solver.delivery.Days.hours;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.Days.stop;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Road;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Travel;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    private static final List<Place> PLACES = List.of(
            Place.at("Home", 0, 0),
            Place.at("Mill", 30, 0),
            Place.at("Near", 60, 0, Charger.of(1, 100, 0.3)),
            Place.at("Spare", 60, 10, Charger.of(1, 100, 0.3)),
            Place.at("Shop", 70, 0),
            Place.at("West", -30, 0));
    private static final Order FLOUR = Order.of("Flour", 100, stop("Mill", 6.5, 6.5, 30), stop("Shop", 7, 9, 0));

    private static Plan replan(Problem.Builder changed, Plan earlier, double hour) {
        return Planner.of(changed.build(), ONE_THREAD).withoutRemedies().replan(earlier, hour * HOUR);
    }

    private static String carrierOf(Plan plan, String job) {
        return plan.vehicles().stream()
                .filter(day -> day.work().stream()
                        .anyMatch(work -> work instanceof Activity.Deliver drop
                                && drop.job().equals(job)))
                .map(VehicleDay::id)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anIncidentSendsTheTruckOverAnotherRoad() {
        Travel roads = Travel.on(List.of(
                Road.between("Home", "Shop", 70), Road.between("Home", "Mill", 40), Road.between("Mill", "Shop", 40)));
        Incident crash = new Incident("Home", "Shop", false, hours(0, 12), 10);

        Plan plan = solve(day(fleet(1, DIESEL), PLACES, drop("A", stop("Shop", 0, 8, 0)))
                .travel(roads)
                .disruptions(new Disruptions(List.of(crash), List.of(), List.of()))
                .build());

        assertThat(all(plan, Activity.Drive.class))
                .extracting(Activity.Drive::to)
                .containsExactly("Mill", "Shop", "Home");
    }

    @Test
    void aClosedStationIsReplacedAndTheCargoStaysAboard() {
        Problem.Builder problem = day(fleet(2, ELECTRIC).latest(12 * HOUR), PLACES, FLOUR);
        Plan morning = solve(problem.build());
        Disruptions closed = new Disruptions(List.of(), List.of(new Closure("Near", hours(7, 24))), List.of());

        Plan plan = replan(problem.disruptions(closed), morning, 6.75);

        assertThat(all(morning, Activity.Charge.class))
                .extracting(Activity.Charge::at)
                .containsOnly("Near");
        assertThat(all(plan, Activity.Charge.class))
                .extracting(Activity.Charge::at)
                .containsOnly("Spare");
        assertThat(plan.vehicles())
                .singleElement()
                .satisfies(day -> assertThat(day.work())
                        .startsWith(
                                morning.vehicles().get(0).work().subList(0, 2).toArray(Activity[]::new)));
    }

    @Test
    void aNewOrderJoinsATruckThatIsUnderWay() {
        Plan morning = solve(day(fleet(2, DIESEL), PLACES, FLOUR).build());
        Order bread = Order.of("Bread", 100, Stop.at("Shop"), Stop.at("Mill"));

        Plan plan = replan(day(fleet(2, DIESEL), PLACES, FLOUR, bread), morning, 6.75);

        assertThat(carrierOf(plan, "Bread")).isEqualTo(carrierOf(morning, "Flour"));
        assertThat(plan.cost().total()).isEqualTo(140);
    }

    @Test
    void ordersStayWithTheirTrucksWhenAnotherIsAdded() {
        Order east = drop("East", stop("Mill", 9, 9, 0));
        Order west = drop("West", stop("West", 9, 9, 0));
        Plan morning = solve(day(fleet(3, DIESEL), PLACES, east, west).build());

        Plan plan = replan(day(fleet(3, DIESEL), PLACES, drop("New", stop("Shop", 9, 9, 0)), west, east), morning, 6);

        assertThat(plan.vehicles()).hasSize(3);
        assertThat(carrierOf(plan, "East")).isEqualTo(carrierOf(morning, "East"));
        assertThat(carrierOf(plan, "West")).isEqualTo(carrierOf(morning, "West"));
    }

    @Test
    void aTruckThatCannotReachAChargerIsNamed() {
        Problem.Builder problem = day(fleet(2, ELECTRIC), PLACES, FLOUR);
        Plan morning = solve(problem.build());
        Disruptions drained = new Disruptions(List.of(), List.of(), List.of(new Setback("F-1", 6.75 * HOUR, 0, 60)));

        Plan plan = replan(problem.disruptions(drained), morning, 6.75);

        assertThat(plan.status().hasFullPlan()).isFalse();
        assertThat(plan.notes()).anyMatch(note -> note.contains("F-1"));
    }
}
