package org.fleetlang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands as a user sees them: what each prints, writes and returns. */
class FleetCommandTest {
    private static final String FLORIDA =
            Shared.root().resolve("examples/corridor/florida.fleet").toString();
    private static final String HARBOR =
            Shared.root().resolve("examples/drayage/harbor-5.fleet").toString();

    @TempDir
    Path folder;

    record Result(int status, String out, String err) {}

    @Test
    void solvesFloridaToThePapersOptimumWithAndWithoutPlatoons() throws IOException {
        assertThat(fleet("solve", FLORIDA).out()).contains("optimal plan, 3828.21 USD");
        assertThat(fleet("solve", edited(FLORIDA, "platoon { saving 13 % }", ""))
                        .out())
                .contains("optimal plan, 5638.20 USD");
    }

    @Test
    void aCompiledConfigurationGivesThePlanThatItsModelGives() throws IOException {
        assertThat(fleet("compile", HARBOR, "--out", path("harbor.json")).status())
                .isZero();
        Plan fromModel = PlanJson.parse(
                fleet("solve", HARBOR, "--json", "--iterations", "100").out());
        Plan fromConfiguration = PlanJson.parse(fleet("solve", path("harbor.json"), "--json", "--iterations", "100")
                .out());
        assertThat(fromConfiguration.vehicles()).isNotEmpty().isEqualTo(fromModel.vehicles());
    }

    @Test
    void verifyAcceptsAPlanAndListsWhatAChangedModelBreaks() {
        assertThat(fleet("solve", FLORIDA, "--out", path("out")).status()).isZero();
        assertThat(fleet("verify", FLORIDA, path("out/plan.json")).out()).contains("valid, cost 3828.21 USD");
        Result broken = fleet("verify", FLORIDA, path("out/plan.json"), "--set", "Tractor.battery=280 kWh");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out())
                .contains("broken rules", "Linehaul-1 at ", "below its lowest level of 56 kWh [battery]");
    }

    @Test
    void checkShowsEveryErrorOfEveryFile() throws IOException {
        String bad = edited(edited(FLORIDA, "home Pensacola", "home Pensacol"), "300 kWh", "300 km");
        Result result = fleet("check", bad, path("absent.fleet"), FLORIDA);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("edited.fleet:\\d+:\\d+: error")
                .contains("home Pensacol", "battery 300 km", "has 2 errors", "absent.fleet")
                .doesNotContain("Exception");
        assertThat(result.out()).contains("florida.fleet: ok, corridor with 20 vehicles, 18 stops and 16 stations");
    }

    @Test
    void anEarlierPlanNeverPassesForThatOfABrokenModel() throws IOException {
        fleet("solve", FLORIDA, "--out", path("out"));
        String earlier = Files.readString(folder.resolve("out/plan.json"));
        assertThat(fleet("solve", edited(FLORIDA, "300 kWh", "300"), "--out", path("out"))
                        .status())
                .isEqualTo(1);
        assertThat(folder.resolve("out/plan.json")).doesNotExist();
        assertThat(folder.resolve("out/previous/plan.json")).hasContent(earlier);
    }

    @Test
    void withNoPlanItPointsAtAChangeThatGivesOne() throws IOException {
        Result result = fleet("solve", edited(HARBOR, "vehicles 5", "vehicles 2"), "--iterations", "200");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err())
                .containsPattern("edited.fleet:\\d+:\\d+: note: there is a plan with .* more trucks? in Trucks");
    }

    @Test
    void anImpossibleCorridorIsAnErrorWithAConfirmedRemedy() throws IOException {
        Result result = fleet("solve", edited(FLORIDA, "due 17:00", "latest 15:00"), "--iterations", "50");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("cannot reach Hendry by 15:00", "there is a plan with latest 17:20 for Linehaul");
    }

    @Test
    void replansFromThePlanInItsOwnOutputFolder() throws IOException {
        fleet("solve", FLORIDA, "--out", path("out"));
        String crash = edited(
                FLORIDA,
                "costs {",
                "scenario Jam { incident CS4 -> CS5 during 05:00 .. 09:00 { speed 20 mph } }\ncosts {");
        assertThat(fleet(
                                "replan",
                                crash,
                                path("out/plan.json"),
                                "--at",
                                "05:00",
                                "--scenario",
                                "Jan",
                                "--out",
                                path("out"))
                        .err())
                .contains("Jam");
        Result result = fleet(
                "replan",
                crash,
                path("out/plan.json"),
                "--at",
                "05:00",
                "--scenario",
                "Jam",
                "--iterations",
                "50",
                "--out",
                path("out"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("instead of 3828.21 USD");
        assertThat(fleet("verify", crash, path("out/plan.json"), "--scenario", "Jam")
                        .status())
                .isZero();
    }

    @Test
    void exportChoosesTheFormatByTheEnding() {
        assertThat(fleet("export", HARBOR, "--out", path("harbor.lp")).status()).isZero();
        assertThat(fleet("export", HARBOR, "--out", path("harbor.MPS")).status())
                .isZero();
        assertThat(folder.resolve("harbor.lp")).content().containsIgnoringCase("Subject To");
        assertThat(folder.resolve("harbor.MPS")).content().contains("COLUMNS");
    }

    @Test
    void anImportedInstancePassesCheck() throws IOException {
        Files.writeString(
                folder.resolve("tiny.txt"),
                "2 100 1\n0 0 0 0 0 500 0 0 0\n1 3 4 10 0 100 5 0 2\n2 6 8 -10 0 200 5 1 0\n");
        assertThat(fleet("import", "lilim", path("tiny.txt"), "--out", path("tiny.fleet"))
                        .status())
                .isZero();
        assertThat(fleet("check", path("tiny.fleet")).out()).contains("1 order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solv MODEL                    | Did you mean: fleet solve
            solve                         | Missing required parameter
            solve MODEL --time 10         | option time is '10', but must be a duration above zero with its unit, such as 10s
            solve MODEL --gap lots        | such as 1%
            solve MODEL --threads 0       | a whole number from 1 to 1024
            solve MODEL --backend gurobi  | one of auto, ortools, cplex
            solve MODEL --backend cplex   | CPLEX
            solve MODEL --method columns  | a corridor problem has no method columns; choose one of search
            replan MODEL p.json --at noon | a time such as 09:30
            export MODEL --out model.txt  | must end in .lp or .mps
            compile MODEL --out MODEL     | which this command reads
            import solomon x.txt          | choose one of schneider
            """)
    void wrongUsageIsStatusTwoWithTheFix(String command, String message) throws IOException {
        String model = edited(FLORIDA, "", "");
        Result result = fleet(Stream.of(command.split(" ", -1))
                .map(word -> word.equals("MODEL") ? model : word)
                .toArray(String[]::new));
        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedBeforeSolving() throws IOException {
        Files.writeString(folder.resolve("file"), "mine");
        Result result = fleet("solve", FLORIDA, "--out", path("file/out"));
        assertThat(result).isEqualTo(new Result(1, "", result.err()));
        assertThat(result.err()).hasLineCount(1).contains("is a file");
    }

    @Test
    void helpListsEveryMethodAndVersionNamesOne() {
        String help = fleet("solve", "--help").out();
        Stream.of(ProblemKind.values())
                .flatMap(kind -> Methods.of(kind).stream())
                .forEach(method -> assertThat(help).contains(method.kind().keyword() + " " + method.name()));
        assertThat(fleet("--version").out()).matches("fleet \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void formatKeepsTheEncodingAndCheckChangesNothing() throws IOException {
        byte[] untidy = "\uFEFFplace   Zürich // a city\n".getBytes(StandardCharsets.UTF_16LE);
        Path file = Files.write(folder.resolve("untidy.fleet"), untidy);
        assertThat(fleet("format", "--check", file.toString()).status()).isEqualTo(1);
        assertThat(file).hasBinaryContent(untidy);
        assertThat(fleet("format", file.toString()).status()).isZero();
        assertThat(file).hasBinaryContent("\uFEFFplace Zürich // a city\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(fleet("format", "--check", file.toString()).status()).isZero();
    }

    @Test
    void aStudyHasARowForAnInfeasibleRun() throws IOException {
        String model = edited(FLORIDA, "costs {", "study Sizes { vary Tractor.battery { 100 kWh, 300 kWh } }\ncosts {");
        assertThat(fleet("study", model, "Size").err()).contains("name one of", "Sizes");
        assertThat(fleet("study", model, "Sizes", "--quiet", "--out", path("study"))
                        .status())
                .isZero();
        assertThat(folder.resolve("study/study.csv"))
                .content(StandardCharsets.UTF_8)
                .hasLineCount(3)
                .contains("infeasible", "3828.21");
    }

    @Test
    void theWarmUpGetsThroughEveryKindOfProblem() throws IOException {
        for (ProblemKind kind : ProblemKind.values()) {
            assertThat(WarmUp.goThrough(kind, folder)).as(kind.keyword()).isTrue();
        }
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String edited(String model, String from, String to) throws IOException {
        String text = Files.readString(Path.of(model));
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("edited.fleet"), text.replace(from, to))
                .toString();
    }

    private static Result fleet(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                FleetCommand.run(new Terminal(new PrintWriter(out), new PrintWriter(err), false, () -> false), args);
        return new Result(status, out.toString(), err.toString());
    }
}
