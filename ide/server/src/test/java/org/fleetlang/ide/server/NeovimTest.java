package org.fleetlang.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's set-up, word for word, in a real Neovim. */
class NeovimTest {
    @Test
    void editsAndSolvesWithTheManualsSetUp(@TempDir Path folder) throws IOException, InterruptedException {
        Shared.require(File.separatorChar == '/', "needs a POSIX shell");
        Path nvim = Shared.program("nvim");
        String manual = Files.readString(Shared.root().resolve("docs/editors.md"));
        int start = manual.indexOf("```lua") + "```lua".length();
        Files.writeString(folder.resolve("init.lua"), manual.substring(start, manual.indexOf("```", start)));
        Files.writeString(folder.resolve("florida.fleet"), Session.example("florida"));
        Files.writeString(
                folder.resolve("drive.lua"),
                Resources.toString(Resources.getResource("drive.lua"), StandardCharsets.UTF_8));
        Path launcher = Files.writeString(
                folder.resolve("fleet"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + "\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();

        ProcessBuilder builder = new ProcessBuilder(
                nvim.toString(),
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "florida.fleet",
                "-c",
                "luafile drive.lua");
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder + File.pathSeparator + System.getenv("PATH"),
                        "HOME", folder.toString(),
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path")));
        Path log = folder.resolve("nvim.log");
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroy();

        assertThat(ended).isTrue();
        assertThat(Files.readString(log))
                .contains(
                        "marked: 18 ",
                        "did you mean Pensacola?",
                        "fixed:   home Pensacola",
                        "completed: Hendry",
                        "hover: vehicle Tractor")
                .contains("florida.fleet: 3828.21 USD", "lens: 3828.21 USD, 20 of 20 vehicles", "The report is")
                .doesNotContain("Error");
        assertThat(folder.resolve("florida-plan/report.html")).isNotEmptyFile();
    }
}
