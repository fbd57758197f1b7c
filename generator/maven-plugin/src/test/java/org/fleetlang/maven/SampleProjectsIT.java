package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the packaged plugin as a user does. */
class SampleProjectsIT {
    @TempDir
    Path scratch;

    @Test
    void twoModulesOfOneBuildSolveAndTheNextBuildSkipsTheirGeneration() throws Exception {
        SampleBuild build = SampleBuild.copy("two-modules", scratch);

        assertThat(build.passes("verify", "-T2"))
                .contains("north: optimal plan, 60.00 USD", "south: optimal plan, 90.00 USD");
        assertThat(build.folder().resolve("north/target/fleet/north/report.html"))
                .isNotEmptyFile();
        assertThat(PlanJson.read(build.folder().resolve("south/target/fleet/south/plan.json"))
                        .status())
                .isEqualTo(Status.OPTIMAL);

        assertThat(build.passes("generate-resources", "fleet:help", "-Dgoal=solve", "-Ddetail", "-Dfleet.model=south"))
                .contains("south: up to date", "fleet:solve", "fleet.time")
                .doesNotContain("north: ");
    }

    @Test
    void aBadModelFailsTwiceRunningWithItsFileLineAndColumn() throws Exception {
        SampleBuild build = SampleBuild.copy("broken", scratch);
        for (int run = 0; run < 2; run++) {
            SampleBuild.Outcome outcome = build.run("generate-resources");
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.log())
                    .contains("[ERROR] " + build.folder().resolve("src/main/fleet/bad.fleet") + ":[16,30] ", "Depott")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void solvesWithNoPom() throws Exception {
        SampleBuild build = SampleBuild.copy("two-modules/north/src/main/fleet", scratch);

        String json = build.passes(
                "-q",
                "org.fleetlang:fleet-maven-plugin:" + SampleBuild.VERSION + ":solve",
                "-Dfleet.model=north.fleet",
                "-Dfleet.time=20s",
                "-Dfleet.seed=5",
                "-Dfleet.set=costs.distance=2 USD/km, Trucks.vehicles=2",
                "-Dfleet.json");

        Plan plan = PlanJson.read(build.folder().resolve("target/fleet/north/plan.json"));
        assertThat(plan.cost().total()).isEqualTo(120);
        assertThat(plan.solver().seed()).isEqualTo(5);
        assertThat(json).contains(PlanJson.write(plan)).doesNotContain("[INFO]");
    }

    @Test
    void anApplicationEmbedsTheRuntimeWithNoXtext() throws Exception {
        String log = SampleBuild.copy("embedded", scratch).passes("compile", "exec:exec");

        assertThat(log).contains("harbor: optimal plan, 60.00 USD");
        assertThat(log.lines().filter(line -> line.startsWith("Class path: ")))
                .singleElement()
                .asString()
                .contains("fleet-solver")
                .doesNotContain("xtext", "org.eclipse", "antlr", "fleet-language", "fleet-compiler");
    }

    /** Maven fetches a repository's list of versions only to resolve a range. */
    @AfterAll
    static void noEclipseVersionCameFromARange() throws IOException {
        try (Stream<Path> files = Files.walk(SampleBuild.REPOSITORY.resolve("org/eclipse"))) {
            assertThat(files.filter(file -> file.endsWith("resolver-status.properties")))
                    .isEmpty();
        }
    }
}
