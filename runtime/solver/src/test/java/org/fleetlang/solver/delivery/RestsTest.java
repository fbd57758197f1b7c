package org.fleetlang.solver.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.delivery.Days.BY_KM;
import static org.fleetlang.solver.delivery.Days.DIESEL;
import static org.fleetlang.solver.delivery.Days.ELECTRIC;
import static org.fleetlang.solver.delivery.Days.HOUR;
import static org.fleetlang.solver.delivery.Days.all;
import static org.fleetlang.solver.delivery.Days.day;
import static org.fleetlang.solver.delivery.Days.drop;
import static org.fleetlang.solver.delivery.Days.fleet;
import static org.fleetlang.solver.delivery.Days.hours;
import static org.fleetlang.solver.delivery.Days.solve;
import static org.fleetlang.solver.delivery.Days.stop;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 45 min are due after 4.5 h. Mid lies 3 h from home, and End 2 h beyond it. */
class RestsTest {
    private static final List<Place> PLACES = places();

    private static List<Place> places(Charger... atMid) {
        return List.of(Place.at("Home", 0, 0), Place.at("Mid", 180, 0, atMid), Place.at("End", 300, 0));
    }

    private static Fleet.Builder toEnd(Vehicle vehicle) {
        return fleet(1, vehicle).finish("End").rests(List.of(new RestRule.Every(0.75 * HOUR, 4.5 * HOUR)));
    }

    private static Plan plan(Fleet.Builder fleet, List<Place> places, Order... orders) {
        return solve(
                day(fleet, places, orders).rates(BY_KM.with(CostTerm.LABOR, 30)).build());
    }

    private static double endOf(Plan plan) {
        List<Activity> day = plan.vehicles().get(0).activities();
        return day.get(day.size() - 1).end();
    }

    @Test
    void threeHoursOfDrivingAndThreeOfServiceNeedNoBreak() {
        Plan plan = plan(toEnd(DIESEL).finish("Mid"), PLACES, drop("A", stop("Mid", 0, 9, 180)));

        assertThat(all(plan, Activity.Rest.class)).isEmpty();
        assertThat(endOf(plan)).isCloseTo(12 * HOUR, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void theBreakComesInTimeAndMovesWithTheRoute(int later) {
        Plan plan = plan(
                toEnd(DIESEL).depart(hours(6 + later, 24)),
                PLACES,
                drop("A", stop("Mid", 9 + later, 9 + later, 0)),
                drop("B", Stop.at("End")));

        assertThat(all(plan, Activity.Rest.class)).singleElement().satisfies(rest -> {
            assertThat(rest.at()).isEqualTo("Mid");
            assertThat(rest.end()).isCloseTo((9.75 + later) * HOUR, within(0.01));
        });
        assertThat(endOf(plan)).isCloseTo((11.75 + later) * HOUR, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"45, 0", "10, 35"})
    void aWaitCountsTowardsTheBreak(double waitMinutes, double restMinutes) {
        Plan plan =
                plan(toEnd(DIESEL).depart(hours(6, 6)), PLACES, drop("A", stop("Mid", 9 + waitMinutes / 60, 24, 0)));

        assertThat(all(plan, Activity.Rest.class).stream()
                        .mapToDouble(Activity::seconds)
                        .sum())
                .isCloseTo(60 * restMinutes, within(0.01));
        assertThat(endOf(plan)).isCloseTo(11.75 * HOUR, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"120, 0", "540, 35"})
    void aChargeCountsTowardsTheBreak(double kw, double restMinutes) {
        Vehicle truck = ELECTRIC.toBuilder().batteryKwh(210).build();

        Plan plan = plan(toEnd(truck), places(Charger.of(1, kw, 0.3)), drop("A", Stop.at("End")));

        assertThat(all(plan, Activity.Rest.class).stream()
                        .mapToDouble(Activity::seconds)
                        .sum())
                .isCloseTo(60 * restMinutes, within(0.01));
        assertThat(plan.cost().total()).isCloseTo(300 + 5.75 * 30 + 90 * 0.3, within(0.01));
    }

    @Test
    void aDriveThatIsTooLongGoesOverAPlaceOnTheWay() {
        Plan plan = plan(toEnd(DIESEL), PLACES, drop("A", Stop.at("End")));

        assertThat(all(plan, Activity.Drive.class))
                .extracting(Activity.Drive::to)
                .containsExactly("Mid", "End");
    }

    @Test
    void theBreakIsTakenEarlyWhereALaterOneWouldMissAWindow() {
        List<Place> places = List.of(
                Place.at("Home", 0, 0), Place.at("Mid", 120, 0), Place.at("Next", 240, 0), Place.at("End", 300, 0));

        Plan plan = plan(
                toEnd(DIESEL).depart(hours(6, 6)),
                places,
                drop("A", stop("Mid", 8.5, 9, 0)),
                drop("B", stop("Next", 10, 11, 0)),
                drop("C", stop("End", 11, 11.8, 0)));

        assertThat(plan.unserved()).isEmpty();
        assertThat(all(plan, Activity.Rest.class)).extracting(Activity.Rest::at).containsExactly("Mid");
    }
}
