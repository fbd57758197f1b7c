package org.fleetlang.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** A project folder in which goals run without Maven. */
record Project(Path folder) {
    /** A round trip of 60 km that costs 60 USD, but for the declaration of its vehicle. */
    static final String TRIP = """
            problem delivery
            fleet Vans { vehicles 1 Van, home Depot }
            costs { distance 1 USD/km }
            place Depot at (0 km, 0 km)
            place Shop at (30 km, 0 km)
            order Chairs { deliver Shop }
            solver { iterations 20 }
            """;

    static final String VAN = "vehicle Van { battery 100 kWh, consumption 1 kWh/km, speed 60 km/h }\n";

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(SourceFolder.DEFAULT).resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Path target(String path) {
        return folder.resolve("target").resolve(path);
    }

    List<String> generate() throws MojoFailureException {
        return generate(mojo -> {});
    }

    List<String> generate(Consumer<GenerateMojo> options) throws MojoFailureException {
        return run(
                new GenerateMojo(),
                options.andThen(
                        mojo -> mojo.classesDirectory = target("classes").toFile()));
    }

    /** Returns the lines logged as information. */
    <M extends ModelsMojo> List<String> run(M mojo, Consumer<M> options) throws MojoFailureException {
        List<String> lines = new ArrayList<>();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                lines.add(line.toString());
            }

            @Override
            public void warn(CharSequence line) {}

            @Override
            public void error(CharSequence line) {}
        });
        mojo.basedir = folder.toFile();
        mojo.pom = folder.resolve("pom.xml").toFile();
        mojo.buildDirectory = target("").toString();
        options.accept(mojo);
        mojo.execute();
        return lines;
    }
}
