package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.Test;

/** Replanning and remedies, on a model small enough to follow by hand. */
class WhatIfTest {
    private static final double H = 3600;
    private static final SolverSettings BRIEF =
            SolverSettings.DEFAULTS.withIterations(300).withThreads(1);
    private static final String DAY = """
            problem delivery
            vehicle Van { battery 100 kWh, consumption 1 kWh/km, speed 60 km/h, payload 1 t }
            fleet Vans { vehicles 2 Van, home Base, depart 08:00 .. 08:00, latest 20:00 }
            costs { vehicle 50 USD, distance 1 USD/km, labor 30 USD/h }
            place Base at (0 km, 0 km)
            place Mill at (30 km, 0 km)
            place Shop at (60 km, 0 km)
            station Near at (60 km, 1 km) { plugs 1, power 60 kW, price 0.2 USD/kWh }
            station Dear at (60 km, 9 km) { plugs 1, power 60 kW, price 0.9 USD/kWh }
            order Flour { weight 600 kg, pickup Mill for 15 min, deliver Shop for 15 min }
            order Post { weight 1 kg, deliver Shop }

            scenario Late { delayed "Vans-1" at 08:20 by 40 min }
            scenario Low { drained "Vans-1" at 08:20 by 20 kWh }
            scenario Flat { drained "Vans-1" at 08:20 by 60 kWh }
            scenario Ghost { delayed "Vans-1" at 12:00 by 5 min }
            scenario Shut { closed Near during 08:40 .. 20:00 }
            scenario Hurry { set Vans.latest 09:00 }
            scenario More { order Bread { weight 300 kg, pickup Shop, deliver Mill } }
            scenario Fewer { cancel Post }
            scenario TooLate { cancel Flour }
            """;

    private final Plan morning = Planner.of(Models.problem(DAY), BRIEF).solve();

    @Test
    void withNoChangeNothingChanges() {
        Plan plan = replan(null, 8.6);
        assertThat(plan.changes()).containsExactly("Nothing changes.");
        assertThat(plan.bound()).isNull();
    }

    @Test
    void aDelayedTruckGoesOnAfterItsDelay() {
        Plan plan = replan("Late", 8.4);
        assertThat(plan.vehicles().get(0).work().get(1).start()).isCloseTo(8.5 * H + 40 * 60, within(0.01));
        assertThat(plan.changes()).anyMatch(change -> change.matches("Vans-1 finishes at .*, 40 min later."));
    }

    @Test
    void aDrainedTruckChargesWhatItLost() {
        assertThat(charged(replan("Low", 8.4))).isCloseTo(charged(morning) + 20, within(0.01));
    }

    @Test
    void aClosedStationIsReplacedAndTheCargoStaysAboard() {
        Plan plan = replan("Shut", 8.6);
        assertThat(plan.vehicles())
                .singleElement()
                .satisfies(day -> assertThat(day.work())
                        .startsWith(
                                morning.vehicles().get(0).work().subList(0, 2).toArray(Activity[]::new)));
        assertThat(plan.changes()).anyMatch(change -> change.startsWith("Vans-1 charges at Dear instead of at Near"));
    }

    @Test
    void newAndCancelledJobsAreListed() {
        assertThat(replan("More", 8.6).changes()).contains("Bread: now served by Vans-1.");
        assertThat(replan("Fewer", 8.6).changes()).contains("Post: no longer served by Vans-1.");
    }

    @Test
    void aTruckThatCannotReachAChargerIsNamed() {
        Plan plan = Planner.of(Models.problem(DAY, "Flat"), BRIEF).replan(morning, 8.4 * H);
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes().get(0))
                .contains("Vans-1 can no longer reach a charger: it has 10 kWh at Mill, and needs 30 kWh");
    }

    @Test
    void aBegunJobThatHasBecomeImpossibleNamesItsTruck() {
        Plan plan = Planner.of(Models.problem(DAY, "Hurry"), BRIEF).replan(morning, 8.6 * H);
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes())
                .anyMatch(note -> note.contains("Vans-1 has begun Flour, but order Flour cannot be served"));
    }

    @Test
    void thePastCannotBeUndone() {
        assertThat(Planner.of(Models.problem(DAY, "TooLate"), BRIEF)
                        .replan(morning, 8.6 * H)
                        .notes()
                        .get(0))
                .contains("what has already happened", "Vans-1 at 08:30", "Flour");
        assertThatThrownBy(() -> replan("Ghost", 9))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("lies after 09:00");
        assertThatThrownBy(() -> Planner.of(Models.problem(DAY, "Late"), BRIEF).solve())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("use fleet replan");
    }

    @Test
    void remediesAreSmallAndEachGivesAPlan() {
        String tight = DAY.replace("latest 20:00", "latest 10:40");
        Plan plan = Planner.of(Models.problem(tight), BRIEF).solve();
        assertThat(plan.status().hasFullPlan()).isFalse();
        assertThat(plan.remedies())
                .extracting(Remedy::change)
                .contains("latest 11:00 for Vans", "a battery of 120 kWh in Van");
        assertThat(Planner.of(Models.problem(tight.replace("100 kWh", "120 kWh")), BRIEF)
                        .solve()
                        .status()
                        .hasFullPlan())
                .isTrue();
    }

    @Test
    void chargeAnywhereLetsAVanReachABookingBeyondItsRange() {
        String bookings = """
                problem bookings
                vehicle Van { battery 100 kWh, consumption 1 kWh/km, speed 60 km/h }
                fleet Vans { vehicles 1 Van, home Base, due 11:00 }
                costs { lateness 6 USD/h }
                place Base at (0 km, 0 km)
                station Halfway at (45 km, 0 km) { power 6000 kW }
                place Far at (90 km, 0 km)
                booking Ride { pickup Far, time 10:00, revenue 50 USD }
                """;
        assertThat(Planner.of(Models.problem(bookings), BRIEF).solve().unserved())
                .hasSize(1);
        Problem anywhere = Models.problem(bookings.replace("problem bookings", "problem bookings { charge anywhere }"));
        Plan plan = Planner.of(anywhere, BRIEF).solve();
        Models.assertValid(anywhere, plan);
        assertThat(plan.cost().total()).isCloseTo(-50 + 6 * (0.5 + 35.0 / 6000), within(0.01));
    }

    private Plan replan(String scenario, double hour) {
        Problem problem = Models.problem(DAY, scenario);
        Plan plan = Planner.of(problem, BRIEF).replan(morning, hour * H);
        Models.assertValid(problem, plan);
        return plan;
    }

    private static double charged(Plan plan) {
        return plan.vehicles().stream()
                .flatMap(day -> day.work().stream())
                .mapToDouble(activity -> activity instanceof Activity.Charge charge ? charge.kwh() : 0)
                .sum();
    }
}
