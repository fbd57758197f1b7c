package org.fleetlang.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.fleetlang.model.plan.Status;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static String summary(Sample sample) {
        return Summary.of(sample.configuration(), sample.plan());
    }

    @Test
    void corridorTellsWhoDrivesWithWhomAndWhereTrucksWait() {
        assertThat(summary(Sample.corridor())).isEqualTo("""
                line: feasible plan, 340.00 USD
                Cost      labor 280.00, energy 20.00, lateness 40.00
                Bound     333.20 USD, gap 2 %
                Solver    search, 2 s, seed 7, 1 thread; ended by the time limit of 2 s
                Vehicles  2 of 2 used, 08:00-12:40, 298.3 mi, 80 kWh in 2 charges
                Late      Line-1, -2 by 20 min: done at 12:40, due 12:20
                Platoons  100 % of the distance is driven in platoons
                          West to East at 08:00: Line-1, -2
                Waiting   Mid 40 min
                """);
    }

    @Test
    void drayageTellsWhereOneMorePlugIsWorthMost() {
        assertThat(summary(Sample.drayage())).contains("one more is worth most at Port: about 4.50 USD, most at 07:05");
    }

    @Test
    void separatesImpossibleJobsFromThoseLeftOut() {
        assertThat(summary(Sample.delivery()))
                .contains(
                        "1 of 2 orders",
                        "Anvil (proved impossible): its 5 t exceed the payload of Vans",
                        "Chairs (Vans-1) by 28 min");
        assertThat(summary(Sample.bookings())).contains("-50.00 USD", "B2 (optional): no van is free at 09:00");
    }

    @Test
    void aRunWithNoPlanSaysWhyAndShowsNoFigures() {
        assertThat(summary(Sample.corridor().withoutPlan(Status.INFEASIBLE)))
                .startsWith("line: infeasible\n")
                .contains("Mid is out of range.", "one more truck in Line gives a plan for 99.00 USD")
                .doesNotContain("Cost", "Vehicles");
        assertThat(summary(Sample.corridor().withoutPlan(Status.UNKNOWN)))
                .contains("no plan found")
                .doesNotContain("infeasible");
    }

    @Test
    void aPlanForAnotherModelIsNeverShownAsIfItCouldBeDriven() {
        assertThat(summary(new Sample(
                        Sample.corridor().configuration(), Sample.drayage().plan())))
                .startsWith("line: broken plan\n")
                .contains("Trucks, which is no fleet")
                .doesNotContain("Cost", "Bound");
    }

    @Test
    void namesEachFleetOnceAndRunsAsRanges() {
        assertThat(VehicleIds.list(List.of("A-1", "A-2", "A-3", "A-7", "A-8", "B-9", "spare")))
                .isEqualTo("A-1 to -3, -7, -8, B-9, spare");
    }

    @Test
    void aLargePlanFitsOneScreenAndCountsWhatItLeavesOut() {
        List<String> lines = summary(Sample.crowd(100)).lines().toList();
        assertThat(lines).hasSize(Screen.LINES).allMatch(line -> line.length() <= Screen.COLUMNS);
        long shown = lines.stream().filter(line -> line.contains("done at")).count();
        assertThat(lines).anyMatch(line -> line.contains("and " + (50 - shown) + " more"));
    }

    @Property(tries = 100, seed = "1")
    void noNameSteersTheTerminalOrOverflowsALine(@ForAll @StringLength(min = 1, max = 500) String name) {
        Sample sample = Sample.delivery("\033[2J" + name, name, "\n" + name, 8);
        assertThat(summary(sample).lines())
                .allMatch(
                        line -> line.length() <= Screen.COLUMNS && line.chars().noneMatch(Character::isISOControl));
        assertThat(Itineraries.of(sample.configuration(), sample.plan()).lines())
                .hasSize(5)
                .allMatch(line -> line.chars().noneMatch(Character::isISOControl));
    }

    @Test
    void itinerariesListEveryStepWithTheBatteryAfterIt() {
        Sample sample = Sample.corridor();
        assertThat(Itineraries.of(sample.configuration(), sample.plan())).startsWith("""
                Line-1: Type Truck, leaves West with 100 %, 08:00-12:40, 149.1 mi, 40 kWh in 1 charge
                  08:00-10:00   74.6 mi  46 %  Drive to Mid with Line-2
                  10:00-10:20            66 %  Charge 40 kWh at Mid
                  10:20-10:40                  Wait 20 min at Mid
                  10:40-11:40   37.3 mi  39 %  Drive to Pass with Line-2
                  11:40-12:40   37.3 mi  12 %  Drive to East with Line-2 (20 min late)

                Line-2:""");
    }
}
