package org.fleetlang.model.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.model.Samples.H;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Place;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Samples;
import org.fleetlang.model.Travel;
import org.fleetlang.model.TravelMatrix;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.junit.jupiter.api.Test;

class PhysicsTest {
    private static final Curve RUSH = new Curve(List.of(new Curve.Step(7 * H, 30), new Curve.Step(9 * H, 90)));
    private static final Curve TAPER = new Curve(List.of(new Curve.Step(0, 100), new Curve.Step(0.8, 20)));

    @Test
    void speedIsTheLowerOfVehicleAndTrafficAndRepeatsDaily() {
        Link link = new Link(0, 1, 60, null, RUSH, List.of());
        assertThat(link.seconds(0, 60)).isCloseTo(H, within(1e-6));
        assertThat(link.seconds(6.5 * H, 60)).isCloseTo(1.5 * H, within(1e-6));
        assertThat(link.seconds(30.5 * H, 60)).isCloseTo(1.5 * H, within(1e-6));
    }

    @Test
    void aFixedTimeYieldsOnlyToAnIncident() {
        assertThat(new Link(0, 1, 60, 0.5 * H, RUSH, List.of()).seconds(8 * H, 10))
                .isEqualTo(0.5 * H);
        Incident blocked = new Incident("A", "B", false, new Window(8.25 * H, 9 * H), 0);
        assertThat(new Link(0, 1, 60, 0.5 * H, RUSH, List.of(blocked)).seconds(8 * H, 10))
                .isCloseTo(1.25 * H, within(1e-6));
    }

    @Property(tries = 300, seed = "1")
    void leavingLaterNeverArrivesEarlier(
            @ForAll @DoubleRange(max = 200_000) double start, @ForAll @DoubleRange(max = 9000) double delay) {
        Link link =
                new Link(0, 1, 150, null, RUSH, List.of(new Incident("A", "B", false, new Window(8 * H, 11 * H), 5)));
        assertThat(delay + link.seconds(start + delay, 80)).isGreaterThanOrEqualTo(link.seconds(start, 80) - 1e-6);
    }

    @Test
    void chargingFollowsTheLowerCurveAndTheTariffAndStopsWhenFull() {
        Vehicle vehicle = Samples.TRUCK.toBuilder().powerKw(TAPER).build();
        Curve tariff = new Curve(List.of(new Curve.Step(0, 0.1), new Curve.Step(0.5 * H, 1)));
        Charging.Session session =
                new Charging(vehicle, new Charger(null, 1, Curve.constant(60), tariff)).during(20, 0, 5 * H);
        assertThat(session.kwh()).isCloseTo(80, within(1e-9));
        assertThat(session.seconds()).isCloseTo(2 * H, within(1e-6));
        assertThat(session.cost()).isCloseTo(3 + 50, within(1e-9));
    }

    @Property(tries = 300, seed = "1")
    void chargingForTheTimeThatALevelTakesReachesIt(
            @ForAll @DoubleRange(max = 100) double level, @ForAll @DoubleRange(max = 100) double target) {
        Charging charging = new Charging(Samples.TRUCK, new Charger(null, 1, TAPER, RUSH), 70);
        assertThat(charging.during(
                                level,
                                6.9 * H,
                                charging.upTo(level, target, 6.9 * H).seconds())
                        .kwh())
                .isCloseTo(Math.max(0, target - level), within(1e-6));
    }

    @Test
    void geoPlacesLieOnGreatCirclesTimesTheDetour() {
        List<Place> places = List.of(
                new Place("Equator", new Position.Geo(0, 0), List.of(), 1),
                new Place("Pole", new Position.Geo(90, 45), List.of(), 1));
        Network network = new Network(Problem.builder(ProblemKind.DELIVERY)
                .places(places)
                .travel(new Travel(List.of(), List.of(), null, 2, null))
                .build());
        assertThat(network.km(0, 1)).isCloseTo(2 * 10_007.6, within(0.2));
    }

    @Test
    void aPathGoesRoundAPairThatTheMatrixLeavesOut() {
        double no = Double.POSITIVE_INFINITY;
        TravelMatrix matrix =
                new TravelMatrix(List.of("C", "B", "A"), new double[][] {{0, 9, 9}, {2, 0, 9}, {no, 3, 0}}, null);
        Network network = new Network(Problem.builder(ProblemKind.DELIVERY)
                .places(List.of(Place.of("A"), Place.of("B"), Place.of("C")))
                .travel(new Travel(List.of(), List.of(), matrix, 1, null))
                .build());
        assertThat(network.link(0, 2)).isNull();
        assertThat(PathTree.shortest(network, 0).linksTo(2))
                .extracting(Link::km)
                .containsExactly(3.0, 2.0);
    }
}
