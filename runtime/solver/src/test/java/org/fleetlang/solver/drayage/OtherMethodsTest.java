package org.fleetlang.solver.drayage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.ExportFormat;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.junit.jupiter.api.Test;

class OtherMethodsTest {
    @Test
    void slblrComesWithinOnePercentOfTheHarborOptimum() {
        Plan plan = Models.solve(Models.harbor(5, 3, 8), "slblr", 300);
        assertThat(Models.cost(plan)).isBetween(515.49, 515.5 * 1.01);
        assertThat(plan.bound()).isBetween(490.0, 515.5);
    }

    @Test
    void shortestPathTakesNoDetourAndClaimsNoBound() {
        Plan plan = Models.solve(Models.harbor(15, 8, 24), "shortest-path", 20);
        assertThat(Models.cost(plan)).isGreaterThanOrEqualTo(1531 - 0.005);
        assertThat(plan.bound()).isNull();
        assertThat(plan.vehicles().stream().flatMap(day -> day.activities().stream()))
                .noneMatch(activity -> activity instanceof Activity.Drive drive
                        && List.of("North", "South").contains(drive.to()));
    }

    @Test
    void methodsThatCannotShareAGridRefuseIt() {
        Problem problem =
                Models.shuttle(Models.trucks(1).latest(12 * Models.HOUR), Models.exports(1, Models.NEVER)).toBuilder()
                        .places(List.of(
                                Place.of("Depot"), new Place("Port", null, List.of(Charger.of(2, 400, 0.25)), 420)))
                        .build();
        for (String method : List.of("milp", "slblr")) {
            assertThatThrownBy(() -> Models.solve(problem, method, 1))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("the grid cap of station Port");
        }
    }

    @Test
    void theExportNamesTrucksMovesAndTimes() throws IOException {
        StringWriter out = new StringWriter();
        Models.planner(
                        Models.shuttle(Models.trucks(1).latest(9 * Models.HOUR), Models.exports(1, Models.NEVER)),
                        "milp",
                        1)
                .export(ExportFormat.LP, out);
        assertThat(out.toString()).contains("drive_Depot_Port_Exports_0600", "containers_Exports");
    }

    @Test
    void theExportNeedsALastStep() {
        Planner planner = Models.planner(Models.shuttle(Models.trucks(1), Models.exports(1, Models.NEVER)), "milp", 1);
        assertThatThrownBy(() -> planner.export(ExportFormat.LP, new StringWriter()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("give it a latest time");
    }
}
