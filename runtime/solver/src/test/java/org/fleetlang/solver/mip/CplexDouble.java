package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.fleetlang.model.testing.Shared;

/** Installs the test double of CPLEX as an installer would lay it out. */
final class CplexDouble {
    private static Path jar;

    private CplexDouble() {}

    /** A new folder that outlives the test, as a loaded library cannot be deleted everywhere. */
    static Path scratch() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Shared.root().resolve("runtime/solver/target/scratch")), "with space ");
    }

    static Path install(Path studio) throws IOException {
        Files.copy(jar(), Files.createDirectories(studio.resolve("cplex/lib")).resolve("cplex.jar"));
        // Any small library will do: what is tested is that it is found, and loaded by one class loader only.
        Path small = Path.of(
                System.getProperty("java.home"), Platform.isWindows() ? "bin" : "lib", System.mapLibraryName("prefs"));
        Files.copy(
                small,
                Files.createDirectories(library(studio).getParent())
                        .resolve(library(studio).getFileName()));
        return studio;
    }

    static Path library(Path studio) {
        return studio.resolve("cplex/bin/x86-64_linux").resolve(System.mapLibraryName("cplex2211"));
    }

    static CplexSearch at(Path studio) {
        return new CplexSearch(studio.toString(), List.of(), List.of());
    }

    private static synchronized Path jar() throws IOException {
        if (jar == null) {
            Path classes = scratch();
            List<String> arguments = new ArrayList<>(
                    List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
            try (Stream<Path> files =
                    Files.walk(Shared.root().resolve("runtime/solver/src/test/resources/cplex-double"))) {
                files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
            }
            tool("javac", arguments.toArray(String[]::new));
            jar = classes.resolve("cplex.jar");
            tool("jar", "cf", jar.toString(), "-C", classes.toString(), "ilog");
        }
        return jar;
    }

    static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
