package org.fleetlang.language.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.fleetlang.language.FleetStandaloneSetup;
import org.fleetlang.language.fleet.Model;
import org.fleetlang.language.parser.antlr.internal.InternalFleetParser;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FileText;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    static Stream<String> words() {
        Stream<String> keywords = Arrays.stream(InternalFleetParser.tokenNames)
                .filter(name -> name.matches("'\\w+'"))
                .map(name -> name.replace("'", ""));
        Stream<String> others = Stream.of("USD", "home", "battery", "Long-Range", "Zürich", "東京", "Łódź", "𠮷田", "_1");
        return Stream.of(keywords, Unit.symbols().stream().filter(unit -> !unit.equals("%")), others)
                .flatMap(each -> each);
    }

    @ParameterizedTest
    @MethodSource("words")
    void everyKeywordAndUnitIsAName(String word) {
        FileText file = parse("""
                vehicle W { battery 1 kWh } place W
                station W at (1 km, 2 km) { price W plugs 2 charger W { } }
                fleet W { vehicles 2 W home W rest 1 h between W and W }
                road W--W road W->W tariff W 1 USD/kWh
                route W { W, W at 5 km W at 6 km }
                order W { pickup W for 1 h deliver W }
                scenario W { set W.battery 2 kWh closed W cancel W }
                """.replaceAll("\\bW\\b", word));
        assertThat(file.declarations())
                .hasSize(10)
                .filteredOn(it -> it.kind() != Kind.ROAD)
                .allMatch(it -> it.name().equals(word));
        assertThat(file.declarations().get(3).body().group("vehicles").name("type", ""))
                .isEqualTo(word);
    }

    @Test
    void commasAndSpacesAreOptional() {
        Group body = parse(
                        "station S{plugs 2 power 1.5MW soc 6%..8% ants 20 rho 0.5 seed 1 method two-stage x -1.5..2}")
                .declarations()
                .get(0)
                .body();
        assertThat(body.entries())
                .extracting(entry -> entry.key() + "=" + entry.value().text())
                .containsExactly(
                        "plugs=2",
                        "power=1.5 MW",
                        "soc=6 % .. 8 %",
                        "ants=20",
                        "rho=0.5",
                        "seed=1",
                        "method=two-stage",
                        "x=-1.5 .. 2");
    }

    @Test
    void aLargeFileIsReadInPiecesWithTheRightLines() {
        String text =
                IntStream.range(0, 9000).mapToObj(i -> "place place\n").collect(Collectors.joining()) + "place Last";
        List<Declaration> all = parse(text).declarations();
        assertThat(all).hasSize(9001);
        assertThat(all.get(9000).span().location().line()).isEqualTo(9001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a \"open\nb", "x /* open", "1. -", "6..8 // c\r\n😀 § A--B"})
    void tokensCoverAnyText(String text) {
        assertThat(Tokens.of(text).stream().map(Token::text).collect(Collectors.joining()))
                .isEqualTo(text);
    }

    @Test
    void xtextLoadsTheSameTextAsAResource() throws IOException {
        Resource resource = new FleetStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("a.fleet"));
        resource.load(
                new ByteArrayInputStream(
                        "place Zürich station S { plugs 2 power 50 kW }".getBytes(StandardCharsets.UTF_8)),
                Map.of());
        assertThat(resource.getErrors()).isEmpty();
        assertThat(((Model) resource.getContents().get(0)).getElements()).hasSize(2);
    }

    private static FileText parse(String text) {
        Report report = new Report();
        FileText file = FileParser.parse(new TextSource(Path.of("a.fleet"), text), report);
        assertThat(report.diagnostics()).isEmpty();
        return file;
    }
}
