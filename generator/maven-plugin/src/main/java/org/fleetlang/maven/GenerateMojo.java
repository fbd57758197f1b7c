package org.fleetlang.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.model.json.ConfigurationJson;

/**
 * Compiles each model to a solver configuration: fleet/NAME.json on the class path, and configuration.json in the model's output
 * folder. Skips a model if neither it nor its imports and tables have changed.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends ModelsMojo {
    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classesDirectory = new File("");

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion = "";

    /** Each execution keeps its own stamps, so that one does not remove what another has generated. */
    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
    String executionId = "default";

    @Override
    void run(List<ModelFile> files, BuildLog log) throws IOException {
        Path stampFile = basedir.toPath()
                .resolve(buildDirectory)
                .resolve("maven-status/fleet-maven-plugin/" + executionId + ".json");
        Map<String, Stamp> stamps = Stamps.read(stampFile);
        if (files.isEmpty() && stamps.isEmpty()) {
            return;
        }
        if (model == null) {
            removeOutputsOfDeletedModels(files, stamps);
        }
        Map<ModelFile, Compilation> compiled = new HashMap<>();
        Parts parts = new Parts();
        for (ModelFile file : files) {
            Stamp stamp = stamps.get(file.name());
            if (stamp == null || !stamp.holdsFor(recipe(file))) {
                long now = System.currentTimeMillis();
                Compilation compilation = FleetCompiler.compile(file.path(), compileOptions());
                compiled.put(file, compilation);
                stamp = Stamp.of(recipe(file), compilation.inputs(), now, replaceOutputs(file, compilation));
                stamps.put(file.name(), stamp);
            }
            parts.add(file, stamp.inputFiles());
        }
        write(stampFile, Stamps.text(stamps));
        for (ModelFile file : files) {
            boolean generated =
                    !Objects.requireNonNull(stamps.get(file.name())).outputs().isEmpty();
            if (generated && !compiled.containsKey(file)) {
                getLog().info(file.name() + ": up to date");
            } else if (generated || !parts.isImported(file)) {
                report(
                        file,
                        compiled.computeIfAbsent(
                                file, failedBefore -> FleetCompiler.compile(file.path(), compileOptions())),
                        log);
            }
        }
    }

    private String recipe(ModelFile file) {
        return pluginVersion + " " + compileOptions() + " " + file.path() + " " + outputsOf(file.name());
    }

    private List<Path> outputsOf(String name) {
        return List.of(
                outputFolder().resolve(name).resolve("configuration.json"),
                classesDirectory.toPath().resolve("fleet").resolve(name + ".json"));
    }

    /** Returns the files written: none for a model with errors, whose earlier configuration must not be packaged. */
    private List<Path> replaceOutputs(ModelFile file, Compilation compilation) throws IOException {
        Configuration configuration = compilation.configuration();
        if (configuration == null || compilation.hasErrors()) {
            removeOutputs(file.name());
            return List.of();
        }
        String json = ConfigurationJson.write(configuration);
        for (Path output : outputsOf(file.name())) {
            write(output, json);
        }
        getLog().info(file.name() + ": generated fleet/" + file.name() + ".json");
        return outputsOf(file.name());
    }

    private void removeOutputsOfDeletedModels(List<ModelFile> files, Map<String, Stamp> stamps) throws IOException {
        Set<String> present = files.stream().map(ModelFile::name).collect(Collectors.toSet());
        for (String name : stamps.keySet()) {
            if (!present.contains(name)) {
                removeOutputs(name);
            }
        }
        stamps.keySet().retainAll(present);
    }

    private void removeOutputs(String name) throws IOException {
        for (Path output : outputsOf(name)) {
            try {
                Files.deleteIfExists(output);
            } catch (IOException fault) {
                throw new IOException(FileFaults.cannotWrite(output, fault), fault);
            }
        }
    }

    private static void write(Path file, String text) throws IOException {
        try {
            WholeFile.write(file, text);
        } catch (IOException fault) {
            throw new IOException(FileFaults.cannotWrite(file, fault), fault);
        }
    }
}
