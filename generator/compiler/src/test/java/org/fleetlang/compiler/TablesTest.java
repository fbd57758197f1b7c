package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.compiler.Models.DELIVERY;
import static org.fleetlang.compiler.Models.messages;
import static org.fleetlang.compiler.Models.problem;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.language.tree.Names;
import org.fleetlang.model.Order;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String CLEAN = """
            name,weight (t),pickup,pickup from,pickup until,pickup for (min)
            A,1.5,Zürich,08:30,13:00,18
            B,2,Bern,,26:00,
            """;
    private static final List<Order> ORDERS = List.of(
            Order.of("A", 1500, new Stop("Zürich", new Window(30_600, 46_800), 1080), null),
            Order.of("B", 2000, new Stop("Bern", new Window(0, 93_600), 0), null));

    @TempDir
    Path folder;

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r").strip(),
                CLEAN.replace(',', ';').replace("1.5", "1,5"),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                "Orders, week 12\n\n" + CLEAN.replace("\nB", "\n,,,\n  \nB"),
                CLEAN.replace("name,weight (t),pickup,pickup from", " NAME , Weight[T],Pickup,Pickup_From"),
                CLEAN.replace(" (t)", "_t").replace("(min)", "in minutes"),
                CLEAN.replace(" (t)", "").replace("(min)\n", "\n,t,,,,min\n"),
                CLEAN.replace("08:30,13:00", "8:30,13:00:00"),
                CLEAN.replace("08:30,13:00", "8:30 AM,1 p.m."),
                CLEAN.replace("1.5", "1500 kg").replace("18", "0.3h"),
                CLEAN.replace("1.5", "15E-1").replace("18", "0:18:00"),
                CLEAN.replace("1.5,Zürich", "\"1,5\", \"Zu\u0308rich\" "),
                CLEAN.replace("(t)", "(kg)").replace("1.5", "\"1,500.0\"").replace(",2,", ",\"2,000\","),
                CLEAN.replace("pickup from,pickup until", "pickup during")
                        .replace("08:30,", "08:30-")
                        .replace(",,26", ",0:00 .. 26"),
                "pickup until,pickup from,name,pickup,weight (t),pickup for (min),\n13:00,08:30,A,Zürich,1.5,18,\n26:00,,B,Bern,2,,\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFileAsPeopleSaveItGivesTheSameOrders(String csv) {
        assertOrders(orders(csv.getBytes(StandardCharsets.UTF_8), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void soDoesAnotherEncoding(String charset) {
        assertOrders(orders(CLEAN.getBytes(Charset.forName(charset)), ""));
    }

    @Test
    void anotherCodePageIsWarnedOfUntilItIsNamed() {
        byte[] bytes = "name,pickup\nМука,Bern\n".getBytes(Charset.forName("windows-1251"));
        assertThat(messages(orders(bytes, ""))).singleElement().asString().contains("is not Unicode", "encoding");
        assertThat(problem(orders(bytes, "{ encoding \"windows-1251\" }")).orders())
                .extracting(Order::name)
                .contains("Мука");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5          | about 3            | 2 | row 2, column "weight (t)": "about 3" is not a number
            1.5          | "1,500"            | 2 | "1,500" may be 1500 or have three decimals
            1.5          | 1.2.3              | 2 | "1.2.3" is not a number
            1.5          | 1,5                | 2 | the row has 7 cells, but the header has 6
            1.5          | 3 kWh              | 2 | weight needs a weight, but 3 kWh is an energy
            1.5          | ''                 | 2 | weight is empty in 1 row and taken as 0
            (t)          | (tons)             | 1 | tons is no unit for that
            (t)          | ''                 | 1 | add their unit to the header, as in weight (t)
            weight       | wieght             | 1 | did you mean weight?
            pickup until | pickup from        | 1 | a second column holds pickup from
            pickup until | driver             | 1 | column "driver": it is not read
            name         | label              | 1 | the header has no column name
            08:30        | 8.30               | 1 | or write times as in 08:30
            08:30        | 14:00              | 2 | the empty range 14:00 .. 13:00
            08:30        | 13:30 PM           | 2 | mixes the 24-hour clock with AM or PM
            08:30        | 2026-03-02 08:30   | 2 | holds a date
            ,18          | ,0:18              | 2 | may be hours and minutes, or minutes and seconds
            Bern         | Bernn              | 3 | row 3, column "pickup": order B: pickup names the unknown place Bernn; did you mean Bern?
            B,2          | A,2                | 3 | order A has the name of the order in line 2
            B,2          | ,2                 | 3 | the order has no name
            B,2          | Total,1.5          | 3 | holds the totals of those above
            ,,26:00,     | ''                 | 3 | it ends after 3 of 6 cells
            Zürich       | "Zürich            | 8 | has a quote in line 2 that is never closed
            """)
    void whatIsWrongOrInDoubtIsNamedWithItsPlace(String right, String wrong, int line, String message) {
        assertThat(orders(CLEAN.replace(right, wrong).getBytes(StandardCharsets.UTF_8), "")
                        .diagnostics())
                .anyMatch(it -> it.location().line() == line && it.message().contains(message));
    }

    @Test
    void aStatedDecimalMarkSettlesTheDoubt() {
        byte[] bytes = "name;weight (kg);pickup\nA;1.500;Bern\n".getBytes(StandardCharsets.UTF_8);
        assertThat(orders(bytes, "").hasErrors()).isTrue();
        assertThat(problem(orders(bytes, "{ decimal comma }")).orders().get(1).weightKg())
                .isEqualTo(1500);
        assertThat(problem(orders(bytes, "{ decimal point }")).orders().get(1).weightKg())
                .isEqualTo(1.5);
    }

    @Test
    void columnsWhereAndDefaults() {
        String csv = "Nr,Mass,Site,Day,Note\n1,900,Bern,Mon,x\n2,,Zürich,mon,\n3,5,Bern,Tue,\n4,30000,Bern,Mon,\n";
        String options = """
                { columns { name "nr", weight "Mass" (kg), deliver "Site" }
                  where Day = Mon, where "Nr" != 4
                  defaults { weight 2 t, deliver Depot for 5 min, revenue 9 USD } }""";
        Compilation compilation = orders(csv.getBytes(StandardCharsets.UTF_8), options);
        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(problem(compilation).orders().subList(1, 3))
                .containsExactly(
                        new Order("1", 900, null, new Stop("Bern", Window.ALWAYS, 300), null, null, 9.0),
                        new Order("2", 2000, null, new Stop("Zürich", Window.ALWAYS, 300), null, null, 9.0));
        assertThat(messages(orders(csv.getBytes(StandardCharsets.UTF_8), options.replace("9 USD", "9"))))
                .singleElement()
                .asString()
                .startsWith("defaults: revenue needs");
    }

    @Test
    void everyOtherKindOfTableEqualsItsDeclarations() {
        String common =
                "problem drayage { step 5 min } vehicle T { battery 90 kWh, consumption 1 kWh/km, speed 60 km/h } tariff Night 0.1 USD/kWh place A\n";
        Map<Path, String> files = Map.of(
                Path.of("m.fleet"),
                        common
                                + "stations from \"s.csv\" roads from \"r.csv\" fleets from \"f.csv\" loads from \"l.csv\"",
                Path.of("s.csv"), "name,plugs,power (kW),price,grid (MW)\nB,2,150,Night,0.2\nC,1,50,0.3 USD/kWh,\n",
                Path.of("r.csv"), "from,to,length (km),oneway\nA,B,5,no\nB,C,6,TRUE\nC,A,7,\n",
                Path.of("f.csv"),
                        "name,vehicles,vehicle,home,depart,depart until,soc (%),rest (min),rest every (h),costs labor (USD/h)\nF,2,T,A,6:00,7:00,80,45,4.5,$30\nG,1 T,,B,,,,,,\n",
                Path.of("l.csv"), "name,containers,from,to,due,by\nL,3,A,B,12:00,F\n");
        assertThat(problem(FleetCompiler.compile(Path.of("m.fleet"), files, CompileOptions.NONE)))
                .isEqualTo(problem(Models.compile(common + """
                station B { plugs 2, power 150 kW, price Night, grid 200 kW } station C { plugs 1, power 50 kW, price 0.3 USD/kWh }
                road A -- B { length 5 km } road B -> C { length 6 km } road C -- A { length 7 km }
                fleet F { vehicles 2 T, home A, depart 06:00 .. 07:00, soc 80 %, rest 45 min every 4.5 h, costs { labor 30 USD/h } }
                fleet G { vehicles 1 T, home B }
                load L { containers 3, from A, to B, due 12:00, by F }""")));
    }

    @Test
    void aWorkbookWithTimeCellsGivesTheSameOrders() {
        String header = CLEAN.lines().findFirst().orElseThrow().replace(',', '|');
        String sheet = Workbooks.sheet(
                "Week 12\n\n" + header
                        + "\nA|1.4999999999999998|Zürich|0.35416666666666669@1|0.54166666666666663@1|0.0125@1\nB|2|Bern||1.0833333333333333@2|");
        assertOrders(orders(Workbooks.of(Workbooks.sheet("Notes"), sheet), ""));
        assertOrders(orders(Workbooks.of(sheet.replace(">A<", ">Z<"), sheet), "{ sheet S2 }"));
        assertThat(messages(orders(Workbooks.of(sheet, sheet), "")))
                .singleElement()
                .asString()
                .contains("several sheets");
    }

    @Test
    void aWorkbooksDatesAndUncomputedFormulasAreErrors() {
        assertThat(messages(orders(
                        Workbooks.of(Workbooks.sheet("name|pickup|pickup from|weight (t)\nA|Bern|46000.5@3|=1+1")),
                        "")))
                .satisfiesExactly(
                        date -> assertThat(date).contains("row 2, column \"pickup from\"", "holds a date"),
                        formula -> assertThat(formula).contains("\"=1+1\" is not a number"));
    }

    @Test
    void aWorkbookExpandsNeitherEntitiesNorItself() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Bern");
        for (String entity : List.of("SYSTEM \"" + other.toUri() + "\"", "\"Bern\"")) {
            String sheet = "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]>" + Workbooks.sheet("name|pickup\nA|&e;");
            assertThat(messages(orders(Workbooks.of(sheet), "")))
                    .singleElement()
                    .asString()
                    .contains("is damaged");
        }
        String[] blanks = Collections.nCopies(9, " ".repeat(16 << 20)).toArray(String[]::new);
        assertThat(messages(orders(Workbooks.of(blanks), "")))
                .singleElement()
                .asString()
                .contains("workbook limit of 128 MiB");
    }

    @Test
    void theWeekInTablesIsTheSameProblemAsWrittenOut() {
        assertThat(problem(FleetCompiler.compile(Shared.path("models/tables/week.fleet"))))
                .isEqualTo(problem(FleetCompiler.compile(Shared.path("models/regional-8.fleet"))));
    }

    @Test
    void plansADayOverTheFastChargersOfAPublicExport() {
        Compilation compilation = Models.compile("""
                problem delivery { detour 1.3 }
                vehicle Truck { battery 300 kWh, consumption 1.2 kWh/km, speed 80 km/h }
                fleet Trucks { vehicles 1 Truck, home Seattle, depart 06:00 }
                place Seattle at geo(47.6, -122.3)
                place Yakima at geo(46.6, -120.5)
                order Apples { pickup Yakima }
                stations from %s {
                  columns { name "ID", lat "Latitude", lon "Longitude", plugs "EV DC Fast Count" }
                  where "EV DC Fast Count" > 0
                  defaults { power 150 kW, price 0.42 USD/kWh }
                }""".formatted(Names.written(
                Shared.path("benchmarks/stations/afdc-washington.csv").toString())));
        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(problem(compilation).places()).hasSize(2 + 322);
        Plan plan = Planner.of(
                        problem(compilation),
                        SolverSettings.DEFAULTS.withIterations(20).withThreads(1))
                .solve();
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.vehicles().get(0).activities()).hasAtLeastOneElementOfType(Activity.Charge.class);
    }

    private Compilation orders(byte[] bytes, String options) {
        return Models.beside(folder, DELIVERY + "orders from \"orders.csv\" " + options, "orders.csv", bytes);
    }

    private static void assertOrders(Compilation compilation) {
        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(problem(compilation).orders().subList(1, 3)).isEqualTo(ORDERS);
    }
}
