package org.fleetlang.maven;

import java.io.File;
import java.nio.file.Path;

/**
 * A file that a goal works on.
 *
 * @param name its path under the source folder without the ending, or its bare name where it lies elsewhere
 */
record ModelFile(Path path, String name) {
    static ModelFile of(Path file, Path sourceFolder) {
        Path path = file.toAbsolutePath().normalize();
        String relative =
                String.valueOf(path.startsWith(sourceFolder) ? sourceFolder.relativize(path) : path.getFileName());
        return new ModelFile(
                path, relative.replace(File.separatorChar, '/').replaceFirst("(?<=[^/.])\\.(fleet|json)$", ""));
    }

    boolean isConfiguration() {
        return path.toString().endsWith(".json");
    }
}
