package org.fleetlang.model.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.model.Samples.H;
import static org.fleetlang.model.Samples.corridor;
import static org.fleetlang.model.Samples.delivery;
import static org.fleetlang.model.Samples.drayage;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Road;
import org.fleetlang.model.Samples;
import org.fleetlang.model.Samples.Sample;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScreeningTest {
    @ParameterizedTest
    @MethodSource("org.fleetlang.model.Samples#all")
    void findsNothingWhereThereIsAPlan(Sample sample) {
        assertThat(reasons(sample)).isEmpty();
    }

    @Test
    void eachImpossibleOrderGetsItsOwnCauseUntilThatIsRemoved() {
        List<Order> orders = List.of(
                Order.of("Heavy", 1500, null, Stop.at("Shop")),
                Order.of("Soon", 1, null, new Stop("Shop", new Window(0, 600), 0)),
                Order.of("Remote", 0, null, Stop.at("Far")));
        Sample sample = delivery()
                .with(p -> p.orders(orders)
                        .places(List.of(
                                Place.at("Base", 0, 0),
                                Place.at("Shop", 30, 0, Charger.of(1, 50, 0)),
                                Place.at("Far", 130, 0))));
        String heavy = "order Heavy cannot be served: it weighs 1.5 t, but the payload of F is 1 t";
        String soon =
                "order Soon cannot be served: a vehicle of F gets to Shop at 00:30 at the earliest, 20 min after the last allowed time of 00:10";
        String remote =
                "order Remote cannot be served: Far is beyond the range of F: the 100 km from Shop to Far need 100 kWh, but at most 90 kWh can be used from Shop";
        assertThat(reasons(sample)).containsExactly(heavy, soon, remote);
        assertThat(reasons(sample.withFleet(
                        f -> f.vehicle(Samples.TRUCK.toBuilder().payloadKg(2000).build()))))
                .containsExactly(soon, remote);
        assertThat(reasons(sample.with(p -> p.rates(Rates.NONE.with(CostTerm.LATENESS, 1)))))
                .containsExactly(heavy, remote);
        assertThat(reasons(sample.withPlace(Place.at("Far", 115, 0, Charger.of(1, 50, 0)))))
                .containsExactly(heavy, soon);
    }

    @Test
    void namesTheRoadThatIsBeyondRangeOrMissing() {
        Sample far = drayage().with(p -> p.loads(List.of(Load.of("L", 1, "Port", "Far", Samples.NEVER))));
        assertThat(reasons(far.with(p -> p.travel(
                        Travel.on(List.of(Road.between("Depot", "Port", 20), Road.between("Port", "Far", 70)))))))
                .containsExactly(
                        "load L cannot be served: Far is beyond the range of F: the 70 km from Port to Far need 105 kWh, but at most 90 kWh can be used from Port");
        assertThat(reasons(far.with(p -> p.travel(Travel.on(List.of(Road.between("Depot", "Port", 20)))))))
                .containsExactly("load L cannot be served: no road leads from Port to Far");
    }

    @Test
    void aCorridorFindingIsFatal() {
        Sample sample = corridor().withPlace(Place.of("Mid"));
        assertThat(Screening.of(sample.problem())).singleElement().matches(Finding::fatal);
        assertThat(reasons(sample))
                .containsExactly(
                        "fleet F cannot drive from West to East: the 120 km need 108 kWh even in a platoon, but Truck can use at most 90 kWh");
        assertThat(reasons(corridor().withFleet(f -> f.latest(2 * H))))
                .containsExactly(
                        "fleet F cannot reach East by 02:00: 2 h of driving and 18 min of charging end at 02:18 at the earliest");
        assertThat(reasons(corridor().withFleet(f -> f.rests(List.of(new RestRule.Every(60, 0.5 * H))))))
                .hasSize(2)
                .contains("fleet F must rest every 30 min, but the leg from West to Mid takes 1 h");
    }

    private static List<String> reasons(Sample sample) {
        return Screening.of(sample.problem()).stream().map(Finding::reason).toList();
    }
}
