package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.ide.server.navigation.Colours;
import org.junit.jupiter.api.Test;

class NavigationTest extends ServerTest {
    private static final String MILL = "place Mill at (45 km, 20 km)";

    private Map<String, List<TextEdit>> rename(String text, String name) {
        return Session.answer(editor.service().rename(new RenameParams(editor.id(MODEL), editor.at(MODEL, text), name)))
                .getChanges();
    }

    private Location definition(String text) {
        return Session.answer(
                        editor.service().definition(new DefinitionParams(editor.id(MODEL), editor.at(MODEL, text))))
                .getLeft()
                .get(0);
    }

    @Test
    void findsDeclarationsInImportsAndTables() throws IOException {
        Files.writeString(folder.resolve("mills.fleet"), "\n" + MILL);
        Files.writeString(folder.resolve("shops.csv"), "name,x (km),y (km)\nMarket,20,-35\n");
        editor.type(
                MODEL,
                DELIVERY.replace(MILL, "import \"mills.fleet\"")
                        .replaceAll("place Market.*", "places from \"shops.csv\""));
        assertThat(definition("pickup Mill"))
                .isEqualTo(new Location(
                        editor.id("mills.fleet").getUri(), new Range(new Position(1, 6), new Position(1, 10))));
        assertThat(definition("deliver Market").getUri()).endsWith("shops.csv");
        assertThat(definition("import \"mills").getUri()).endsWith("mills.fleet");
        assertThatThrownBy(() -> rename("deliver Market", "Fair")).hasMessageContaining("shops.csv, line 2");
    }

    @Test
    void renamesEveryUseButNotANamesake() {
        String text = DELIVERY.replace("Trucks", "Bakery") + "scenario S { set place.Bakery.x 70 km }\n";
        editor.type(MODEL, text);
        ReferenceParams params =
                new ReferenceParams(editor.id(MODEL), editor.at(MODEL, "place Bakery"), new ReferenceContext(false));
        assertThat(Session.answer(editor.service().references(params))).hasSize(3);
        String renamed = Session.edited(
                text,
                rename("pickup Bakery", "Joe's \"Buns\" Ltd")
                        .get(editor.id(MODEL).getUri()));
        assertThat(renamed).containsOnlyOnce("Bakery").contains("fleet Bakery", "place \"Joe's \\\"Buns\\\" Ltd\" at");
        assertThat(editor.type(MODEL, renamed)).isEmpty();
    }

    @Test
    void aRenameInAnImportReachesTheOtherModelsThatReadIt() throws IOException {
        String text = DELIVERY.replace(MILL, "import \"mills.fleet\"");
        Files.writeString(folder.resolve("mills.fleet"), MILL);
        Files.writeString(folder.resolve("other.fleet"), text);
        editor.type(MODEL, text);
        assertThat(rename("pickup Mill", "Silo"))
                .containsOnlyKeys(Stream.of(MODEL, "mills.fleet", "other.fleet")
                        .map(name -> editor.id(name).getUri())
                        .toList());
    }

    @Test
    void refusesARenameThatWouldBreakTheModel() {
        editor.type(MODEL, DELIVERY);
        assertThatThrownBy(() -> rename("place Mill", "Junction"))
                .hasMessageContaining("already is a place named Junction");
        assertThatThrownBy(() -> rename("place Mill", " ")).hasMessageContaining("may not be empty");
        assertThatThrownBy(() -> rename("battery", "x")).hasMessageContaining("declared name");
        editor.type(MODEL, DELIVERY + "order O { 5 pickup Mill");
        assertThatThrownBy(() -> rename("place Mill", "Silo")).hasMessageContaining("syntax error");
    }

    @Test
    void outlinesAndFoldsAHalfTypedText() {
        editor.type(
                MODEL,
                "// a\n// b\nvehicle V { battery\nstation \"S 1\" {\n  charger Fast { power 1 MW }\n}\nroad A -- B\ncosts {");
        List<DocumentSymbol> outline =
                Session.answer(editor.service().documentSymbol(new DocumentSymbolParams(editor.id(MODEL)))).stream()
                        .map(Either::getRight)
                        .toList();
        assertThat(outline).map(DocumentSymbol::getName).containsExactly("V", "S 1", "A -- B", "costs");
        assertThat(outline.get(1).getChildren()).map(DocumentSymbol::getName).containsExactly("Fast");
        assertThat(Session.answer(editor.service().foldingRange(new FoldingRangeRequestParams(editor.id(MODEL)))))
                .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactly("0-1", "3-4");
    }

    @Test
    void coloursAWordByItsPlace() {
        editor.type(MODEL, "place home fleet fleet { home home, soc 5 % } /* a\nb */");
        List<Integer> data = Session.answer(
                        editor.service().semanticTokensFull(new SemanticTokensParams(editor.id(MODEL))))
                .getData();
        assertThat(IntStream.range(0, data.size() / 5)
                        .mapToObj(i -> Colours.legend().getTokenTypes().get(data.get(5 * i + 3))))
                .containsExactly(
                        "keyword",
                        "variable",
                        "keyword",
                        "variable",
                        "property",
                        "variable",
                        "property",
                        "number",
                        "type",
                        "comment",
                        "comment");
    }
}
