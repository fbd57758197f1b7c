package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlang.maven.Project.TRIP;
import static org.fleetlang.maven.Project.VAN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveMojoTest {
    private final Project project;
    private final Path planFile;

    SolveMojoTest(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        planFile = project.target("fleet/day/plan.json");
        project.write("day.fleet", TRIP + VAN + "scenario Dear { set costs.distance 3 USD/km }\n");
    }

    private List<String> solve(Consumer<SolveMojo> options) throws MojoFailureException {
        return project.run(new SolveMojo(), options);
    }

    @Test
    void honoursTheScenarioAndTheOptions() throws Exception {
        List<String> log = solve(mojo -> {
            mojo.model = "day";
            mojo.scenario = "Dear";
            mojo.method = "greedy";
            mojo.seed = "9";
            mojo.threads = "1";
            mojo.itineraries = true;
            mojo.out = project.target("elsewhere").toFile();
        });

        Plan plan = PlanJson.read(project.target("elsewhere/plan.json"));
        assertThat(plan.cost().total()).isEqualTo(180);
        assertThat(plan.solver()).extracting("method", "seed", "threads").containsExactly("greedy", 9L, 1);
        assertThat(log)
                .anyMatch(line -> line.endsWith("plan, 180.00 USD"))
                .anyMatch(line -> line.endsWith("Deliver Chairs at Shop"));
    }

    @Test
    void solvesAGeneratedConfiguration() throws Exception {
        project.generate();
        solve(mojo -> mojo.model = "target/classes/fleet/day.json");
        assertThat(PlanJson.read(planFile).cost().total()).isEqualTo(60);
    }

    @Test
    void aFailedRunMovesTheEarlierPlanAside() throws Exception {
        solve(mojo -> {});
        assertThatThrownBy(() -> solve(mojo -> mojo.time = "soon"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("time is 'soon'");
        assertThat(planFile).doesNotExist();

        solve(mojo -> {});
        project.write("day.fleet", TRIP);
        assertThatThrownBy(() -> solve(mojo -> {})).hasMessageContaining("day.fleet:[2,25] ");
        assertThat(planFile).doesNotExist();
        assertThat(planFile.resolveSibling("previous/plan.json")).exists();
    }

    @Test
    void noFullPlanFailsTheBuildUnlessThatIsWaived() throws Exception {
        project.write("day.fleet", TRIP + VAN + "place Far at (900 km, 0 km)\norder Anvil { deliver Far }\n");
        assertThatThrownBy(() -> solve(mojo -> {})).hasMessageContaining("day.fleet has no full plan");

        solve(mojo -> mojo.failOnNoPlan = false);
        assertThat(PlanJson.read(planFile).unserved()).extracting("job").containsExactly("Anvil");
    }
}
