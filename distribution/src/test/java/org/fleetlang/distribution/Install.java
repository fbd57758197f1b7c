package org.fleetlang.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fleetlang.model.testing.Shared;

/** The release archive, unpacked, with a cache and a working folder of its own. */
record Install(Path home, Path work, Map<String, String> environment) {
    record Result(int status, String out, String err) {}

    record Running(Process process, Path out, Path err) {
        Result finish() throws IOException, InterruptedException {
            if (!process.waitFor(120, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("fleet did not end: " + Files.readString(err));
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    static Install unpack(Path folder) throws IOException, InterruptedException {
        Shared.program("sh");
        Path home = Files.createDirectories(folder.resolve("Program Files/fleet"));
        List<String> tar = List.of(
                Shared.program("tar").toString(),
                "-xzf",
                System.getProperty("fleet.archive"),
                "--strip-components=1",
                "-C",
                home.toString());
        assertThat(new ProcessBuilder(tar).inheritIO().start().waitFor()).isZero();
        return new Install(
                home,
                Files.createDirectories(folder.resolve("my work")),
                Map.of(
                        "FLEET_CACHE",
                        folder.resolve("my cache").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
    }

    Install with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Install(home, work, changed);
    }

    String example(String path) {
        return home.resolve("examples").resolve(path).toString();
    }

    Result fleet(String... args) throws IOException, InterruptedException {
        return start(args).finish();
    }

    Running start(String... args) throws IOException {
        return launch(Stream.concat(Stream.of(home.resolve("bin/fleet").toString()), Stream.of(args))
                .toList());
    }

    Running launch(List<String> command) throws IOException {
        Path out = Files.createTempFile(work, "out", ".txt");
        Path err = Files.createTempFile(work, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        return new Running(builder.start(), out, err);
    }
}
