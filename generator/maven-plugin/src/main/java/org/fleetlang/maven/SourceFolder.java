package org.fleetlang.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where a project keeps its models. */
record SourceFolder(Path project, Path folder) {
    static final String DEFAULT = "src/main/fleet";

    SourceFolder {
        folder = project.resolve(folder).toAbsolutePath().normalize();
    }

    /** Every .fleet file, but for hidden ones such as an editor's lock files. */
    List<ModelFile> all() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?s)[^.].*\\.fleet")
                            && !Files.isDirectory(file))
                    .sorted()
                    .map(file -> ModelFile.of(file, folder))
                    .toList();
        } catch (UncheckedIOException fault) {
            throw fault.getCause();
        }
    }

    /** What a user means by a file's path, a model's name, or the last part of that name. */
    List<ModelFile> named(String wanted) throws IOException {
        for (Path file : List.of(project.resolve(wanted), folder.resolve(wanted), folder.resolve(wanted + ".fleet"))) {
            if (Files.isRegularFile(file)) {
                return List.of(ModelFile.of(file, folder));
            }
        }
        return all().stream()
                .filter(model -> model.name().endsWith("/" + wanted))
                .toList();
    }
}
