package org.fleetlang.benchmarks.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.delivery.FixedRoute;
import org.junit.jupiter.api.Test;

/** Routes whose least duration under non-linear charging is published with frvcpy, by Kullman and others. */
class FixedRoutesTest {

    @Test
    void everyRouteGetsItsOptimalDuration() throws Exception {
        Problem problem = withDepotCharger(Instances.read("montoya", "fixed-routes/tc0c40s8cf0.xml"));
        JsonNode routes = new ObjectMapper()
                .readTree(Shared.path("benchmarks/fixed-routes/routes.json").toFile());
        FixedRoute scheduler = new FixedRoute(problem);
        PlanChecker checker = new PlanChecker(problem);

        assertThat(routes).hasSize(133);
        for (Map.Entry<String, JsonNode> route : routes.properties()) {
            VehicleDay day = scheduler
                    .schedule(problem.fleets().get(0).name(), orders(route.getValue()))
                    .orElseThrow();

            assertThat(checker.check(List.of(day)).drivable())
                    .as(route.getKey())
                    .isTrue();
            assertThat(day.work().stream().mapToDouble(Activity::seconds).sum() / 3600)
                    .as(route.getKey())
                    .isCloseTo(route.getValue().get("obj").asDouble(), within(1e-5));
        }
    }

    private static List<String> orders(JsonNode route) {
        List<String> orders = new ArrayList<>();
        route.get("route").forEach(node -> orders.add("O" + node.asInt()));
        return orders.subList(1, orders.size() - 1);
    }

    /** The published values assume a charger of the fastest type at the depot. */
    private static Problem withDepotCharger(Problem problem) {
        Charger fastest = problem.places().stream()
                .flatMap(place -> place.chargers().stream())
                .max(Comparator.comparingDouble(charger -> charger.powerKw().max()))
                .orElseThrow();
        String depot = problem.fleets().get(0).home();
        List<Place> places = problem.places().stream()
                .map(place -> place.name().equals(depot)
                        ? new Place(depot, place.position(), List.of(fastest), place.gridKw())
                        : place)
                .toList();
        return problem.toBuilder().places(places).build();
    }
}
