package org.fleetlang.solver.drayage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Window;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.junit.jupiter.api.Test;

class ReplanTest {
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void replanningAnUnchangedDayKeepsItsCost(@ForAll long seed) {
        RandomModels models = new RandomModels(seed, 3, 16);
        Problem problem = models.problem(3, 5, models.chance(0.3));
        Plan plan = Models.solve(problem, "columns", 20);
        Assume.that(plan.status().hasFullPlan());
        Plan again = Models.planner(problem, "columns", 20).replan(plan, models.time(0.3));
        assertThat(Models.cost(again)).isBetween(plan.bound() - 1e-3, Models.cost(plan) + 1e-6);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void replanningAfterAClosureAndADelayGivesADrivableDay(@ForAll long seed) {
        RandomModels models = new RandomModels(seed, 3, 20);
        Problem problem = models.problem(3, 5, models.chance(0.3));
        Plan plan = Models.solve(problem, "columns", 10);
        Assume.that(plan.status().hasFullPlan());
        Disruptions closed = models.withClosure(problem).disruptions();
        Problem changed = problem.toBuilder()
                .disruptions(new Disruptions(
                        closed.incidents(), closed.closures(), List.of(new Setback("F-1", models.time(0.1), 1000, 5))))
                .build();
        Plan again = Models.planner(changed, "columns", 10).replan(plan, models.time(0.15));
        assertThat(new PlanChecker(changed).check(again.vehicles()).drivable()).isTrue();
        assertThat(again.status().hasFullPlan() || !again.notes().isEmpty()).isTrue();
    }

    @Test
    void trucksGoAroundAnIncidentAndAClosure() {
        Problem problem = Models.harbor(5, 3, 8);
        Window morning = new Window(7 * Models.HOUR, 12 * Models.HOUR);
        Problem changed = problem.toBuilder()
                .disruptions(new Disruptions(
                        List.of(new Incident("Depot", "Midway", true, morning, 5)),
                        List.of(new Closure("Port", morning)),
                        List.of()))
                .build();
        Plan plan = Models.planner(changed, "columns", 30).replan(Models.solve(problem), morning.from());
        assertThat(new PlanChecker(changed).check(plan.vehicles()).valid()).isTrue();
        assertThat(plan.vehicles().stream().flatMap(day -> day.activities().stream()))
                .anyMatch(activity ->
                        activity instanceof Activity.Drive drive && drive.to().equals("North"));
    }

    @Test
    void aTruckThatCanNoLongerBeOnTimeIsNamed() {
        Problem problem = Models.shuttle(Models.trucks(1).latest(14 * Models.HOUR), Models.exports(1, 7 * Models.HOUR));
        Setback delay = new Setback("Trucks-1", 6.5 * Models.HOUR, 1800, 0);
        Problem changed = problem.toBuilder()
                .disruptions(new Disruptions(List.of(), List.of(), List.of(delay)))
                .build();
        Plan plan = Models.planner(changed, "columns", 30).replan(Models.solve(problem), 6.5 * Models.HOUR);
        assertThat(plan.status().hasFullPlan()).isFalse();
        assertThat(plan.notes())
                .anyMatch(note -> note.contains("Trucks-1, at Port") && note.contains("Exports, due at 07:00"));
    }

    @Test
    void cancelledContainersAreLeftWhereTheyAre() {
        Problem problem = Models.shuttle(Models.trucks(1).latest(18 * Models.HOUR), Models.exports(3, Models.NEVER));
        Problem fewer = problem.toBuilder()
                .loads(List.of(Models.exports(1, Models.NEVER)))
                .build();
        Plan plan = Models.solve(problem);
        Plan again = Models.planner(fewer, "columns", 30)
                .replan(plan, plan.vehicles().get(0).work().get(0).start() + 900);
        assertThat(new PlanChecker(fewer).check(again.vehicles()).valid()).isTrue();
    }

    @Test
    void aNewLoadLeavesOtherTrucksAlone() {
        Problem problem = Models.shuttle(Models.trucks(4).latest(14 * Models.HOUR), Models.exports(3, 7 * Models.HOUR));
        Plan plan = Models.solve(problem);
        Load more = Load.of("Rush", 1, "Depot", "Port", 8 * Models.HOUR);
        Plan again = Models.planner(
                        problem.toBuilder()
                                .loads(List.of(problem.loads().get(0), more))
                                .build(),
                        "columns",
                        30)
                .replan(plan, 6.5 * Models.HOUR);
        assertThat(again.vehicles()).hasSize(4).containsAll(plan.vehicles());
    }
}
