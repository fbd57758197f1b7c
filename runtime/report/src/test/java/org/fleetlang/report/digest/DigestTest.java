package org.fleetlang.report.digest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.report.Driver;
import org.fleetlang.report.Sample;
import org.junit.jupiter.api.Test;

class DigestTest {
    /** The idle steps of a truck that drives 2 h, charges 25 min and pauses 35 more, drives 1 h, pauses 50 min and drives 1 h. */
    private static List<String> pausesUnder(RestRule rule) {
        Problem base = Sample.corridor().configuration().problem();
        Fleet fleet =
                base.fleets().get(0).toBuilder().count(1).rests(List.of(rule)).build();
        Problem problem = base.toBuilder().fleets(List.of(fleet)).build();
        Driver driver = new Driver(problem, 0, 0)
                .drive("Mid")
                .charge(25)
                .pause(35)
                .drive("Pass")
                .pause(50)
                .drive("East");
        Digest digest =
                Sample.of("rest", problem, List.of(), List.of(driver.day())).digest();
        Day day = digest.days().get(0);
        return day.steps().stream()
                .filter(step -> step.activity().idle())
                .map(new Directions(digest, day)::of)
                .toList();
    }

    @Test
    void onlyThePauseThatARuleNeedsIsCalledRest() {
        assertThat(pausesUnder(new RestRule.Every(45 * 60, 5 * 3600)))
                .containsExactly("Wait 35 min at Mid", "Wait 50 min at Pass");
        assertThat(pausesUnder(new RestRule.Every(45 * 60, 3 * 3600)))
                .containsExactly("Wait 35 min at Mid", "Rest 45 min at Pass", "Wait 5 min at Pass");
    }

    @Test
    void chargingCountsTowardsARest() {
        assertThat(pausesUnder(new RestRule.Every(45 * 60, 2.5 * 3600)))
                .containsExactly("Rest 20 min at Mid", "Wait 15 min at Mid", "Wait 50 min at Pass");
        assertThat(pausesUnder(new RestRule.Between(70 * 60, "Mid", "Pass")))
                .containsExactly("Rest 35 min at Mid", "Rest 10 min at Pass", "Wait 40 min at Pass");
    }

    @Test
    void aPlugThatIsHandedOverCountsOnce() {
        Profile plugs = new Profile();
        plugs.add(0, 600.0001, 1);
        plugs.add(600, 900, 1);
        assertThat(plugs.levels()).extracting(Profile.Level::value).containsExactly(1.0, 1.0, 0.0);
    }

    @Test
    void aStationsEnergyIsPricedByItsTariff() {
        StationUse port = Sample.drayage().digest().stations().get(1);
        assertThat(port.kwh()).isEqualTo(50);
        assertThat(port.cost()).isEqualTo(30 * 0.1 + 20 * 0.4);
    }
}
