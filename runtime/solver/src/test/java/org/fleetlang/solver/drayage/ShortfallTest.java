package org.fleetlang.solver.drayage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.junit.jupiter.api.Test;

class ShortfallTest {
    private static final double HOUR = Models.HOUR;

    @Test
    void namesTheLoadAndTheTrucksAndHoursThatAreMissing() {
        for (double latest : List.of(12 * HOUR, Models.NEVER)) {
            Plan plan = Models.solve(Models.shuttle(Models.trucks(2).latest(latest), Models.exports(5, 8 * HOUR)));
            assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(plan.vehicles()).hasSize(2);
            assertThat(plan.notes().get(0))
                    .contains(
                            "Exports",
                            "2 of its 5 containers",
                            "manages 1 container",
                            "3 more trucks in fleet Trucks",
                            "6 h of work");
        }
    }

    @Test
    void namesTheStationThatIsFull() {
        Problem problem =
                Models.shuttle(Models.trucks(3).startSoc(0.65).latest(8.25 * HOUR), Models.exports(3, 7 * HOUR));
        Plan plan = Models.solve(problem);
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.notes().get(0)).contains("1 of its 3 containers", "Port, with 1 plug, is full");
    }

    @Test
    void aLoneTruckNamesTheRuleThatStopsIt() {
        Fleet.Builder early = Models.trucks(1).latest(12 * HOUR);
        assertThat(obstacle(Models.trucks(1).startSoc(0.2).latest(12 * HOUR), 7 * HOUR))
                .isEqualTo("the earliest drop is at 07:15, 15 min after its due time");
        assertThat(obstacle(Models.trucks(1).latest(7.5 * HOUR), Models.NEVER))
                .isEqualTo("a day with one container ends at 08:00, but fleet Trucks must be done by 07:30");
        assertThat(obstacle(
                        early.vehicle(Models.TRACTOR.toBuilder().batteryKwh(100).build()), Models.NEVER))
                .contains("from Depot to Port takes 120 kWh", "has 100 kWh");
        assertThat(obstacle(Models.trucks(1).rests(List.of(new RestRule.Every(900, 3000))), Models.NEVER))
                .contains("rest rules", "takes 1 h");
    }

    private static String obstacle(Fleet.Builder fleet, double due) {
        Load load = Models.exports(1, due);
        return new LoneTruck(Models.shuttle(fleet, load), load, 12 * HOUR, () -> false).describe();
    }
}
