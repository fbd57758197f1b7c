package org.fleetlang.model.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. Without it the test skips with a note; in CI it fails. */
public final class Shared {
    private Shared() {}

    /** The repository's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("fleet.root", ".")).toAbsolutePath().normalize();
    }

    /** A file or folder under ../shared. */
    public static Path path(String relative) {
        Path path = root().resolveSibling("shared").resolve(relative);
        require(Files.exists(path), "needs ../shared/" + relative);
        return path;
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), "needs " + name + " on the PATH");
        return found.orElseThrow();
    }

    public static void require(boolean present, String note) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI must run this test, which " + note);
        }
        if (!present) {
            System.err.println("SKIPPED: a test that " + note);
        }
        Assumptions.assumeTrue(present, note);
    }
}
