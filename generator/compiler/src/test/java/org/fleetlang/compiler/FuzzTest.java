package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fleetlang.language.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages sound input at random, from fixed seeds. Run longer with -Dfleet.fuzz=20000. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fleet.fuzz", 200);
    private static final Pattern PIECE = Pattern.compile("[\\p{L}_]+|\\d+|\\s+|.", Pattern.DOTALL);
    private static final List<String> ODD = List.of(
            "{",
            "}",
            "\"",
            ",",
            ";",
            "..",
            ".",
            "-",
            "0",
            "-1",
            "0.5",
            "1e999",
            "99999999999999999999",
            "24:00",
            "\n",
            "\t",
            "/*",
            "null",
            "[",
            "]",
            "%",
            "=",
            " at ",
            " from ",
            " kWh",
            " { } ",
            "\uD83D",
            "\uFFFF",
            "😀",
            "\\");
    private static final String WHAT_IF = """
            costs { lateness 50 EUR/h, weights { energy 2 } } solver { method search, time 5 s, seed 3 }
            scenario S {
              incident Hub -> Mall during 05:00 .. 07:00 { speed 20 km/h }
              closed Mall during 05:00 .. 09:00
              delayed Linehaul-3 at 05:00 by 20 min
              set Tractor.soc.low 10 %, set Mall.Fast.power { 9 kW from 0 % }, set Main.Hub 90 km, set Linehaul.rest.every 4 h
            }
            study T { vary Linehaul.vehicles { 1, 2 } vary problem.platoon { { saving 5 %, size 2 } } }
            """;
    private static final String DRAYAGE = """
            problem drayage { step 5 min, traffic Rush }
            traffic Rush { 30 mph from 07:00, 50 mph from 09:30 }
            vehicle T { battery 200 kWh, consumption { empty 1 kWh/mi, loaded 2 kWh/mi }, power { 90 kW from 0 %, 9 kW from 80 % } }
            fleet F { vehicles 5 T, home A, soc 90 %, reserve 20 %, depart 06:00 .. 07:00, due 11:00, latest 12:30, costs { labor 3 USD/h } }
            station A at (1 km, 2 km) { plugs 2, power 408 kW } place B
            road A -- B { length 25 mi, time 1 h }
            load L { containers 3, from A, to B, ready 06:00, due 09:40, handling 5 min, by F }
            scenario S { cancel L, load M { from B, to A }, set roads.length 3 km }
            """;
    private static final String TABLE = """
            name,weight (t),pickup,pickup from,pickup until,pickup for (min),deliver,deliver during,revenue (USD)
            A,1.5,Zürich,08:30,1:00 PM,18,Bern,9:00-17:00,"1,200.50"
            B,2 t,Bern,,26:00,,Depot,,$5
            """;
    private static final String READS_TABLE = Models.DELIVERY
            + "orders from \"data\" { columns { weight \"weight\" (t) } where weight > 1 kg, where name != C, defaults { lateness 5 USD/h }, decimal point }";

    @TempDir
    Path folder;

    @Test
    void models() {
        for (String model : List.of(Models.CORRIDOR + WHAT_IF, DRAYAGE, READS_TABLE)) {
            fuzz(model, text -> {
                Compilation base = FleetCompiler.compile(
                        Path.of("m.fleet"),
                        Map.of(Path.of("m.fleet"), text, Path.of("data"), TABLE),
                        CompileOptions.NONE);
                base.symbols();
                base.studies().forEach(study -> base.with(CompileOptions.NONE.plus(study.sets(0))));
                return base.scenarios().isEmpty()
                        ? base
                        : base.with(new CompileOptions(base.scenarios().get(0), List.of()));
            });
        }
    }

    @Test
    void sets() {
        Compilation base = Models.compile(Models.CORRIDOR);
        fuzz(
                "Tractor.soc.low=5%\nMall.Fast.power={9kW from 0%}\nLinehaul.rest.every=4h\nMain.Hub=9km\nLinehaul.depart=1h..2h",
                text -> base.with(new CompileOptions(null, text.lines().toList())));
    }

    @Test
    void tables() {
        fuzz(TABLE, text -> with(Models.DELIVERY + "orders from \"data\"", "data", text));
        fuzz(TABLE.replace("1,200", "1200").replace(',', '\t'), text -> with(READS_TABLE, "data", text));
    }

    @Test
    void tablesOfFleets() {
        String fleets = """
                name,vehicles,vehicle,home,finish,depart,depart until,soc (%),rest (min),rest every (h),rest between,rest and,costs labor
                F,2,Tractor,West,East,6:00,7:00,80,45,4.5,,,30 EUR/h
                G,1 Tractor,,Hub,East,6:00-7:00,,,30,,Hub,Mall,
                """;
        String model = Models.CORRIDOR + "fleets from \"data\"";
        fuzz(fleets, text -> with(model, "data", text));
        assertThat(Models.messages(with(model, "data", fleets.replace("4.5", ""))))
                .singleElement()
                .asString()
                .contains("the rest does not say when it is due");
    }

    @Test
    void matrices() {
        Map.of(
                        "a.json",
                        MatrixTest.OSRM,
                        "b.json",
                        MatrixTest.SHUFFLED,
                        "c.csv",
                        MatrixTest.SQUARE,
                        "d.csv",
                        MatrixTest.LIST)
                .forEach((name, matrix) ->
                        fuzz(matrix, text -> with(Models.DELIVERY + "travel from \"" + name + "\"", name, text)));
    }

    @Test
    void workbooks() {
        String sheet = Workbooks.sheet("name|weight (t)|pickup|pickup from\nA|1.5|Bern|0.35@1\nB|2|Bern|1.1@2");
        String model = Models.DELIVERY + "orders from \"data\"";
        fuzz(sheet, text -> Models.beside(folder, model, "data", Workbooks.of(text)));
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Workbooks.of(sheet);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            assertSound(Models.beside(folder, model, "data", bytes));
        }
    }

    private static Compilation with(String model, String name, String content) {
        return FleetCompiler.compile(
                Path.of("m.fleet"), Map.of(Path.of("m.fleet"), model, Path.of(name), content), CompileOptions.NONE);
    }

    private static void fuzz(String sound, Function<String, Compilation> compiler) {
        assertThat(compiler.apply(sound).diagnostics())
                .filteredOn(Diagnostic::isError)
                .isEmpty();
        List<String> pieces =
                PIECE.matcher(sound).results().map(match -> match.group()).toList();
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = damage(pieces, new Random(seed * 7919L));
            try {
                assertSound(compiler.apply(text));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + " gave this input:\n" + text, e);
            }
        }
    }

    private static String damage(List<String> sound, Random random) {
        List<String> pieces = new ArrayList<>(sound);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !pieces.isEmpty(); changes--) {
            int at = random.nextInt(pieces.size());
            String other = random.nextBoolean()
                    ? ODD.get(random.nextInt(ODD.size()))
                    : sound.get(random.nextInt(sound.size()));
            switch (random.nextInt(10)) {
                case 0 -> pieces.subList(at, pieces.size()).clear();
                case 1, 2 ->
                    pieces.subList(at, Math.min(pieces.size(), at + 1 + random.nextInt(6)))
                            .clear();
                case 3, 4 -> pieces.add(at, other);
                case 5, 6 -> pieces.set(at, other);
                default -> pieces.set(at, alike(pieces.get(at), sound, random));
            }
        }
        return String.join("", pieces);
    }

    /** A word for a word and a number for a number, which gets past the parser to the rules. */
    private static String alike(String piece, List<String> sound, Random random) {
        List<String> alike = sound.stream()
                .filter(other -> Character.getType(other.charAt(0)) == Character.getType(piece.charAt(0)))
                .toList();
        return alike.isEmpty() ? piece : alike.get(random.nextInt(alike.size()));
    }

    private static void assertSound(Compilation compilation) {
        assertThat(compilation.configuration() == null).isEqualTo(compilation.hasErrors());
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            assertThat(diagnostic.message())
                    .doesNotContain("RULE_", "EOF", "Exception", "viable", "mismatched", "something else");
            assertThat(diagnostic.location().line()).isPositive();
            assertThat(diagnostic.location().column()).isPositive();
        }
    }
}
