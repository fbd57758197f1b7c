package org.fleetlang.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.corridor.Corridors.HOUR;
import static org.fleetlang.solver.corridor.Corridors.TRUCK;
import static org.fleetlang.solver.corridor.Corridors.all;
import static org.fleetlang.solver.corridor.Corridors.charger;
import static org.fleetlang.solver.corridor.Corridors.cold;
import static org.fleetlang.solver.corridor.Corridors.fleet;
import static org.fleetlang.solver.corridor.Corridors.settings;
import static org.fleetlang.solver.corridor.Corridors.solve;
import static org.fleetlang.solver.corridor.Corridors.station;
import static org.fleetlang.solver.corridor.Corridors.twoLegs;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.Test;

/** Each rule on a corridor small enough to work out by hand. A truck alone buys 100 kWh for 30 and is just in time. */
class RulesTest {
    @Test
    void trucksQueueForAPlug() {
        Problem problem = twoLegs(station(1), fleet("F", 3)).build();
        allProve(problem, 3 * 30 + 60 + 120);
        assertThat(solve(problem, settings("uncoordinated", 1)).cost().total()).isCloseTo(270, within(1e-6));
    }

    @Test
    void aChargeIsInterruptedForATruckInAHurry() {
        Problem problem = twoLegs(
                        station(1),
                        fleet("Easy", 1).due(4 * HOUR),
                        fleet("Hurried", 1)
                                .depart(Window.startingAt(0.5 * HOUR))
                                .due(3.5 * HOUR))
                .build();
        allProve(problem, 60);
        assertThat(solve(problem, settings("uncoordinated", 1)).cost().total()).isCloseTo(90, within(1e-6));
    }

    @Test
    void theThirdTruckDrivesAloneWherePlatoonsArePairs() {
        allProve(twoLegs(station(3), fleet("F", 3)).platoon(new Platoon(0.1, 2)).build(), 0.3 * (80 + 80 + 100));
    }

    @Test
    void fiveTrucksSplitIntoPlatoonsOfAtMostFour() {
        allProve(twoLegs(station(5), fleet("F", 5)).platoon(new Platoon(0.1, 4)).build(), 0.3 * 5 * 80);
    }

    @Test
    void aPlatoonRunsAtItsSlowestMembersSpeed() {
        Problem problem = twoLegs(
                        station(2),
                        fleet("Fast", 1).due(9 * HOUR),
                        fleet("Slow", 1)
                                .vehicle(TRUCK.toBuilder().speedKmh(50).build())
                                .due(9 * HOUR))
                .platoon(new Platoon(0.1, Limits.UNLIMITED))
                .build();
        assertThat(all(Activity.Drive.class, allProve(problem, 0.3 * 2 * 80)))
                .allSatisfy(drive -> assertThat(drive.seconds()).isCloseTo(2 * HOUR, within(0.01)));
    }

    @Test
    void chargingCountsAsRest() {
        allProve(
                twoLegs(station(1), fleet("F", 1).rests(List.of(new RestRule.Every(1.5 * HOUR, 1.5 * HOUR))))
                        .build(),
                30 + 30);
        allProve(
                twoLegs(station(1), fleet("F", 1).rests(List.of(new RestRule.Between(1.25 * HOUR, "A", "C"))))
                        .build(),
                30 + 15);
    }

    @Test
    void aTruckWaitsForTheLowTariffWhileItHasTime() {
        Curve tariff = new Curve(List.of(new Curve.Step(0, 0.5), new Curve.Step(2 * HOUR, 0.2)));
        allProve(
                twoLegs(Place.of("B", charger(1, tariff)), fleet("F", 1).due(3.5 * HOUR))
                        .build(),
                50 * 0.5 + 50 * 0.2);
    }

    @Test
    void aPaidDriverStartsLateRatherThanWaitAtAClosedStation() {
        Disruptions closed = new Disruptions(List.of(), List.of(new Closure("B", new Window(0, 4 * HOUR))), List.of());
        allProve(
                twoLegs(station(1), fleet("F", 1).due(9 * HOUR))
                        .rates(new Rates(0, 0, 0, 20, 0, 0, null, 60.0))
                        .disruptions(closed)
                        .build(),
                30 + 3 * 20);
    }

    @Test
    void chargingSlowsDownOnTheCurve() {
        Curve power = new Curve(List.of(new Curve.Step(0, 100), new Curve.Step(0.8, 20)));
        allProve(
                twoLegs(Place.of("B", new Charger(null, 1, power, Curve.constant(0.3))), fleet("F", 1))
                        .build(),
                30 + 0.8 * 60);
    }

    @Test
    void aFullRechargeBuysMoreThanItNeeds() {
        allProve(
                twoLegs(
                                station(1),
                                fleet("F", 1)
                                        .vehicle(TRUCK.toBuilder()
                                                .batteryKwh(150)
                                                .build()))
                        .fullRecharge(true)
                        .build(),
                30);
    }

    @Test
    void aGridCapLowersThePower() {
        Plan plan = search(twoLegs(station(2).withGridKw(50), fleet("F", 1)).build(), 30 + 60);
        assertThat(all(Activity.Charge.class, plan)).allMatch(charge -> charge.kw() == 50);
    }

    @Test
    void theFastChargerIsTakenOnlyByWhoNeedsIt() {
        Place station = Place.of(
                "B",
                new Charger("slow", 2, Curve.constant(50), Curve.constant(0.2)),
                new Charger("fast", 2, Curve.constant(100), Curve.constant(0.4)));
        search(
                twoLegs(station, fleet("Easy", 1).due(9 * HOUR), fleet("Hurried", 1))
                        .build(),
                20 + 40);
    }

    @Test
    void anIncidentSlowsALegAndTheProgramRefusesIt() {
        Disruptions crash =
                new Disruptions(List.of(new Incident("A", "B", false, new Window(0, HOUR), 50)), List.of(), List.of());
        Problem problem = twoLegs(station(1), fleet("F", 1)).disruptions(crash).build();
        assertThat(search(problem, 30 + 30).bound()).isGreaterThan(55);
        assertThatThrownBy(() -> solve(problem, cold("milp")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("milp cannot honour the incident after A");
    }

    @Test
    void tooFewPlugsForTheDeadlinesAreNamedWithNumbers() {
        Plan plan = solve(twoLegs(station(1), fleet("F", 3).latest(4 * HOUR)).build(), settings("search", 50));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes().get(0))
                .contains("3 trucks must take 300 kWh at B, but the plugs there can give at most 200 kWh");
        assertThat(plan.vehicles()).hasSize(2);
    }

    @Test
    void aRestThatMissesTheDeadlineIsNamedWithTheArrival() {
        Problem problem = twoLegs(
                        station(1),
                        fleet("F", 1).latest(3.5 * HOUR).rests(List.of(new RestRule.Between(2 * HOUR, "B", "B"))))
                .build();
        Plan plan = solve(problem, settings("search", 50));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes().get(0)).contains("fleet F", "03:30", "04:00");
    }

    private static Plan search(Problem problem, double cost) {
        Plan plan = solve(problem, settings("search", 300));
        assertThat(plan.cost().total()).as("search").isCloseTo(cost, within(0.01));
        return plan;
    }

    private static Plan allProve(Problem problem, double cost) {
        for (String method : List.of("milp", "benders")) {
            Plan plan = solve(problem, cold(method));
            assertThat(plan.cost().total()).as(method).isCloseTo(cost, within(0.02));
            assertThat(plan.status()).as(method).isEqualTo(Status.OPTIMAL);
        }
        return search(problem, cost);
    }
}
