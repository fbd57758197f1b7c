package org.fleetlang.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * Where a project keeps its models.
 *
 * @param includes patterns such as drayage/*.fleet; with none, every .fleet file counts
 */
record SourceFolder(Path project, Path folder, List<String> includes, List<String> excludes) {
    static final String DEFAULT = "src/main/fleet";

    SourceFolder {
        folder = project.resolve(folder).toAbsolutePath().normalize();
    }

    /** Leaves out what Maven always does, such as an editor's lock files. */
    List<ModelFile> all() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(folder.toFile());
        scanner.setIncludes((includes.isEmpty() ? List.of("**/*.fleet") : includes).toArray(String[]::new));
        scanner.setExcludes(excludes.toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        return Stream.of(scanner.getIncludedFiles())
                .filter(name -> name.endsWith(".fleet"))
                .sorted()
                .map(name -> ModelFile.of(folder.resolve(name), folder))
                .toList();
    }

    /** What a user means by a file's path, a model's name, or the last part of that name. */
    List<ModelFile> named(String wanted) {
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
