package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.io.WholeFile;
import org.jspecify.annotations.Nullable;

/** The single file that a command writes, or standard output where none is named. */
final class OutputFile {
    private OutputFile() {}

    static void write(@Nullable Path file, List<Path> inputs, Terminal terminal, WholeFile.Content content) {
        if (file != null) {
            refuseInputs(file, inputs);
        }
        try {
            if (file == null) {
                content.writeTo(terminal.out());
            } else {
                WholeFile.write(file, content);
            }
        } catch (IOException e) {
            throw new Failure(Exit.INVALID, FileFaults.cannotWrite(Objects.requireNonNull(file), e));
        }
    }

    static void refuseInputs(Path file, List<Path> inputs) {
        if (inputs.stream().anyMatch(input -> same(input, file))) {
            throw new Failure(
                    Exit.USAGE, "the output would replace " + file + ", which this command reads; choose another file");
        }
    }

    static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
