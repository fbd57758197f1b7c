package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.solver.delivery.Days.DIESEL;
import static org.fleetlang.solver.delivery.Days.ELECTRIC;
import static org.fleetlang.solver.delivery.Days.ONE_THREAD;
import static org.fleetlang.solver.delivery.Days.all;
import static org.fleetlang.solver.delivery.Days.day;
import static org.fleetlang.solver.delivery.Days.drop;
import static org.fleetlang.solver.delivery.Days.fleet;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.Days.stop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Stop;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    private static final List<Place> PLACES =
            List.of(Place.at("Home", 0, 0), Place.at("East", 30, 0), Place.at("West", -30, 0), Place.at("Far", 0, 80));

    private static Problem threeCauses(double weightKg, double closesAt, double batteryKwh) {
        return day(
                        fleet(3, ELECTRIC.toBuilder().batteryKwh(batteryKwh).build()),
                        PLACES,
                        Order.of("Heavy", weightKg, null, Stop.at("East")),
                        drop("Early", stop("West", 6, closesAt, 0)),
                        drop("Distant", Stop.at("Far")))
                .build();
    }

    private static String reason(Plan plan, String job) {
        return plan.unserved().stream()
                .filter(entry -> entry.job().equals(job))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    @Test
    void eachImpossibleOrderGetsItsOwnCauseWithNumbers() {
        Plan plan = solve(threeCauses(12_000, 6.25, 100));

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.unserved()).hasSize(3).allMatch(Unserved::impossible);
        assertThat(reason(plan, "Heavy")).contains("12 t", "10 t");
        assertThat(reason(plan, "Early")).contains("06:30", "06:15");
        assertThat(reason(plan, "Distant")).contains("range", "80 kWh");
    }

    @Test
    void removingACauseGetsThatOrderServed() {
        assertThat(solve(threeCauses(9000, 6.25, 100)).unserved())
                .extracting(Unserved::job)
                .containsExactly("Early", "Distant");
        assertThat(solve(threeCauses(12_000, 7, 100)).unserved())
                .extracting(Unserved::job)
                .containsExactly("Heavy", "Distant");
        assertThat(solve(threeCauses(12_000, 6.25, 200)).unserved())
                .extracting(Unserved::job)
                .containsExactly("Heavy", "Early");
    }

    @Test
    void twoPaidOrdersAtOneTimeAreAShortageOfTrucks() {
        Plan plan = solve(day(
                        fleet(1, DIESEL),
                        PLACES,
                        new Order("A", 0, stop("East", 9, 9, 0), null, null, null, 100.0),
                        new Order("B", 0, stop("West", 9, 9, 0), null, null, null, 90.0))
                .build());

        assertThat(plan.unserved()).singleElement().satisfies(entry -> {
            assertThat(entry.job()).isEqualTo("B");
            assertThat(entry.impossible()).isFalse();
            assertThat(entry.reason()).contains("possible alone", "too few trucks");
        });
    }

    @Test
    void anOrderThatDoesNotPaySaysWhatItEarnsAndCosts() {
        Plan plan = solve(day(fleet(1, DIESEL), PLACES, new Order("Cheap", 0, null, Stop.at("East"), null, null, 25.0))
                .build());

        assertThat(reason(plan, "Cheap")).contains("25.00 USD", "60.00 USD");
    }

    @Test
    void ordersThatPayOnlyTogetherAreServed() {
        Order[] orders = IntStream.range(0, 4)
                .mapToObj(i -> new Order("O" + i, 0, null, Stop.at("Far"), null, null, 50.0))
                .toArray(Order[]::new);

        assertThat(solve(day(fleet(2, DIESEL), PLACES, orders).build()).cost().total())
                .isEqualTo(160 - 200);
    }

    @Test
    void provedImpossibleIsToldFromNoPlaceFound() {
        List<Order> orders = new ArrayList<>();
        IntStream.range(0, 10).forEach(i -> orders.add(Order.of("O" + i, 2500, null, Stop.at("East"))));
        orders.add(Order.of("Heavy", 11_000, null, Stop.at("East")));

        Plan plan = solve(day(fleet(2, DIESEL), PLACES).orders(orders).build());

        assertThat(all(plan, Activity.Deliver.class)).hasSize(8);
        assertThat(plan.unserved()).hasSize(3);
        assertThat(plan.unserved())
                .filteredOn(Unserved::impossible)
                .extracting(Unserved::job)
                .containsExactly("Heavy");
        assertThat(plan.unserved())
                .filteredOn(entry -> !entry.impossible())
                .allSatisfy(entry -> assertThat(entry.reason()).contains("all 2 of F", "found no place"));
    }

    @Test
    void aFullFleetIsNeverCalledInfeasible() {
        Order[] orders = {drop("A", stop("East", 9, 9, 0)), drop("B", stop("West", 9, 9, 0))};

        assertThat(solve(day(fleet(1, DIESEL), PLACES, orders).build()).status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void oneUnreachableOrderAmongFiftyIsNamedWithoutASearch() {
        List<Order> orders = new ArrayList<>();
        IntStream.range(0, 50).forEach(i -> orders.add(drop("O" + i, Stop.at("East"))));
        orders.add(25, drop("Hidden", Stop.at("Far")));

        Plan plan = solve(day(fleet(2, ELECTRIC), PLACES).orders(orders).build(), ONE_THREAD.withIterations(1));

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.unserved()).extracting(Unserved::job).containsExactly("Hidden");
    }

    @Test
    void aWindowThatClosesWhileTheTruckMustChargeIsProvedImpossible() {
        List<Place> places = List.of(
                Place.at("Home", 0, 0), Place.at("Plug", 80, 0, Charger.of(1, 20, 0)), Place.at("Shop", 120, 0));

        Plan plan = solve(day(fleet(1, ELECTRIC), places, drop("A", stop("Shop", 6, 8.5, 0)))
                .build());

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(reason(plan, "A")).contains("1 h of charging", "09:00", "08:30");
    }
}
