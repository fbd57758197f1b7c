package org.fleetlang.compiler.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file gives a model or one clear line, never another exception. */
class MutationTest {
    private static final List<String> DEBRIS = List.of(
            "",
            "",
            " ",
            "\n",
            "\r",
            "-",
            "0",
            "9",
            ".",
            "e99",
            "\"",
            "<",
            "/",
            ":",
            "&",
            "\0",
            "\u001b",
            "\u00e9",
            "\u00a0",
            "NaN",
            "99999999999");

    @ParameterizedTest
    @EnumSource
    void damageIsReportedWithItsLine(InstanceFormat format, @TempDir Path folder) throws Exception {
        Random random = new Random(format.word().hashCode());
        String sample = Samples.of(format);
        Path file = folder.resolve("damaged");
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            String text = damage(sample, random);
            Files.write(file, text.getBytes(UTF_8));
            try {
                assertThat(format.toModel(file)).contains("problem delivery", "\norder ");
            } catch (ImportException refusal) {
                refused++;
                assertThat(refusal.line())
                        .as(text)
                        .isBetween(1, (int) text.lines().count() + 1);
                assertThat(refusal.getMessage()).doesNotContainPattern("\\p{Cntrl}|Exception");
            }
        }
        assertThat(refused).isBetween(1, 999);
    }

    private static String damage(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int length = random.nextInt(10) == 0 ? random.nextInt(text.length()) : random.nextInt(3);
            text.replace(at, at + length, DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        return text.toString();
    }
}
