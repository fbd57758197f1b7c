package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlang.maven.Project.TRIP;
import static org.fleetlang.maven.Project.VAN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.fleetlang.model.json.ConfigurationJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateMojoTest {
    private static final String GENERATED = "day: generated fleet/day.json";
    private static final String SKIPPED = "day: up to date";

    private final Project project;
    private final Path onClassPath;

    GenerateMojoTest(@TempDir Path folder) {
        project = new Project(folder);
        onClassPath = project.target("classes/fleet/day.json");
    }

    @Test
    void skipsAModelUntilAnImportOrATableChanges() throws Exception {
        project.write("day.fleet", "import \"parts/van.fleet\"\norders from \"orders.csv\"\n" + TRIP);
        project.write("parts/van.fleet", VAN);
        project.write("orders.csv", "name,deliver\nDesks,Shop\n");
        assertThat(project.generate()).containsExactly(GENERATED);
        assertThat(project.generate()).containsExactly(SKIPPED);

        project.write("parts/van.fleet", VAN.replace("100", "200"));
        assertThat(project.generate()).containsExactly(GENERATED);

        Files.setLastModifiedTime(project.write("orders.csv", "name,deliver\nLamps,Shop\n"), FileTime.fromMillis(0));
        assertThat(project.generate()).containsExactly(GENERATED);
        assertThat(ConfigurationJson.read(onClassPath).problem().orders())
                .anyMatch(order -> order.name().equals("Lamps"));
        assertThat(project.target("fleet/day/configuration.json")).hasSameTextualContentAs(onClassPath);
    }

    @Test
    void generatesAgainForOtherOptionsALostOutputOrDamagedStamps() throws Exception {
        project.write("day.fleet", TRIP + VAN);
        project.generate();
        assertThat(project.generate(mojo -> mojo.set = "Van.battery=300 kWh")).containsExactly(GENERATED);
        assertThat(project.generate()).containsExactly(GENERATED);

        Files.delete(onClassPath);
        assertThat(project.generate()).containsExactly(GENERATED);

        Files.writeString(project.target("maven-status/fleet-maven-plugin/default.json"), "{\"day\": {}}");
        assertThat(project.generate()).containsExactly(GENERATED);
    }

    @Test
    void aBrokenOrDeletedModelLeavesNoConfigurationToPackage() throws Exception {
        Path model = project.write("day.fleet", TRIP + VAN);
        project.generate();
        project.write("day.fleet", TRIP);
        assertThatThrownBy(project::generate).hasMessageContaining(model + ":[2,25] ");
        assertThat(onClassPath).doesNotExist();

        project.write("day.fleet", TRIP + VAN);
        project.generate();
        Files.delete(model);
        project.generate();
        assertThat(onClassPath).doesNotExist();
    }

    @Test
    void aPartThatNobodyImportsAnyMoreIsAnError() throws Exception {
        project.write("day.fleet", "import \"van.fleet\"\n" + TRIP);
        Path part = project.write("van.fleet", VAN);
        project.generate();

        project.write("day.fleet", TRIP + VAN);
        assertThatThrownBy(project::generate).hasMessageContaining(part + ":[1,1] ");
    }
}
