package org.fleetlang.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFaultWhileWritingLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = folder.resolve("plan.json");
        WholeFile.write(file, "earlier");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write("half".repeat(10_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOfSatisfying(
                        IOException.class,
                        fault -> assertThat(FileFaults.cannotWrite(Path.of("plan.json"), fault))
                                .isEqualTo(
                                        "cannot write plan.json: no space left on device; what was there before is unchanged"));
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void makesMissingFoldersAndReplacesTheFile() throws IOException {
        Path file = folder.resolve("new folder/plan.json");
        WholeFile.write(file, "one");
        WholeFile.write(file, "Łódź");
        assertThat(Files.readString(file)).isEqualTo("Łódź");
    }
}
