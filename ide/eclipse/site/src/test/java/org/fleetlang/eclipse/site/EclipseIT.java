package org.fleetlang.eclipse.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Installs the update site into a real Eclipse and runs the driver there once, under Xvfb. Each test reads what the
 * driver saw. The screenshots stay in {@code target/it/seen}.
 */
class EclipseIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Properties SEEN = new Properties();

    @BeforeAll
    static void workInEclipse() throws IOException, InterruptedException {
        boolean linux = System.getProperty("os.name").equals("Linux")
                && System.getProperty("os.arch").equals("amd64");
        Shared.require(
                linux
                        && Stream.of("bin/xvfb-run", "bin/xauth", "bin/import", "lib/x86_64-linux-gnu/libgtk-3.so.0")
                                .allMatch(file -> Files.exists(Path.of("/usr", file))),
                "needs x86-64 Debian with xvfb, xauth, libgtk-3-0 and imagemagick");
        Path work = Folders.fresh(TARGET.resolve("it"));
        Path workspace = work.resolve("my workspace");
        copyModels(workspace.resolve("fleet"));
        Eclipse eclipse = Installation.withFleetlang(
                new Eclipse(TARGET.resolve("eclipse")), Path.of(System.getProperty("fleet.site")), work);
        Installation.addDriver(eclipse, TARGET.resolve("test-classes"));
        Path seen = Folders.fresh(work.resolve("seen"));
        List<String> command = new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1360x900x24"));
        command.addAll(eclipse.command());
        command.addAll(List.of("-data", workspace.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .putAll(Map.of("NO_AT_BRIDGE", "1", "HOME", work.toString(), "DRIVER_OUT", seen.toString()));
        eclipse.run(builder);
        try (Reader notes = Files.newBufferedReader(seen.resolve("notes.properties"))) {
            SEEN.load(notes);
        }
    }

    private static void copyModels(Path project) throws IOException {
        Files.createDirectories(project.resolve("tables"));
        for (String name : List.of(
                "florida.fleet", "regional-200.fleet", "tables/week.fleet", "tables/orders.csv", "tables/places.csv")) {
            // A copy would keep the permissions, and Eclipse does not edit a read-only file.
            Files.write(project.resolve(name), Files.readAllBytes(Shared.path("models/" + name)));
        }
    }

    private static String seen(String key) {
        return SEEN.getProperty(key);
    }

    @Test
    void nothingFailsAndNoErrorIsLogged() {
        assertThat(SEEN.entrySet()).noneMatch(note -> note.getKey().toString().startsWith("failed."));
    }

    @Test
    void aModelOpensWithColoursAndAnOutline() {
        assertThat(seen("editor")).isEqualTo("org.fleetlang.eclipse.editor");
        assertThat(seen("colours")).asInt().isGreaterThan(3);
        assertThat(seen("outline")).contains("Tractor", "Linehaul", "CS16");
    }

    @Test
    void aTypedMistakeIsMarkedAndAQuickFixMendsIt() {
        assertThat(seen("marker")).startsWith("18: ").contains("Pensacol");
        assertThat(seen("underlined")).isEqualTo("true");
        assertThat(seen("problems")).contains("Errors (1 item)");
        assertThat(seen("fixed")).isEqualTo("true");
    }

    @Test
    void mistakesAreMarkedInTablesAndOutsideTheWorkspace() {
        assertThat(seen("table.marker")).startsWith("4: ").contains("Nowhere");
        assertThat(seen("outside")).contains("delivery");
    }

    @Test
    void aNameIsCompletedExplainedAndFound() {
        assertThat(seen("completed")).isEqualTo("  finish Hendry");
        assertThat(seen("hover")).contains("160 mi");
        assertThat(seen("declaration")).startsWith("station CS7 ");
    }

    @Test
    void aRenameReachesEveryUseAndIsOneUndo() {
        assertThat(seen("renamed")).isEqualTo("true");
        assertThat(seen("undone")).isEqualTo("true");
    }

    @Test
    void formatsAndTogglesComments() {
        assertThat(seen("formatted")).isEqualTo("true");
        assertThat(seen("commented")).isEqualTo("  // due 17:00");
        assertThat(seen("uncommented")).isEqualTo("  due 17:00");
    }

    @Test
    void theWizardOpensAModelOfTheChosenProblem() {
        assertThat(seen("wizard")).startsWith("model.fleet").contains("problem drayage");
    }

    @Test
    void aServerThatDiesComesBackAndNoTextIsLost() {
        assertThat(seen("restart.message")).contains("started again");
        assertThat(seen("restart.kept")).isEqualTo("true");
        assertThat(seen("restart.markers")).isEmpty();
    }

    @Test
    void thePlanViewShowsFloridasCostAndLeadsBackToTheModel() {
        assertThat(seen("plan")).contains("3828.21", "energy", "lateness", "Linehaul-20");
        assertThat(seen("plan.declaration")).isEqualTo("fleet Linehaul {");
        assertThat(seen("menu")).contains("Solve", "Solve Scenario");
    }

    @Test
    void theReportIsWrittenAndOpened() {
        Path report = Path.of(seen("report"));
        assertThat(report).hasFileName("report.html").isNotEmptyFile();
        assertThat(report.resolveSibling("plan.json")).content().contains("3828.2");
    }

    @Test
    void aLongSolveLeavesEditingAliveAndCanBeCancelled() {
        assertThat(seen("cancel.running")).isEqualTo("1");
        assertThat(seen("cancel.plan")).contains("stopped", "labor");
    }

    @Test
    void anUnsavedScenarioIsSolvedAfterThat() {
        assertThat(seen("scenario")).contains("Linehaul-2").doesNotContain("Linehaul-3");
    }
}
