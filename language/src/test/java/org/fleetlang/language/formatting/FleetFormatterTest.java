package org.fleetlang.language.formatting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.language.formatting.FleetFormatter.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fleetlang.language.syntax.Token.Category;
import org.fleetlang.language.syntax.Tokens;
import org.junit.jupiter.api.Test;

class FleetFormatterTest {
    private static final String TIDY = """
            // A header.

            import "depots.fleet"   // lined up
            problem corridor { // why
              along Main
              platoon { saving 13 %, size 4 }

              /* two
                 lines */
            }
            vehicle road { consumption 120 kWh/100km, soc 20 % .. 100 % }
            place "Pier  400" at geo(33.7, -118.2)
            station S at (1 km, 2 km) {}
            road A -- B { length 5 km /* about */ }
            scenario Small { set road.battery 200 kWh }
            """;

    @Test
    void tidiesSpacesAndIndentation() {
        assertThat(
                        format(
                                "\n\n  vehicle   V{battery 300kWh ,soc 20%..100%,speed 80 km / h}  \n\n\n\nroad A--B{\n\n\tlength 5km\n\n}"))
                .isEqualTo(
                        "vehicle V { battery 300 kWh, soc 20 % .. 100 %, speed 80 km/h }\n\nroad A -- B {\n  length 5 km\n}\n");
    }

    @Test
    void aBlockOverSeveralLinesGetsItsBracesOnTheirOwnLines() {
        assertThat(format("station S { charger A { plugs 1 }\ncharger B { plugs 2 } }"))
                .isEqualTo("station S {\n  charger A { plugs 1 }\n  charger B { plugs 2 }\n}\n");
    }

    @Test
    void keepsCommentsLineEndsAndTheByteOrderMark() {
        assertThat(format(TIDY)).isEqualTo(TIDY);
        String windows = "\uFEFF" + TIDY.replace("\n", "\r\n");
        assertThat(format(windows)).isEqualTo(windows);
        assertThat(format(" \n")).isEmpty();
    }

    @Test
    void leavesATextWithASyntaxErrorAlone() {
        for (String broken : List.of("vehicle  V {", "place  A }", "place  \"A", "place  A /* open")) {
            assertThat(format(broken)).isEqualTo(broken);
            assertThat(FleetFormatter.syntaxErrors(Path.of("a.fleet"), broken)).isNotEmpty();
        }
    }

    @Property(tries = 200, seed = "5")
    void changesOnlyWhiteSpaceAndSettlesAtOnce(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> gaps = List.of("", "", "", "", " ", "\t", "\n", "\n\n\n", " /* c */", " // c\n");
        String untidy = Tokens.of(TIDY).stream()
                .map(token -> token.text() + gaps.get(random.nextInt(gaps.size())))
                .collect(Collectors.joining());
        String formatted = format(untidy);
        assertThat(formatted).isNotEqualTo(untidy);
        assertThat(words(formatted)).isEqualTo(words(untidy));
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    private static List<String> words(String text) {
        return Tokens.of(text).stream()
                .filter(token -> token.category() != Category.SPACE)
                .map(token -> token.category() + " " + token.text().strip())
                .toList();
    }
}
