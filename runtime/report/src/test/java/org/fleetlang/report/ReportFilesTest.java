package org.fleetlang.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
    @TempDir
    Path folder;

    private List<Path> write(Sample sample) throws IOException {
        return ReportFiles.write(sample.configuration(), sample.plan(), folder);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void writesGeoJsonOnlyForGeoModelsAndLeavesNoFileOfTheRunBefore() throws IOException {
        assertThat(write(Sample.delivery())).hasSize(4).allMatch(Files::isRegularFile);
        assertThat(names(folder)).containsExactly("plan.csv", "plan.geojson", "plan.json", "report.html");

        write(Sample.corridor());
        assertThat(names(folder)).containsExactly("plan.csv", "plan.json", "previous", "report.html");
        assertThat(PlanJson.read(folder.resolve("plan.json")))
                .isEqualTo(Sample.corridor().plan());
        assertThat(PlanJson.read(folder.resolve("previous/plan.json")))
                .isEqualTo(Sample.delivery().plan());
    }

    @Test
    void failedRunsNeitherPassOffNorLoseTheLastPlan() throws IOException {
        write(Sample.corridor());
        write(Sample.corridor().withoutPlan(Status.UNKNOWN));
        write(Sample.corridor().withoutPlan(Status.INFEASIBLE));
        assertThat(names(folder)).containsExactly("plan.json", "previous", "report.html");
        assertThat(PlanJson.read(folder.resolve("plan.json")).status()).isEqualTo(Status.INFEASIBLE);

        assertThat(ReportFiles.retire(folder)).isFalse();
        assertThat(names(folder)).containsExactly("previous");
        assertThat(PlanJson.read(folder.resolve("previous/plan.json")))
                .isEqualTo(Sample.corridor().plan());
    }

    @Test
    void retiringTouchesNothingElse() throws IOException {
        assertThat(ReportFiles.retire(folder.resolve("absent"))).isFalse();
        write(Sample.corridor());
        Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(ReportFiles.retire(folder)).isTrue();
        assertThat(ReportFiles.retire(folder)).isFalse();
        assertThat(names(folder)).containsExactly("notes.txt", "previous");
        assertThat(names(folder.resolve("previous"))).containsExactly("plan.csv", "plan.json", "report.html");
    }

    @Test
    void aWriteThatFailsHalfwayPublishesNothingAndKeepsTheEarlierPlanAside() throws IOException {
        write(Sample.corridor());
        Files.createDirectory(folder.resolve("plan.geojson"));

        assertThatIOException()
                .isThrownBy(() -> write(Sample.delivery()))
                .withMessageContainingAll(
                        "Cannot write to " + folder, "plan.geojson is a folder", "earlier plan is now in");
        assertThat(names(folder)).containsExactly("plan.geojson", "previous");
        assertThat(PlanJson.read(folder.resolve("previous/plan.json")))
                .isEqualTo(Sample.corridor().plan());
    }

    @Test
    void aCancelledSolveStillSavesItsPlan() throws IOException {
        Sample sample = Sample.corridor();
        Thread.currentThread().interrupt();
        try {
            write(sample);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(PlanJson.read(folder.resolve("plan.json"))).isEqualTo(sample.plan());
    }

    @Test
    void namesTheCauseAndTheFixOfAFault() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "mine");
        assertThatIOException()
                .isThrownBy(() -> ReportFiles.prepare(file.resolve("out")))
                .withMessageEndingWith(file + " is a file. Choose another folder.");
        assertThat(WriteFault.describe(folder, new IOException("No space left on device")))
                .contains("the disk is full. Free some space");
        assertThat(WriteFault.describe(folder, new AccessDeniedException("x"))).contains("permission denied");

        ReportFiles.prepare(folder.resolve("new"));
        assertThat(folder.resolve("new")).isEmptyDirectory();
    }

    @Test
    void theLocaleChangesNoByte() throws IOException {
        List<Path> files = write(Sample.delivery());
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                write(Sample.delivery());
                files.forEach(file -> assertThat(file)
                        .hasSameBinaryContentAs(folder.resolve("previous").resolve(file.getFileName())));
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
