package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.fleetlang.language.formatting.FleetFormatter;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistTest extends ServerTest {
    private List<CompletionItem> complete(String withCaret) {
        editor.type(MODEL, withCaret.replace("|", ""));
        Position caret = Session.position(withCaret, withCaret.indexOf('|'));
        return Session.answer(editor.service().completion(new CompletionParams(editor.id(MODEL), caret)))
                .getLeft();
    }

    private String hover(String text) {
        return Session.answer(editor.service().hover(new HoverParams(editor.id(MODEL), editor.at(MODEL, text))))
                .getContents()
                .getRight()
                .getValue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sta|; station, stations from",
                "loa|; ''",
                "vehicle V { battery 300 |; kWh, Wh, MWh",
                "vehicle V { battery 300 kWh, p|; payload, power",
                "vehicle V { speed 5 km/h, s| }; soc",
                "vehicle V { consumption 1 kWh/k|; kWh/km",
                "vehicle V { consumption { |; empty, loaded",
                "vehicle V { power { 300 kW from 0 |; %",
                "vehicle |; ''",
                "tariff T 0.2 |; EUR/kWh, EUR/MWh",
                "fleet F { vehicles 2 |; Truck",
                "fleet F { home m|; Mill, Market",
                "fleet F { costs { la|; labor, lateness",
                "fleet F { rest 45 min e|; every",
                "order O { pickup Mill du|; during",
                "order O { pickup Mill for 5 |; min, h, s",
                "place P at (1 |; km, mi, m",
                "road Mill -- B|; Bakery",
                "solver { method a|; aco",
                "solver { backend |; auto, ortools, cplex",
                "scenario S { cl|; closed",
                "scenario S { closed J|; Junction",
                "scenario S { set Truck.b|; battery",
                "scenario S { set Truck.battery 100 |; kWh, Wh, MWh",
                "study S { vary stations.power { 50 |; kW, MW",
                "stations from \"a.csv\" { defaults { pl|; plugs",
                "// sta|; ''"
            })
    void offersWhatFits(String typed, String expected) {
        assertThat(String.join(
                        ", ",
                        complete(DELIVERY + typed).stream()
                                .map(CompletionItem::getLabel)
                                .toList()))
                .isEqualTo(expected);
    }

    @Test
    void offersTheParametersOfTheChosenMethod() {
        assertThat(complete(DELIVERY + "solver { method aco, | }"))
                .map(CompletionItem::getLabel)
                .contains(
                        "time",
                        Methods.named(ProblemKind.DELIVERY, "aco")
                                .parameters()
                                .get(0)
                                .name());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fleet F { home \"Pier|\" }; fleet F { home \"Pier 4\" }",
                "fleet F { home pi| }; fleet F { home \"Pier 4\" }",
                "vehicle V { battery 300k| }; vehicle V { battery 300 kWh }",
                "import \"Parts/s|; import \"Parts/shops.fleet\""
            })
    void insertsWhatTheLanguageReads(String typed, String expected) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("Parts")).resolve("shops.fleet"));
        TextEdit edit =
                complete("place \"Pier 4\"\n" + typed).get(0).getTextEdit().getLeft();
        assertThat(Session.edited(editor.text(MODEL), List.of(edit))).endsWith("\n" + expected);
    }

    @Test
    void anEmptyFileOffersAModelOfEachProblemThatIsCleanTidyAndSolves() {
        List<CompletionItem> templates = complete("|").stream()
                .filter(item -> item.getKind() == CompletionItemKind.Snippet)
                .toList();
        assertThat(templates).hasSize(4);
        for (CompletionItem template : templates) {
            String text = template.getTextEdit().getLeft().getNewText();
            assertThat(editor.type(MODEL, text + "solver { iterations 20 }")).isEmpty();
            assertThat(FleetFormatter.format(text)).isEqualTo(text);
            assertThat(Session.answer(editor.command("fleet.solve", MODEL, Map.of()))
                            .getAsJsonObject()
                            .get("headline")
                            .getAsString())
                    .endsWith(" EUR");
        }
    }

    @Test
    void hoversExplainAndWorkThingsOut() throws IOException {
        editor.type(MODEL, Session.example("florida"));
        assertThat(hover("vehicles 20 Tractor")).contains("Range 160 mi, on 240 kWh usable", "in 2 h 24 min at 100 kW");
        assertThat(hover("between CS1"))
                .contains("station CS1", "0.28 USD/kWh", "Tractor charges from 20 % to 100 % in 2 h 24 min");
        assertThat(hover("  battery")).contains("an energy", "capacity");
        assertThat(hover("\nroute")).contains("milepost");
    }

    @Test
    void formatsWithSmallEditsAndSaysWhenItCannot() {
        String untidy = DELIVERY.replace("  weight 8 t", "weight   8t  ").replace("\n", "\r\n");
        editor.type(MODEL, untidy);
        DocumentFormattingParams params =
                new DocumentFormattingParams(editor.id(MODEL), new FormattingOptions(2, true));
        List<? extends TextEdit> edits = Session.answer(editor.service().formatting(params));
        assertThat(edits).hasSize(4);
        assertThat(Session.edited(untidy, edits)).isEqualTo(DELIVERY.replace("\n", "\r\n"));
        editor.type(MODEL, "vehicle  V {");
        assertThat(Session.answer(editor.service().formatting(params))).isEmpty();
        assertThat(editor.messages).singleElement().asString().contains("syntax error in line 1");
    }
}
