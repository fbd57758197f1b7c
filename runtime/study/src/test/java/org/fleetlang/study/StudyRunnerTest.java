package org.fleetlang.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fleetlang.model.Configuration;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.output.StudySummary;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRunnerTest {
    @TempDir
    Path folder;

    @Test
    void writesARowForEveryCombination() throws IOException {
        Results results = StudyRunner.of(Sizing.GRID, Sizing::run).run(folder);
        List<String> lines = Files.readAllLines(folder.resolve(StudyRunner.CSV));
        assertThat(lines).hasSize(7);
        assertThat(lines.get(0))
                .contains(
                        "run,Truck.battery (kWh),Half.price (USD/kWh),status,cost (USD),bound (USD),gap (%),vehicles,lateness (h)");
        assertThat(lines.get(1)).startsWith("1,40,0.25,infeasible,,").contains("There is no full plan");
        assertThat(lines.get(4)).matches("4,60,0.5,(optimal|feasible),125.00,.*,1,0.50,0,100.0,40.0,.*");
        assertThat(lines.get(6)).matches("6,120,0.5,(optimal|feasible),100.00,.*");
        assertThat(StudySummary.of(results))
                .contains("The cheapest is run 5 at 100.00 USD: Truck.battery 120 kWh, Half.price 0.25 USD/kWh.");
        assertThat(results.errors()).isZero();
    }

    @Test
    void goesOnWhereItStopped() throws IOException {
        AtomicInteger done = new AtomicInteger();
        Results first = StudyRunner.of(Sizing.GRID, Sizing::run)
                .onProgress(progress -> done.set(progress.done()))
                .cancelWhen(() -> done.get() == 2)
                .run(folder);
        assertThat(first.complete()).isFalse();
        assertThat(Files.readString(folder.resolve(StudyRunner.PAGE))).contains("stopped after 2 of 6 runs");

        Results second = StudyRunner.of(Sizing.GRID, Sizing::run).run(folder);
        assertThat(second.complete()).isTrue();
        assertThat(second.reused()).isGreaterThanOrEqualTo(2);
        assertThat(second.rows()).containsAll(first.rows());
    }

    @Test
    void solvesAgainOnlyWhatChangedOrIsDamaged() throws IOException {
        Results first = StudyRunner.of(Sizing.GRID, Sizing::run).run(folder);
        Files.writeString(folder.resolve(first.rows().get(5).planFile()), "{ \"format\": 1, \"vehi");
        Results second = StudyRunner.of(Sizing.GRID, run -> run == 3 ? Sizing.configuration(60, 1) : Sizing.run(run))
                .run(folder);
        assertThat(second.reused()).isEqualTo(4);
        assertThat(second.rows().get(3).figures().cost()).isCloseTo(145, within(0.01));
        assertThat(second.rows().get(5).figures().cost()).isCloseTo(100, within(0.01));
    }

    @Test
    void configuresOnlyAsManyRunsAsAreBeingSolved() throws IOException {
        Grid grid = new Grid(
                "Many",
                List.of(
                        new Axis(
                                "n",
                                IntStream.range(0, 450)
                                        .mapToObj(String::valueOf)
                                        .toList()),
                        new Axis("m", List.of("1"))));
        AtomicInteger configured = new AtomicInteger();
        int cores = Runtime.getRuntime().availableProcessors();
        Results results = StudyRunner.of(grid, run -> {
                    configured.incrementAndGet();
                    return Sizing.configuration(120, 0);
                })
                .onProgress(progress ->
                        assertThat(configured.get() - progress.done()).isLessThanOrEqualTo(2 * cores))
                .run(folder);
        assertThat(results.rows())
                .extracting(Row::run)
                .isEqualTo(IntStream.range(0, 450).boxed().toList());
    }

    @Test
    void aRefusedRunIsARowAndUsersTextStaysText() throws IOException {
        Grid grid = new Grid("<b>S</b>", List.of(new Axis("=path<i>", List.of("=1+1", "<script>"))));
        Results results = StudyRunner.of(grid, run -> run == 0 ? refuse("=<img> is unknown") : Sizing.run(5))
                .run(folder);
        assertThat(results.errors()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve(StudyRunner.CSV)))
                .contains("run,'=path<i>,", "1,'=1+1,error,", ",'=<img> is unknown");
        assertThat(Files.readString(folder.resolve(StudyRunner.PAGE)))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<b>", "<i>", "<img");
    }

    @Test
    void thePageChartsThreeFiguresAgainstEachAxis() throws IOException {
        StudyRunner.of(Sizing.GRID, Sizing::run).run(folder);
        String page = Files.readString(folder.resolve(StudyRunner.PAGE));
        for (String figure : List.of("cost (USD)", "vehicles", "lateness (h)")) {
            assertThat(page).contains(figure + " against Truck.battery", figure + " against Half.price");
        }
        assertThat(Pattern.compile("<circle").matcher(page).results()).hasSize(6 * 4);
        assertThat(Pattern.compile("class=\"cross\"").matcher(page).results()).hasSize(6 * 2);
    }

    @Test
    void aPackHoldsTheSameRuns() throws IOException {
        StudyRunner runner = StudyRunner.of(Sizing.GRID, run -> run == 1 ? refuse("no such price") : Sizing.run(run));
        Results direct = runner.run(folder);
        runner.pack(folder.resolve("pack.zip"));
        try (StudyPack pack = StudyPack.open(folder.resolve("pack.zip"))) {
            assertThat(pack.runner().run(folder)).isEqualTo(new Results(Sizing.GRID, direct.rows(), 5));
        }
        assertThatThrownBy(() -> StudyPack.open(folder.resolve(StudyRunner.CSV)))
                .hasMessageContaining("is not a whole study pack");
    }

    @Test
    void saysWhatIsInTheWay() throws IOException {
        StudyRunner runner = StudyRunner.of(Sizing.GRID, Sizing::run);
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> runner.run(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("cannot write " + file);
        assertThatThrownBy(() -> runner.onSpark("local"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("needs Spark");
        Axis ten = new Axis("x", Collections.nCopies(10, "1"));
        assertThatThrownBy(() -> new Grid("Huge", Collections.nCopies(11, ten)))
                .hasMessageContaining("100000000000 runs, over the limit of 100000");
    }

    @Test
    void workersThatDoNotStartLeaveTheEarlierResults() throws IOException {
        Path csv = Files.writeString(folder.resolve(StudyRunner.CSV), "earlier");
        StudyRunner runner = StudyRunner.of(Sizing.GRID, Sizing::run).on(() -> {
            throw new Refusal("no such master");
        });
        assertThatThrownBy(() -> runner.run(folder)).hasMessage("no such master");
        assertThat(csv).hasContent("earlier");
    }

    private static Configuration refuse(String message) {
        throw new Refusal(message);
    }
}
