package org.fleetlang.eclipse.site;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An Eclipse installation, and the way to run it. */
record Eclipse(Path folder) {
    private static final int PATIENCE_MINUTES = 10;

    List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.files(folder.resolve("plugins"))) {
            bundles.add(Bundle.of(jar));
        }
        return bundles;
    }

    Path jar(String bundleName) throws IOException {
        try (Stream<Path> jars = Files.list(folder.resolve("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(bundleName + "_"))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException(bundleName));
        }
    }

    Path bundleList() {
        return folder.resolve("configuration").resolve(Bundle.CONFIGURATOR).resolve("bundles.info");
    }

    /** The command that starts it, with a home folder of its own so that the user's is left alone. */
    List<String> command() throws IOException {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + Files.createDirectories(folder.resolve("home")),
                "-jar",
                jar("org.eclipse.equinox.launcher").toString(),
                "-nosplash",
                "-consoleLog");
    }

    /** Runs one of p2's applications, which need no display. */
    void p2(String application, Map<String, String> options, String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(command());
        command.addAll(List.of("-data", "@none", "-application", "org.eclipse.equinox.p2." + application));
        options.forEach((option, value) -> command.addAll(List.of(option, value)));
        command.addAll(List.of(flags));
        run(new ProcessBuilder(command));
    }

    void run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path log = folder.resolve("last-run.log");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        if (!ended || process.exitValue() != 0) {
            throw new IOException(builder.command()
                    + (ended ? " failed:\n" : " did not end:\n")
                    + new String(Files.readAllBytes(log), Charset.defaultCharset()));
        }
    }
}
