package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.compiler.Templates;
import org.fleetlang.model.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest extends ServerTest {
    private static final String MARKET = "place Market at (20 km, -35 km)";

    @Test
    void saysWhatTheCompilerSaysAtTheSamePlaces() {
        String text = "\uFEFF// Z\u00fcrich\r\n"
                + DELIVERY.replace("200 kWh", "200 km")
                        .replace("home Depot", "home Depo")
                        .replace("\n", "\r\n");
        List<String> expected =
                FleetCompiler.compile(folder.resolve(MODEL), text, CompileOptions.NONE).diagnostics().stream()
                        .map(found ->
                                found.location().line() + ":" + found.location().column() + " " + found.message())
                        .toList();
        assertThat(editor.type(MODEL, text))
                .map(found -> (found.getRange().getStart().getLine() + 1) + ":"
                        + (found.getRange().getStart().getCharacter() + 1) + " "
                        + found.getMessage().getLeft())
                .hasSize(2)
                .isEqualTo(expected);
        assertThat(editor.type(MODEL, DELIVERY)).isEmpty();
    }

    @Test
    void followsEditsOfARangeAndForgetsAClosedFile() {
        editor.type(MODEL, DELIVERY);
        Position at = editor.at(MODEL, "home Depot");
        editor.service()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(editor.id(MODEL).getUri(), 2),
                        List.of(new TextDocumentContentChangeEvent(new Range(at, at), "x"))));
        Session.until(() -> editor.complaints(MODEL).toString().contains("Depoxt"));
        editor.service().didClose(new DidCloseTextDocumentParams(editor.id(MODEL)));
        Session.until(() -> editor.diagnostics(MODEL).isEmpty());
    }

    @Test
    void followsAnImportOnDiskAndInTheEditor() throws IOException {
        assertThat(editor.type(MODEL, DELIVERY.replace(MARKET, "import \"shops.fleet\"")))
                .isNotEmpty();
        Files.writeString(folder.resolve("shops.fleet"), MARKET);
        Session.until(() -> editor.diagnostics(MODEL).isEmpty());
        assertThat(editor.type("shops.fleet", MARKET.replace("Market", "Markt")))
                .isEmpty();
        Session.until(() -> editor.complaints(MODEL).toString().contains("did you mean Markt"));
    }

    @Test
    void anImportedFileIsCheckedAsPartOfTheModelNearby() throws IOException {
        Files.writeString(folder.resolve(MODEL), DELIVERY.replace(MARKET, "import \"parts/all.fleet\""));
        Files.writeString(
                Files.createDirectory(folder.resolve("parts")).resolve("all.fleet"), "import \"shops.fleet\"");
        assertThat(editor.type("parts/shops.fleet", MARKET)).isEmpty();
        assertThat(editor.type("alone.fleet", MARKET).toString()).contains("problem");
    }

    @Test
    void marksTheRowOfATableThatAnotherProgramSaved() throws IOException {
        Path table = Files.writeString(folder.resolve("shops.csv"), "name,x (km),y (km)\nMarket,20,-35\n");
        assertThat(editor.type(MODEL, DELIVERY.replace(MARKET, "places from \"shops.csv\"")))
                .isEmpty();
        Files.writeString(table, "name,x (km),y (km)\nMarket,twenty,-35\n");
        Session.until(() -> !editor.diagnostics("shops.csv").isEmpty());
        assertThat(editor.diagnostics("shops.csv").get(0).getRange().getStart().getLine())
                .isEqualTo(1);
        Files.writeString(table, "name,x (km),y (km)\nMarket,21,-35\n");
        Session.until(() -> editor.diagnostics("shops.csv").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "home Depot, home Depott, Change to Depot",
        "200 kWh, 200, Change to 200 kWh",
        "payload, paylaod, Change to payload"
    })
    void aQuickFixMendsASlip(String right, String wrong, String title) {
        assertThat(fixed(DELIVERY.replace(right, wrong), title)).isEqualTo(DELIVERY);
    }

    @Test
    void aQuickFixDeclaresAPlace() {
        String text = Templates.of(ProblemKind.DRAYAGE).replace("place Port\n", "");
        assertThat(editor.type(MODEL, fixed(text, "Declare place Port"))).isEmpty();
    }

    private String fixed(String text, String title) {
        Diagnostic first = editor.type(MODEL, text).get(0);
        CodeActionParams params =
                new CodeActionParams(editor.id(MODEL), first.getRange(), new CodeActionContext(List.of(first)));
        CodeAction fix = Session.answer(editor.service().codeAction(params)).stream()
                .map(Either::getRight)
                .filter(action -> action.getTitle().equals(title))
                .findFirst()
                .orElseThrow();
        return Session.edited(
                text, fix.getEdit().getChanges().get(editor.id(MODEL).getUri()));
    }
}
