package org.fleetlang.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of a project from src/it, built by a Maven of its own with the samples' repository. */
record SampleBuild(Path folder) {
    static final String VERSION = System.getProperty("fleet.version");
    static final Path REPOSITORY = Path.of(System.getProperty("samples.repository"));

    record Outcome(int status, String log) {}

    static SampleBuild copy(String sample, Path scratch) throws IOException {
        Path source = Path.of("src/it", sample);
        Path folder = Files.createDirectories(scratch.toRealPath().resolve("with space"));
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                fill(file, folder.resolve(source.relativize(file)));
            }
        }
        fill(Path.of("src/it/settings.xml"), folder.resolve("settings.xml"));
        return new SampleBuild(folder);
    }

    private static void fill(Path template, Path target) throws IOException {
        String cache = Path.of(System.getProperty("samples.cache")).toUri().toString();
        Files.createDirectories(target.getParent());
        Files.writeString(
                target, Files.readString(template).replace("@version@", VERSION).replace("@cache@", cache));
    }

    /** Returns the log of a build that must succeed. */
    String passes(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = run(arguments);
        assertThat(outcome.status()).as(outcome.log()).isZero();
        return outcome.log();
    }

    Outcome run(String... arguments) throws IOException, InterruptedException {
        Path maven = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
        // As global settings, they add to the user's own mirrors and proxies.
        List<String> command = new ArrayList<>(
                List.of(maven.toString(), "-B", "-ntp", "-gs", "settings.xml", "-Dmaven.repo.local=" + REPOSITORY));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("Maven ends").isTrue();
            return new Outcome(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }
}
