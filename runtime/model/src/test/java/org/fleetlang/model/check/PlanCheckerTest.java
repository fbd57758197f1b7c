package org.fleetlang.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.model.Samples.H;
import static org.fleetlang.model.Samples.bookings;
import static org.fleetlang.model.Samples.charge;
import static org.fleetlang.model.Samples.corridor;
import static org.fleetlang.model.Samples.delivery;
import static org.fleetlang.model.Samples.drayage;
import static org.fleetlang.model.Samples.drive;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Samples;
import org.fleetlang.model.Samples.Sample;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.VehicleDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound plans pass at the cost worked out by hand, and each damage to one is named with its vehicle, time and amount. */
class PlanCheckerTest {
    @ParameterizedTest
    @MethodSource("org.fleetlang.model.Samples#all")
    void soundPlansPassAtTheirCost(Sample sample) {
        Verdict verdict = check(sample);
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.cost().total()).isCloseTo(sample.cost(), within(1e-9));
        assertThat(verdict.cost().terms().values().stream()
                        .mapToDouble(term -> term)
                        .sum())
                .isCloseTo(sample.cost(), within(1e-9));
    }

    @Test
    void travel() {
        assertBroken(
                corridor().replacing(0, 2, drive("Mid", "East", 1.5, 2.25)),
                "F-1 at 01:30: the drive from Mid to East takes 1 h, but is given 15 min less [travel]");
        assertBroken(
                drayage().replacing(0, 0, drive("Depot", "Far", 6, 6.5)),
                "F-1 at 06:00: no single road leads from Depot to Far [travel]",
                "F-1 at 06:30: starts an activity at Port, but is at Far [sequence]",
                "F-1 at 06:30: the charge at Port gives 0 kWh, not 20 kWh [charging]");
        assertBroken(
                bookings()
                        .with(p -> p.disruptions(new Disruptions(
                                List.of(new Incident("A", "Depot", false, new Window(10.25 * H, 10.75 * H), 30)),
                                List.of(),
                                List.of()))),
                "F-1 at 10:15: the drive from A to Depot takes 1 h 15 min, but is given 15 min less [travel]");
    }

    @Test
    void battery() {
        assertBroken(
                corridor().replacing(1, 1),
                "F-2 at 02:30: reaches East 24 kWh below its lowest level of 10 kWh [battery]");
        assertBroken(
                delivery().withFleet(f -> f.reserveSoc(0.2)),
                "F-1 at 01:15: ends 2.5 kWh below its reserve of 20 kWh [battery]");
    }

    @Test
    void charging() {
        assertBroken(
                corridor().replacing(0, 1, charge("Mid", 1, 1.5, 40)),
                "F-1 at 01:00: the charge at Mid gives 30 kWh, not 40 kWh [charging]");
        assertBroken(
                bookings().with(p -> p.fullRecharge(true)),
                "F-1 at 09:45: the charge at A stops 30 kWh short of a full battery [charging]");
        assertBroken(
                delivery().replacing(0, 0, charge("Base", 0, 0, 0), drive("Base", "Shop", 0, 0.5)),
                "F-1 at 00:00: charges at Base, which has no charger [charging]");
        assertBroken(
                corridor().replacing(0, 1, new Activity.Charge("Mid", H, 1.5 * H, 30, null, 60.0)),
                "F-1 at 01:00: charges at Mid with 60 kW, but a lower power must be above zero and needs a grid cap [charging]");
    }

    @Test
    void bookingsChargeOnlyAfterAPickupUnlessAnywhere() {
        Sample early = bookings().replacing(0, 2).replacing(0, 0, drive("Depot", "A", 8, 9), charge("A", 9, 9.5, 30));
        assertBroken(early, "F-1 at 09:00: charges at A, where it has not just picked up [charging]");
        assertBroken(early.with(p -> p.chargeAnywhere(true)));
    }

    @Test
    void stations() {
        assertBroken(
                corridor().withPlace(Place.of("Mid", Charger.of(1, 60, 0.5))),
                "F-2 at 01:00: takes plug number 2 at Mid, which has 1 [plugs]");
        assertBroken(
                corridor().withPlace(Place.of("Mid", Charger.of(2, 60, 0.5)).withGridKw(100)),
                "F-2 at 01:00: takes Mid 20 kW over its grid cap of 100 kW [grid]");
        assertBroken(
                bookings()
                        .with(p -> p.disruptions(new Disruptions(
                                List.of(), List.of(new Closure("A", new Window(10 * H, 12 * H))), List.of()))),
                "F-1 at 10:00: charges at A for 15 min while it is closed [closure]");
    }

    @Test
    void aPlugIsFreeTheMomentItIsLeft() {
        assertBroken(corridor()
                .withPlace(Place.of("Mid", Charger.of(1, 60, 0.5)))
                .replacing(1, 2, drive("Mid", "East", 2, 3))
                .replacing(1, 1, charge("Mid", 1.5, 2, 30)));
    }

    @Test
    void aLowerPowerKeepsASiteUnderItsCap() {
        Activity slow = new Activity.Charge("Mid", H, 2 * H, 40, null, 40.0);
        assertBroken(corridor()
                .withPlace(Place.of("Mid", Charger.of(2, 60, 0.5)).withGridKw(100))
                .replacing(1, 2, drive("Mid", "East", 2, 3))
                .replacing(1, 1, slow));
    }

    @Test
    void platoons() {
        assertBroken(
                corridor().replacing(1, 0, drive("West", "Mid", 0, 1)),
                "F-1 at 00:00: platoon P from West has no second member [platoon]");
        assertBroken(
                corridor().with(p -> p.platoon(new Platoon(0.1, 1))),
                "F-1 at 00:00: platoon P from West has 2 members, but may have 1 [platoon]");
        assertBroken(
                corridor().with(p -> p.platoon(null)),
                "F-1 at 00:00: platoon P from West is not allowed: the model has no platoons [platoon]");
        assertThat(described(corridor().replacing(1, 0, new Activity.Drive("West", "Mid", 5, H + 5, "P"))))
                .contains(
                        "F-1 at 00:00: platoon P from West does not leave together: its members start 5 s apart [platoon]");
    }

    @Test
    void rests() {
        assertThat(described(corridor()
                        .withFleet(f -> f.rests(List.of(new RestRule.Between(0.75 * H, "West", "East"))))))
                .hasSize(2)
                .contains("F-1 at 01:30: rests 15 min less than the 45 min due from West to East [rest]");
        assertBroken(delivery().withFleet(f -> f.rests(List.of(new RestRule.Every(0.25 * H, 0.5 * H)))));
        assertBroken(
                delivery().withFleet(f -> f.rests(List.of(new RestRule.Every(0.5 * H, 0.75 * H)))),
                "F-1 at 01:15: reaches Base after driving 15 min more than the 45 min allowed without a rest of 30 min [rest]");
    }

    @Test
    void theWorkingDay() {
        assertBroken(
                bookings().withFleet(f -> f.depart(Window.startingAt(8.5 * H))),
                "F-1 at 08:00: starts 30 min before its departure time of 08:30 [departure]");
        assertBroken(
                bookings().withFleet(f -> f.depart(new Window(6 * H, 7 * H))),
                "F-1 at 08:00: leaves 1 h after its departure window closes [departure]");
        assertBroken(
                bookings().withFleet(f -> f.latest(11 * H)),
                "F-1 at 11:15: ends 15 min after its latest time of 11:00 [finish]");
        assertBroken(
                bookings().withFleet(f -> f.due(11 * H)),
                "F-1 at 11:15: ends 15 min after its due time of 11:00, and lateness has no rate [finish]");
        assertBroken(
                bookings().replacing(0, 3),
                "F-1 at 10:15: ends at A, not at Depot [finish]",
                "F-1 at 09:45: ends its day with a charge [finish]");
        assertBroken(
                bookings().replacing(0, 3, drive("A", "Depot", 10, 11)),
                "F-1 at 10:00: starts an activity 15 min before the one before it ends [sequence]");
    }

    @Test
    void theStepGrid() {
        assertBroken(
                drayage().replacing(0, 4, new Activity.Deliver("Depot", "L", 7.6 * H, 7.85 * H)),
                "F-1 at 07:36: starts an activity off the grid of 15 min [step]");
        assertBroken(
                drayage().replacing(0, 1, charge("Port", 6.5, 6.6, 20)),
                "F-1 at 06:30: the charge at Port takes 6 min, which is not whole steps [step]");
    }

    @Test
    void windows() {
        assertBroken(
                drayage().with(p -> p.rates(Rates.NONE)),
                "F-1 at 07:45: drops the last container of L 15 min after its due time of 07:30, and lateness has no rate [window]");
        assertBroken(
                bookings().replacing(0, 1, new Activity.Pickup("A", "B", 9 * H, 9 * H)),
                "F-1 at 09:00: the pickup of B misses its time of 09:45 by 45 min [window]");
        Sample early = delivery()
                .with(p -> p.orders(List.of(
                        Order.of("Out", 500, null, new Stop("Shop", new Window(H, 2 * H), 0.25 * H)),
                        delivery().problem().orders().get(1))));
        assertBroken(
                early, "F-1 at 00:30: the delivery of Out starts 30 min before its window opens at 01:00 [window]");
        Verdict priced = check(early.with(p -> p.rates(Rates.NONE.with(CostTerm.EARLINESS, 10))));
        assertThat(priced.cost().term(CostTerm.EARLINESS)).isEqualTo(5);
        assertThat(priced.delays()).containsExactly(new Delay("Out", "F-1", 0.5 * H, -0.5 * H));
    }

    @Test
    void cargo() {
        assertBroken(
                delivery()
                        .replacing(0, 2)
                        .replacing(
                                0,
                                0,
                                drive("Base", "Shop", 0, 0.5),
                                new Activity.Pickup("Shop", "Back", 0.5 * H, 0.5 * H)),
                "F-1 at 00:30: is 500 kg over its payload of 1 t after picking up Back [payload]");
        assertBroken(
                drayage().replacing(0, 2),
                "F-1 at 07:45: the delivery of L comes while it is not aboard [service]",
                "L is not served, and has no revenue that would make it optional [unserved]");
        assertThat(described(drayage().replacing(0, 4)))
                .contains("F-1 at 07:30: ends its day with L still aboard [finish]");
        assertBroken(
                bookings().replacing(0, 1, new Activity.Pickup("A", "X", 9.75 * H, 9.75 * H)),
                "F-1 at 09:45: the pickup of X is not in the model [service]");
    }

    @Test
    void anOptionalLoadGoesWholeOrNotAtAll() {
        Sample sample = drayage()
                .with(p ->
                        p.loads(List.of(new Load("L", 2, "Port", "Depot", 0, Samples.NEVER, 600, null, null, 50.0))));
        assertBroken(sample, "only 1 of the 2 containers of L are hauled [service]");
        assertBroken(sample.withDays(List.of()));
    }

    @Test
    void aPartialPlanIsDrivableButNotValid() {
        Verdict verdict = check(drayage()
                .with(p ->
                        p.loads(List.of(new Load("L", 3, "Port", "Depot", 0, Samples.NEVER, 600, null, null, null)))));
        assertThat(verdict.drivable()).isTrue();
        assertThat(verdict.valid()).isFalse();
        assertThat(verdict.missing()).isEqualTo(2);
    }

    @Test
    void fleets() {
        assertBroken(corridor().withFleet(f -> f.count(1)), "F uses 2 vehicles, but has 1 [fleet]");
        assertBroken(corridor().withFleet(f -> f.count(3)), "only 2 of the 3 vehicles of F drive to East [unserved]");
        assertBroken(
                bookings().withDays(List.of(new VehicleDay("G-1", "G", List.of()))),
                "G-1: belongs to G, which is no fleet of the model [fleet]");
    }

    @Test
    void setbacksTakeEffectOnceTheActivityUnderWayEnds() {
        assertBroken(
                corridor()
                        .with(p -> p.disruptions(
                                new Disruptions(List.of(), List.of(), List.of(new Setback("F-2", 0.5 * H, 600, 10))))),
                "F-2 at 01:00: goes on 10 min before its delay is over [setback]",
                "F-2 at 02:30: reaches East 4 kWh below its lowest level of 10 kWh [battery]");
    }

    @Test
    void claims() {
        Sample sample = corridor();
        Function<Plan, List<String>> faults = plan -> new PlanChecker(sample.problem())
                .check(plan).violations().stream().map(Violation::message).toList();
        assertThat(faults.apply(plan(sample, Status.OPTIMAL, 82, 82))).isEmpty();
        assertThat(faults.apply(plan(sample, Status.FEASIBLE, 80, 70)))
                .containsExactly("the plan says that it costs 80.00 USD, but it costs 82.00 USD");
        assertThat(faults.apply(plan(sample, Status.FEASIBLE, 82, 90)))
                .containsExactly("the lower bound of 90.00 USD lies above the plan's cost of 82.00 USD");
        assertThat(faults.apply(plan(sample, Status.OPTIMAL, 82, 70)))
                .containsExactly(
                        "the plan says optimal, but its bound of 70.00 USD is more than 0.01 % below its cost of 82.00 USD");
    }

    private static Plan plan(Sample sample, Status status, double total, double bound) {
        return new Plan(
                1,
                status,
                new Cost(total, "USD", Map.of()),
                bound,
                null,
                sample.days(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static void assertBroken(Sample sample, String... expected) {
        assertThat(described(sample)).containsExactly(expected);
    }

    private static List<String> described(Sample sample) {
        return check(sample).violations().stream().map(Violation::describe).toList();
    }

    private static Verdict check(Sample sample) {
        return new PlanChecker(sample.problem()).check(sample.days());
    }
}
