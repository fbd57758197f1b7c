package org.fleetlang.report.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.fleetlang.model.CostTerm;
import org.fleetlang.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanCsvTest {
    private static List<NamedCsvRecord> rows(Sample sample) {
        String csv = PlanCsv.of(sample.digest());
        assertThat(csv).startsWith(Csv.BYTE_ORDER_MARK).endsWith("\r\n");
        return CsvReader.builder().ofNamedCsvRecord(csv.substring(1)).stream().toList();
    }

    @ParameterizedTest
    @MethodSource("org.fleetlang.report.Sample#ofEachKind")
    void hasOneRowForEachActivityAndTheCostOfThePlansEnergy(Sample sample) {
        List<NamedCsvRecord> rows = rows(sample);
        assertThat(rows)
                .hasSize(sample.plan().vehicles().stream()
                        .mapToInt(day -> day.activities().size())
                        .sum());
        double paid = rows.stream()
                .filter(row -> row.getField("activity").equals("charge"))
                .mapToDouble(row -> Double.parseDouble(
                        row.getField("energy cost (" + sample.plan().cost().currency() + ")")))
                .sum();
        assertThat(paid).isCloseTo(sample.plan().cost().term(CostTerm.ENERGY), within(0.001));
    }

    @Test
    void givesClockTimesAndTheModelsUnit() {
        assertThat(rows(Sample.corridor()).get(0).getFieldsAsMap())
                .containsEntry("start", "08:00:00")
                .containsEntry("distance (mi)", "74.565")
                .containsEntry("soc after (%)", "46")
                .containsEntry("platoon", "P");
        assertThat(rows(Sample.delivery()).get(2).getField("start")).matches("24:0\\d:\\d\\d");
    }

    @Test
    void namesStayText() {
        List<NamedCsvRecord> rows = rows(Sample.delivery("=1+1", "@Vans", "say \"a,b\"\n<script>", 8));
        assertThat(rows.get(0).getFieldsAsMap())
                .containsEntry("from", "'=1+1")
                .containsEntry("vehicle", "'@Vans-1")
                .containsEntry("to", "Zürich");
        assertThat(rows.get(1).getField("job")).isEqualTo("say \"a,b\"\n<script>");
    }

    @Property(tries = 300, seed = "1")
    void noCellStartsAFormulaAndNoCharacterIsLost(
            @ForAll @StringLength(max = 6) @Chars({'=', '+', '-', '@', ' ', '\t', '\r', '\n', ',', ';', '"', 'a'})
                    String text) {
        String row = Csv.row(List.of("1", Csv.text(text)));
        String cell = CsvReader.builder().ofCsvRecord(row).stream()
                .findFirst()
                .orElseThrow()
                .getField(1);
        assertThat(cell.replace("'", "")).isEqualTo(text);
        assertThat(cell.split("[;\t]", -1)).noneMatch(part -> part.matches("(?s)\\s*[=+\\-@].*"));
    }
}
