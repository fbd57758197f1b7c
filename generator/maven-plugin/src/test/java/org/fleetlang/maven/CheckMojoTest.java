package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlang.maven.Project.TRIP;
import static org.fleetlang.maven.Project.VAN;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMojoTest {
    private final Project project;

    CheckMojoTest(@TempDir Path folder) {
        project = new Project(folder);
    }

    private List<String> check(String model) throws MojoFailureException {
        return project.run(new CheckMojo(), mojo -> mojo.model = model);
    }

    @Test
    void countsTheErrorsOfAllModelsAndOneInASharedImportOnce() throws Exception {
        Path part = project.write("van.fleet", VAN.replace("100 kWh", "100 kg"));
        project.write("a.fleet", "import \"van.fleet\"\n" + TRIP);
        project.write("b.fleet", "import \"van.fleet\"\n" + TRIP);
        project.write("c.fleet", TRIP);
        assertThatThrownBy(() -> check(null))
                .hasMessageStartingWith("2 errors, listed above. The first: " + part + ":[1,");
    }

    @Test
    void filesThatImportEachOtherAreNotExcusedAsParts() throws Exception {
        project.write("a.fleet", "import \"b.fleet\"\n" + TRIP);
        project.write("b.fleet", "import \"a.fleet\"\n" + VAN);
        assertThatThrownBy(() -> check(null)).hasMessageContaining(".fleet:[1,");
    }

    @Test
    void aByteOrderMarkAndCrlfMoveNoPosition() throws Exception {
        Path model = project.write("day.fleet", "\uFEFF// Zürich\r\n" + TRIP.replace("\n", "\r\n"));
        assertThatThrownBy(() -> check(null)).hasMessageStartingWith(model + ":[3,25] ");
    }

    @Test
    void findsAModelByItsNameOrItsPath() throws Exception {
        project.write("north/day.fleet", TRIP + VAN);
        project.write("north/night.fleet", TRIP + VAN);
        project.write("south/night.fleet", TRIP + VAN);
        project.write(".#day.fleet", "an editor's lock");

        assertThat(check(null)).hasSize(3);
        for (String name : List.of("day", "north/day", "north/day.fleet", "src/main/fleet/north/day.fleet")) {
            assertThat(check(name)).containsExactly("north/day: ok");
        }
        assertThatThrownBy(() -> check("night")).hasMessageContaining("may mean north/night, south/night");
        assertThatThrownBy(() -> check("dya")).hasMessageContaining("the models are north/day, ");
    }

    @Test
    void patternsChooseTheModels() throws Exception {
        project.write("north/day.fleet", TRIP + VAN);
        project.write("north/draft.fleet", TRIP);
        project.write("south/day.fleet", TRIP);
        assertThat(project.run(new CheckMojo(), mojo -> {
                    mojo.includes = List.of("north/*.fleet");
                    mojo.excludes = List.of("**/draft*");
                }))
                .containsExactly("north/day: ok");
    }

    @Test
    void onePropertyHoldsSeveralSets() {
        assertThat(Sets.split("A.power={ 9 kW from 0 %, 5 kW from 80 % }, \"B, C\".plugs=2; D.plugs=1,"))
                .containsExactly("A.power={ 9 kW from 0 %, 5 kW from 80 % }", "\"B, C\".plugs=2", "D.plugs=1");
    }
}
