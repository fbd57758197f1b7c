package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlang.maven.Project.TRIP;
import static org.fleetlang.maven.Project.VAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyMojoTest {
    private final Project project;

    StudyMojoTest(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        project.write("day.fleet", TRIP + VAN + "study Sizing { vary Van.battery { 40 kWh, 100 kWh } }\n");
    }

    @Test
    void anInfeasibleRunIsARowAndABrokenModelLeavesNoTable() throws Exception {
        Path table = project.target("fleet/day/Sizing/study.csv");
        project.run(new StudyMojo(), mojo -> mojo.set = "costs.distance=2 USD/km");
        assertThat(Files.readAllLines(table))
                .satisfiesExactly(
                        header -> assertThat(header).contains("Van.battery"),
                        small -> assertThat(small).contains("infeasible"),
                        large -> assertThat(large).contains(",120"));

        project.write("day.fleet", TRIP);
        assertThatThrownBy(() -> project.run(new StudyMojo(), mojo -> {})).hasMessageContaining("day.fleet:[2,25] ");
        assertThat(table).doesNotExist();
    }

    @Test
    void anUnknownStudyIsAnErrorThatNamesTheKnown() {
        assertThatThrownBy(() -> project.run(new StudyMojo(), mojo -> mojo.study = "Size"))
                .hasMessage("fleet.study is 'Size', but the studies are Sizing");
    }

    @Test
    void aStudysNameStaysOneFolder() throws Exception {
        project.write("day.fleet", TRIP + VAN + "study \"../a\" { vary Van.battery { 100 kWh } }\n");
        project.run(new StudyMojo(), mojo -> {});
        assertThat(project.target("fleet/day").toFile().list())
                .singleElement()
                .asString()
                .startsWith("___a-");
    }
}
