package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format 1, as a release wrote them. They are never regenerated: every later release must open them whole. */
class StoredFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"corridor", "drayage", "delivery", "bookings"})
    void aStoredPlanStillPassesItsStoredConfigurationAndModel(String kind) throws IOException {
        Path folder = Shared.root().resolve("examples/src/test/resources/format-1");
        Configuration configuration = ConfigurationJson.read(folder.resolve(kind + ".json"));
        Plan plan = PlanJson.read(folder.resolve(kind + "-plan.json"));
        assertThat(plan.cost()).isNotNull();
        Models.assertValid(configuration.problem(), plan);
        assertThat(Models.problem(Files.readString(folder.resolve(kind + ".fleet")), "Trouble"))
                .isEqualTo(configuration.problem());
        Models.assertValid(configuration.problem(), Planner.of(configuration).solve());
    }
}
