package org.fleetlang.language.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlang.language.matrix.MatrixReader;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tables.Field;
import org.fleetlang.language.units.Unit;
import org.fleetlang.model.Limits;
import org.fleetlang.model.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the manual in step with the tables that the code works from. A failure prints the text to paste. */
class ReferenceTest {
    @ParameterizedTest
    @EnumSource(Kind.class)
    void describesEachDeclarationAsTheSchemaDoes(Kind kind) throws IOException {
        assertThat(page(kind == Kind.TABLE || kind == Kind.TRAVEL ? "data.md" : "language.md"))
                .contains(section(Schema.of(kind)));
    }

    @Test
    void listsEveryUnitAndEveryCode() throws IOException {
        assertThat(page("language.md"))
                .contains(Unit.symbols().stream().map(unit -> "`" + unit + "`").toList())
                .contains(Arrays.stream(Code.values())
                        .map(code -> "| `" + code.id() + "` |")
                        .toList());
    }

    @Test
    void statesTheLimits() throws IOException {
        assertThat(page("language.md"))
                .contains(
                        "| file size | " + (Limits.FILE_BYTES >> 20) + " MiB |",
                        limit("nesting of braces", Limits.NESTING_DEPTH),
                        limit("import depth", Limits.IMPORT_DEPTH),
                        limit("vehicles", Limits.VEHICLES),
                        limit("jobs, a load counting once for each container", Limits.JOBS),
                        limit("places", Limits.PLACES),
                        limit("places in a travel matrix", MatrixReader.MOST_PLACES),
                        limit("time steps of a drayage day", Limits.TIME_STEPS),
                        limit("study runs", Limits.STUDY_RUNS),
                        limit("errors shown in one run, and warnings", Report.MOST_SHOWN));
    }

    @Test
    void listsTheColumnsOfEachTable() throws IOException {
        assertThat(page("data.md"))
                .contains(Arrays.stream(Kind.values())
                        .filter(Kind::comesInTables)
                        .map(ReferenceTest::columns)
                        .toList());
    }

    static String columns(Kind kind) {
        return "| `" + kind.plural() + "` | "
                + Field.of(kind).stream().map(field -> "`" + field.name() + "`").collect(Collectors.joining(", "))
                + " |\n";
    }

    static String section(Form form) {
        String head = "`" + form.syntax() + "`\n\n" + form.meaning() + only(form.problems()) + "\n";
        String rows = rows("", form.body());
        return rows.isEmpty()
                ? head
                : head + "\n| property | value | without it | meaning |\n| --- | --- | --- | --- |\n" + rows;
    }

    private static String rows(String prefix, Type type) {
        StringBuilder rows = new StringBuilder();
        for (Property property :
                type.members().stream().filter(member -> !member.inline()).toList()) {
            rows.append(String.join(
                    " | ",
                    "| `" + prefix + property.key() + "`",
                    property.type().words(),
                    property.isRequired() ? "required" : property.fallback(),
                    property.meaning() + only(property.problems()) + " |\n"));
            // These repeat properties that the page lists already.
            if (!Set.of("costs", "weights", "charger").contains(property.key())) {
                rows.append(rows(prefix + property.key() + ".", property.type()));
            }
        }
        return rows.toString();
    }

    private static String only(Set<ProblemKind> problems) {
        return problems.size() == ProblemKind.values().length
                ? ""
                : " Only in "
                        + Spelling.oneOf(problems.stream()
                                .sorted()
                                .map(ProblemKind::keyword)
                                .toList()) + ".";
    }

    private static String limit(String what, int value) {
        return String.format(Locale.ROOT, "| %s | %,d |", what, value);
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("fleet.root"), "docs", name));
    }
}
