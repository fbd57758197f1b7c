package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.compiler.Models.DELIVERY;
import static org.fleetlang.compiler.Models.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.TravelMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
    static final String OSRM = """
            {"code": "Ok",
             "distances": [[0, 50500, 48000], [51000, 0, null], [47000, 120000, 0]],
             "durations": [[0, 2400, 1980], [2460, 0, null], [2100, 5400, 0]]}""";
    static final String SQUARE = "km,Depot,Zürich,Bern\nDepot,0,50.5,48\nZürich,51,0,-\nBern,47,120,0\n";
    static final String LIST = """
            from,to,distance (m),time (min)
            Depot,Zürich,50500,40
            Depot,Bern,48000,33
            Zürich,Depot,51000,41
            Zürich,Bern,,
            Bern,Depot,47000,35
            Bern,Zürich,120000,90
            Bern,Elsewhere,1,1
            """;
    /** Bern, Depot, Zürich. */
    static final String SHUFFLED = """
            {"distances": [[0, 47000, 120000], [48000, 0, 50500], [null, 51000, 0]],
             "durations": [[0, 2100, 5400], [1980, 0, 2400], [null, 2460, 0]],
             "sources": [{"name": "a", "location": [7.401, 46.9], "distance": 76}, {"name": "b", "location": [8, 47]},
                         {"name": "c", "hint": {"x": []}, "location": [8.5, 47.3]}]}""";

    private static final double NO_WAY = Double.POSITIVE_INFINITY;
    private static final TravelMatrix EXPECTED = new TravelMatrix(
            List.of("Depot", "Zürich", "Bern"),
            new double[][] {{0, 50.5, 48}, {51, 0, NO_WAY}, {47, 120, 0}},
            new double[][] {{0, 2400, 1980}, {2460, 0, NO_WAY}, {2100, 5400, 0}});

    @TempDir
    Path folder;

    @Test
    void anOsrmReplyIsMatchedByOrderPositionOrName() {
        String named = SHUFFLED.replace("\"a\"", "\"Bern\"")
                .replace("\"b\"", "\"Depot\"")
                .replace("\"c\"", "\"Zürich\"")
                .replace("location", "other");
        assertThat(List.of(OSRM, SHUFFLED, named))
                .allSatisfy(json -> assertThat(matrix(travel("m.json", json))).isEqualTo(EXPECTED));
    }

    @Test
    void aListOfPairsGivesTheSame() {
        assertThat(matrix(travel("m.csv", LIST))).isEqualTo(EXPECTED);
    }

    @Test
    void twoSquaresGiveTheSame() throws IOException {
        Files.writeString(
                folder.resolve("times.csv"),
                "Minutes\n;BERN;Depot;Zürich\nZürich;;41;0\nDepot;33,0;0;40\nBern;0;35;90\n");
        String model = DELIVERY + "travel from \"m.csv\" travel from \"times.csv\" { unit min }";
        assertThat(matrix(Models.beside(folder, model, "m.csv", SQUARE))).isEqualTo(EXPECTED);
        assertThat(matrix(travel("m.csv", SQUARE)).seconds(0, 1)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            osrm     | Ok                  | NoTable       | the request to OSRM failed
            osrm     | distances           | other         | gives no distances
            osrm     | 50500               | -50500        | expected a number of 0 or more
            osrm     | ', 48000'           | ''            | a row of 2 entries, like the first
            osrm     | 2400                | null          | has only one of a distance and a time
            osrm     | ]]}                 | ]             | breaks off
            shuffled | 7.401, 46.9         | 46.9, 7.401   | has no waypoint for place Bern
            square   | km                  | ''            | needs a unit of distance or time
            square   | Bern,47             | Berne,47      | has no row for place Bern; is "Berne" there misspelt?
            square   | 50.5                | far           | row 2, column "Zürich": "far" is not a number
            square   | 50.5                | -5            | is negative
            list     | Bern,Elsewhere      | Bern,Depot    | this pair is given twice
            list     | Depot,Bern          | Depot,Bonn    | leaves out 1 pair, such as Depot -> Bern
            list     | (m)                 | ''            | is not a distance
            """)
    void faultsAreNamed(String form, String right, String wrong, String message) {
        String text = Map.of("osrm", OSRM, "shuffled", SHUFFLED, "square", SQUARE, "list", LIST)
                .get(form)
                .replace(right, wrong);
        assertThat(Models.messages(travel(text.startsWith("{") ? "m.json" : "m.csv", text)))
                .anyMatch(shown -> shown.contains(message));
    }

    @Test
    void aReplyInOrderMustHaveEveryPlace() {
        assertThat(Models.messages(Models.beside(
                        folder, DELIVERY + "station More { power 9 kW } travel from \"m.json\"", "m.json", OSRM)))
                .singleElement()
                .asString()
                .contains("has 3 sources, but the model has 4 places");
    }

    private Compilation travel(String name, String content) {
        return Models.beside(folder, DELIVERY + "travel from \"" + name + "\"", name, content);
    }

    private static TravelMatrix matrix(Compilation compilation) {
        assertThat(compilation.diagnostics()).isEmpty();
        return problem(compilation).travel().matrix();
    }
}
