package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.model.text.Words;
import org.junit.jupiter.api.Test;

class SolvingTest extends ServerTest {
    private static final String QUICK = DELIVERY + "solver { iterations 50 }\n";

    private JsonObject solve(Map<String, Object> options) {
        return Session.answer(editor.command("fleet.solve", MODEL, options)).getAsJsonObject();
    }

    private List<String> lenses() {
        List<String> lines = editor.text(MODEL).lines().toList();
        return Session.answer(editor.service().codeLens(new CodeLensParams(editor.id(MODEL)))).stream()
                .map(lens -> lines.get(lens.getRange().getStart().getLine()).replaceAll(" (\\{|at).*", "") + ": "
                        + lens.getCommand().getTitle())
                .toList();
    }

    @Test
    void solvesUnsavedTextAndShowsThePlanUntilTheProblemChanges() throws IOException {
        String florida = Session.example("florida");
        editor.type(MODEL, florida);
        JsonObject plan = solve(Map.of());
        assertThat(plan.get("headline").getAsString()).isEqualTo("3828.21 USD");
        assertThat(plan.getAsJsonArray("vehicles")).hasSize(20);
        editor.type(MODEL, "// moved down\n" + florida);
        assertThat(lenses())
                .contains("fleet Linehaul: 3828.21 USD, 20 of 20 vehicles, 11900 mi", "problem corridor: Open report");
        assertThat(lenses())
                .filteredOn(lens -> lens.startsWith("station"))
                .hasSize(16)
                .anyMatch(lens -> lens.contains("20 charges"));
        assertThat(editor.complaints(MODEL))
                .singleElement()
                .asString()
                .startsWith("20 vehicles of Linehaul finish up to");
        assertThat(editor.type(MODEL, florida.replace("300 kWh", "400 kWh"))).isEmpty();
        assertThat(lenses()).containsExactly("problem corridor: Solve");
    }

    @Test
    void warnsOnEachJobThatIsLateOrLeftOut() {
        editor.type(
                MODEL,
                QUICK.replace("11:00 .. 15:00", "10:00 .. 10:30")
                        + "place Far at (0 km, 60 km)\norder Cheap { pickup Far, revenue 1 EUR }\n");
        solve(Map.of());
        assertThat(editor.diagnostics(MODEL))
                .map(found -> found.getCode().getLeft() + " "
                        + editor.text(MODEL)
                                .lines()
                                .toList()
                                .get(found.getRange().getStart().getLine())
                                .split(" ", -1)[1])
                .contains("late Bread", "unserved Cheap");
    }

    @Test
    void solvesAScenarioAndWritesItsReport() throws IOException {
        editor.type(MODEL, QUICK + "scenario \"../Dear\" { set costs.labor 70 EUR/h }\n");
        assertThatThrownBy(() -> Session.answer(editor.command("fleet.report", MODEL, Map.of())))
                .hasMessageContaining("Solve day.fleet first");
        assertThat(Session.answer(editor.command("fleet.scenarios", MODEL, Map.of()))
                        .toString())
                .isEqualTo("[\"../Dear\"]");
        String plain = solve(Map.of()).get("headline").getAsString();
        String dear = solve(Map.of("scenario", "../Dear")).get("headline").getAsString();
        assertThat(dear).isNotEqualTo(plain);
        assertThat(lenses()).anyMatch(lens -> lens.startsWith("scenario \"../Dear\": " + dear));
        Path page = Path.of(URI.create(
                Session.answer(editor.command("fleet.report", MODEL, Map.of())).getAsString()));
        assertThat(page)
                .isEqualTo(folder.resolve("day-___Dear-plan/report.html"))
                .isNotEmptyFile();
        assertThat(Words.money(
                        PlanJson.read(page.resolveSibling("plan.json")).cost().total(), "EUR"))
                .isEqualTo(dear);
        assertThat(editor.messages).contains("The report is " + page);
    }

    @Test
    void aLongSolveReportsProgressLeavesEditingAliveAndStopsWithItsBestPlan() throws IOException {
        String large = Files.readString(Shared.path("models/regional-200.fleet"));
        editor.type(MODEL, large);
        CompletableFuture<JsonElement> solving = editor.command("fleet.solve", MODEL, Map.of("seconds", 600));
        Session.until(() -> editor.progress.stream()
                .anyMatch(it -> it instanceof WorkDoneProgressReport report
                        && report.getMessage().contains("best")));
        assertThat(editor.type(MODEL, large + "oops")).isNotEmpty();
        assertThat(solving).isNotDone();
        editor.server.cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft("work")));
        assertThat(Session.answer(solving).getAsJsonObject().get("status").getAsString())
                .contains("Feasible", "stopped after");
        assertThat(editor.progress).last().isInstanceOf(WorkDoneProgressEnd.class);
        assertThat(folder).isEmptyDirectory();
        editor.type(MODEL, QUICK);
        assertThat(solve(Map.of()).get("headline").getAsString()).endsWith("EUR");
    }

    @Test
    void saysWhyItCannotSolve() {
        editor.type(MODEL, QUICK);
        assertThatThrownBy(() -> solve(Map.of("scenario", "Nope"))).hasMessageContaining("Nope");
        assertThatThrownBy(() -> solve(Map.of("seconds", -1))).hasMessageContaining("above zero");
        assertThatThrownBy(() -> solve(Map.of("seconds", "soon"))).hasMessageContaining("takes one object");
        assertThatThrownBy(() -> solve(Map.of("backend", "abacus"))).hasMessageContaining("ortools");
        editor.type(MODEL, QUICK.replace("home Depot", "home Depo"));
        assertThatThrownBy(() -> solve(Map.of())).hasMessageContaining("1 error. day.fleet, line 7");
    }
}
