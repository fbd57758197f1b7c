package org.fleetlang.compiler.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlang.compiler.importer.InstanceFormat.GOEKE;
import static org.fleetlang.compiler.importer.InstanceFormat.LILIM;
import static org.fleetlang.compiler.importer.InstanceFormat.MONTOYA;
import static org.fleetlang.compiler.importer.InstanceFormat.SCHNEIDER;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InstanceFormatTest {
    @TempDir
    Path folder;

    @Test
    void schneiderKeepsEveryDigit() throws Exception {
        assertThat(convert(SCHNEIDER, Samples.of(SCHNEIDER))).isEqualTo("""
                // sample, in the format of Schneider, Stenger and Goeke (2014).

                problem delivery { recharge partial }

                vehicle Truck { battery 70.25 kWh, consumption 1.1 kWh/km, payload 150 kg, speed 90 km/h }

                fleet Trucks { vehicles 2 Truck, home D0, depart 0 min, latest 480 min }

                // Fewest vehicles first, then least distance.
                costs { vehicle 100000 USD, distance 1 USD/km }

                station S1 at (40.5 km, -2.25 km) { power 85.714285714285714 kW }

                place D0 at (10 km, 20 km)
                place C7 at (55 km, 3 km)
                place C8 at (12 km, 31 km)

                order O7 { weight 12.5 kg, deliver C7 during 60 min .. 200 min for 15 min }
                order O8 { weight 20 kg, deliver C8 during 0 min .. 400 min }
                """);
    }

    @Test
    void goekePairsItsCustomers() throws Exception {
        assertThat(convert(GOEKE, Samples.of(GOEKE)))
                .contains("depart 30 min, latest 480 min", "{ power 120 kW }")
                .contains("order O5 { weight 12 kg, pickup C5 during 0 min .. 100 min for 5 min,"
                        + " deliver C2 during 90 min .. 300 min for 10 min }");
    }

    @Test
    void liLimHasNoBatteryAndReadsSpeedZeroAsOne() throws Exception {
        assertThat(convert(LILIM, Samples.of(LILIM)))
                .contains("vehicle Truck { payload 100 kg, speed 60 km/h }", "vehicles 3 Truck")
                .contains("order O2 { weight 30 kg, pickup C2 during 0 min .. 90 min for 10 min,"
                        + " deliver C1 during 50 min .. 400 min for 10 min }");
    }

    @Test
    void montoyaTurnsBreakpointsIntoPower() throws Exception {
        assertThat(convert(MONTOYA, Samples.of(MONTOYA)))
                .contains("battery 20 kWh, consumption 0.2 kWh/km, speed 50 km/h", "latest 480 min")
                .contains("{ power { 40 kW from 0 %, 13.333333333333333 kW from 80 % } }")
                .contains("driving 100 USD/h, charging 100 USD/h", "order O1 { deliver C1 for 15 min }");
    }

    @Test
    void idsNeverClashWithMadeUpNames() throws Exception {
        String text =
                Samples.of(SCHNEIDER).replace("S1", "Truck").replace("C8", "O7").replace("D0", "1-a");
        assertThat(convert(SCHNEIDER, text))
                .contains("vehicles 2 Truck_2, home \"1-a\"", "station Truck ", "order O7_2 ", "order O7_3 ");
    }

    @ParameterizedTest
    @EnumSource
    void encodingAndLineEndsDoNotMatter(InstanceFormat format) throws Exception {
        String expected = convert(format, Samples.of(format));
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            String windows = "\uFEFF" + Samples.of(format).replace("\n", " \r\n") + "\r\n";
            assertThat(convert(format, windows.getBytes(charset))).isEqualTo(expected);
        }
    }

    @Test
    void aCodePageIsReadOnlyWhereTheFileNamesIt() throws Exception {
        String accented = Samples.of(MONTOYA).replace("tiny", "Gu\u00e9ret");
        assertThat(convert(MONTOYA, accented.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)))
                .isEqualTo(convert(MONTOYA, accented));
        assertThatThrownBy(() -> convert(MONTOYA, accented.getBytes(ISO_8859_1)))
                .hasMessageContaining("sample:3: error: this line is not UTF-8 text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SCHNEIDER | 12.5       | 12,5      | 4  | demand is '12,5'; it must be a number such as 12.5
            SCHNEIDER | 12.5       | 1e999999  | 4  | it must be a number
            SCHNEIDER | 12.5       | -1        | 4  | it must not be negative
            SCHNEIDER | 12.5       | ``        | 4  | expected 8 values
            SCHNEIDER | 200.0      | 50        | 4  | it must not be before the ready time, 60.0
            SCHNEIDER | C8         | C7        | 5  | line 4 has that id already
            SCHNEIDER | C8         | C"8       | 5  | StringID is 'C"8'
            SCHNEIDER | /0.7/      | /0/       | 10 | the inverse recharging rate is '0'; it must be above 0
            SCHNEIDER | Velocity   | weight    | 11 | is neither a node nor a vehicle setting
            SCHNEIDER | v average Velocity /1.5/ | `` | 10 | ends without a line for the average velocity
            SCHNEIDER | -2.25  0.0     0.0 | 1 0 9 | 3 | station S1 is open for less time than the depot
            SCHNEIDER | ServiceTime | ServiceTime PartnerID | 1 | use 'fleet import goeke'
            GOEKE     | -12.0      | -13       | 4  | it must be -12.0 to match the pickup on line 5
            GOEKE     | `  C5`     | ` C6`     | 4  | C2 names C6 as its pickup, but there is no such customer
            GOEKE     | cd         | cp        | 4  | line 5 is not a delivery that names it back
            LILIM     | 400        | 4x0       | 3  | the due time is '4x0'
            MONTOYA   | >quick<    | >slow<    | 8  | there are charging functions only for [quick]
            MONTOYA   | >0.7<      | >0.3<     | 26 | it must be above the previous breakpoint's 0.4
            MONTOYA   | >14<       | >2<       | 11 | a model does not round distances
            MONTOYA   | </request> | <tw/></request> | 33 | <tw> is no part of this format
            MONTOYA   | node="1"   | node="2"  | 33 | it must be the id of a node of type 1
            MONTOYA   | </nodes>   | </node>   | 9  | not well-formed XML
            MONTOYA   | tiny       | &name;    | 3  | not well-formed XML
            MONTOYA   | <instance> | <!DOCTYPE instance [<!ENTITY a "1">]><instance> | 2 | a DOCTYPE and its entities are not read
            """)
    void aFaultNamesItsLineAndCause(InstanceFormat format, String good, String bad, int line, String message)
            throws Exception {
        String text = Samples.of(format).replace(good, bad);
        assertThatThrownBy(() -> convert(format, text))
                .isInstanceOf(ImportException.class)
                .hasMessageContaining("sample:" + line + ": error: ")
                .hasMessageContaining(message);
    }

    private String convert(InstanceFormat format, String text) throws Exception {
        return convert(format, text.getBytes(UTF_8));
    }

    private String convert(InstanceFormat format, byte[] bytes) throws Exception {
        return format.toModel(Files.write(folder.resolve("sample"), bytes));
    }
}
