package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.ide.server.Session.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fleetlang.language.formatting.FleetFormatter;
import org.junit.jupiter.api.Test;

/** Any exception in the server fails a request here, or leaves a check unanswered. */
class HalfTypedTextTest extends ServerTest {
    private static final int CUTS = Integer.getInteger("fleet.cuts", 400);
    private static final int LONGEST = 6000;
    private static final String RARE_FORMS = """
            import "depots.fleet"
            stations from "s.csv" { columns { name "ID", x "X" (km) } where "N" > 0 defaults { power 150 kW } }
            travel from "matrix.json"
            place "Pier 4" at geo(33.7, -118.2) /* why */
            scenario S { incident A -> B during 05:00 .. 07:00 { speed 20 mph } closed C delayed F-1 at 05:00 by 1 h set V.soc.low 5 % }
            study T { vary V.battery { 250 kWh, 400 kWh } }
            solver { method search, time 10 s }
            """;

    @Test
    void everyQuestionAboutACutExampleGetsAnAnswer() throws IOException {
        List<String> texts = new ArrayList<>(Collections.nCopies(4, DELIVERY + RARE_FORMS));
        for (Path example : Session.examples()) {
            if (Files.size(example) < LONGEST) {
                texts.add(Files.readString(example));
            }
        }
        Random random = new Random(5);
        for (int i = 0; i < CUTS; i++) {
            String whole = texts.get(random.nextInt(texts.size()));
            int cut = random.nextInt(whole.length());
            int resume =
                    i % 3 == 0 ? whole.length() : Math.min(whole.length(), cut + random.nextInt(i % 3 == 1 ? 8 : 200));
            String text = whole.substring(0, cut) + whole.substring(resume);
            try {
                editor.type(MODEL, text);
                askEverything(text, Session.position(text, cut));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("At offset " + cut + " of:\n" + text, e);
            }
        }
    }

    @Test
    void soDoesEveryQuestionAboutAnOddText() {
        for (String text : List.of(
                "",
                "\n",
                "\"",
                "/*",
                "}",
                "{".repeat(5000),
                "costs " + "{ a ".repeat(5000),
                "\0",
                "place \uD83D\uDE9A \uD83D")) {
            editor.type(MODEL, text);
            askEverything(text, new Position(0, text.length()));
            askEverything(text, new Position(99, 99));
        }
    }

    private void askEverything(String text, Position at) {
        TextDocumentService service = editor.service();
        TextDocumentIdentifier id = editor.id(MODEL);
        Stream.of(
                        service.completion(new CompletionParams(id, at)),
                        service.hover(new HoverParams(id, at)),
                        service.definition(new DefinitionParams(id, at)),
                        service.references(new ReferenceParams(id, at, new ReferenceContext(true))),
                        service.documentHighlight(new DocumentHighlightParams(id, at)),
                        service.codeAction(
                                new CodeActionParams(id, new Range(at, at), new CodeActionContext(List.of()))),
                        service.codeLens(new CodeLensParams(id)),
                        service.documentSymbol(new DocumentSymbolParams(id)),
                        service.foldingRange(new FoldingRangeRequestParams(id)))
                .forEach(Session::answer);
        assertThat(answer(service.semanticTokensFull(new SemanticTokensParams(id)))
                        .getData())
                .allMatch(number -> number >= 0);
        List<? extends TextEdit> edits =
                answer(service.formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true))));
        assertThat(Session.edited(text, edits)).isEqualTo(FleetFormatter.format(text));
    }
}
