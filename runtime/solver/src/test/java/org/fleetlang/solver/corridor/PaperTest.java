package org.fleetlang.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.corridor.Corridors.all;
import static org.fleetlang.solver.corridor.Corridors.florida;
import static org.fleetlang.solver.corridor.Corridors.settings;
import static org.fleetlang.solver.corridor.Corridors.solve;

import org.fleetlang.model.Limits;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Table 3 of Alam and Guo (2023). */
class PaperTest {
    private static final Problem WITH_PLATOONS =
            florida(20).platoon(new Platoon(0.13, Limits.UNLIMITED)).build();

    @ParameterizedTest
    @ValueSource(strings = {"search", "milp", "benders"})
    void provesTheBaseCase(String method) {
        Plan plan = solve(WITH_PLATOONS, settings(method, 100));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().total()).isCloseTo(3828.21, within(0.005));
        assertThat(all(Activity.Charge.class, plan).stream()
                        .mapToDouble(Activity.Charge::kwh)
                        .sum())
                .isCloseTo(10_729.5, within(0.01));
    }

    @Test
    void provesTheCaseWithoutPlatoons() {
        Plan plan = solve(florida(20).build(), settings("search", 100));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.cost().total()).isCloseTo(5638.20, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "uncoordinated"})
    void aBaselineIsMeasuredAgainstTheModelAsWritten(String method) {
        Plan plan = solve(WITH_PLATOONS, settings(method, 100));
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.cost().total()).isCloseTo(5638.20, within(0.005));
        assertThat(plan.bound()).isCloseTo(3828.21, within(0.005));
        assertThat(all(Activity.Drive.class, plan)).allMatch(drive -> drive.platoon() == null);
    }

    @Test
    void saysWhatPlatoonsSave() {
        assertThat(solve(WITH_PLATOONS, settings("search", 100)).notes())
                .contains("Platoons save 1809.99 USD (32.1 %): the best plan without them costs 5638.20 USD.");
    }

    @Test
    void chargesThreeToSixTimesAsInThePaper() {
        assertThat(all(Activity.Charge.class, solve(WITH_PLATOONS, settings("search", 100)))
                        .size())
                .isBetween(20 * 3, 20 * 6);
    }
}
