package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;

/** Sizes at which the search takes its short cuts. */
class LargeDeliveryTest {
    private static final String HEAD = """
            problem delivery
            place Base at (25 km, 25 km)
            costs { distance 1 EUR/km }
            """;

    @Test
    void hardWindowsHoldWithTooManyPlacesForATableAndTooManyToursToScan() {
        assertImproves(HEAD + """
                vehicle Van { payload 500 kg, speed 50 km/h }
                fleet Vans { vehicles 600 Van, home Base, depart 06:00, latest 20:00 }
                """ + orders(1800));
    }

    @Test
    void toursThatGetTheirStationsLastStillShareThePlugs() {
        assertImproves(HEAD + """
                tariff Day { 0.2 EUR/kWh from 00:00, 0.5 EUR/kWh from 12:00 }
                station North at (25 km, 40 km) { plugs 1, power 100 kW, price Day }
                station South at (25 km, 10 km) { plugs 1, power 100 kW, price Day }
                vehicle Van { battery 60 kWh, consumption 0.4 kWh/km, payload 500 kg, speed 50 km/h }
                fleet Vans { vehicles 20 Van, home Base, depart 06:00, latest 20:00, rest 30 min every 3 h }
                """ + orders(40));
    }

    private static void assertImproves(String text) {
        Problem problem = Models.problem(text);
        SolverSettings settings = SolverSettings.DEFAULTS.withThreads(1);
        Plan first = Planner.of(problem, settings.withIterations(1)).solve();
        Plan later = Planner.of(problem, settings.withIterations(500)).solve();
        assertThat(first.status().hasFullPlan()).isTrue();
        Models.assertValid(problem, later);
        assertThat(later.cost().total()).isLessThan(first.cost().total());
    }

    private static String orders(int count) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            for (String place : new String[] {"P", "D"}) {
                text.append(
                        "place " + place + i + " at (" + random.nextInt(50) + " km, " + random.nextInt(50) + " km)\n");
            }
            int hour = 10 + random.nextInt(6);
            text.append("order O" + i + " { weight 200 kg, pickup P" + i + " during " + hour + ":00 .. " + hour
                    + ":45 for 10 min, deliver D" + i + " during " + hour + ":30 .. " + (hour + 3)
                    + ":00 for 10 min }\n");
        }
        return text.toString();
    }
}
