package org.fleetlang.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.report.ReportFiles;
import org.fleetlang.solver.Refusal;
import org.jspecify.annotations.Nullable;

/** What all goals share: which models they work on, in which variant, and where their results go. */
abstract class ModelsMojo extends AbstractMojo {
    /** The folder that is searched for .fleet files, with its subfolders. */
    @Parameter(property = "fleet.sourceDirectory", defaultValue = SourceFolder.DEFAULT)
    File sourceDirectory = new File(SourceFolder.DEFAULT);

    /** Patterns of the models under the source directory. By default, every .fleet file. */
    @Parameter
    List<String> includes = new ArrayList<>();

    /** Patterns of the files to leave out. A model may still import them. */
    @Parameter
    List<String> excludes = new ArrayList<>();

    /** Each model's results go to a subfolder with its name. By default, target/fleet. */
    @Parameter(property = "fleet.outputDirectory")
    @Nullable
    File outputDirectory;

    /** Only this model: its name, or the path of its file. By default, all. */
    @Parameter(property = "fleet.model")
    @Nullable
    String model;

    /** Applies this scenario of the model. */
    @Parameter(property = "fleet.scenario")
    @Nullable
    String scenario;

    /** Changes quantities, as in "Truck.battery=400 kWh, Depot.plugs=4". */
    @Parameter(property = "fleet.set")
    @Nullable
    String set;

    /** Skips the goal. */
    @Parameter(property = "fleet.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${basedir}", readonly = true)
    File basedir = new File("");

    @Parameter(defaultValue = "${project.file}", readonly = true)
    @Nullable
    File pom;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    String buildDirectory = "";

    @Parameter(defaultValue = "${session.projects}", readonly = true)
    List<MavenProject> modules = new ArrayList<>();

    /** Does the goal's work. The message of an {@link IOException} must be fit for a user. */
    abstract void run(List<ModelFile> files, BuildLog log) throws IOException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        BuildLog log = new BuildLog(getLog());
        try {
            run(find(), log);
        } catch (IOException | Refusal | InvalidPathException fault) {
            log.error(String.valueOf(fault.getMessage()));
        }
        log.failOnErrors();
    }

    private List<ModelFile> find() throws MojoFailureException {
        SourceFolder sources = new SourceFolder(basedir.toPath(), sourceDirectory.toPath(), includes, excludes);
        return model == null ? findAll(sources) : findOne(sources, model);
    }

    private List<ModelFile> findAll(SourceFolder sources) throws MojoFailureException {
        List<ModelFile> all = sources.all();
        if (all.isEmpty()) {
            if (pom == null) {
                throw new MojoFailureException(
                        "There is no model in " + sources.folder() + "; name one with -Dfleet.model=FILE");
            }
            getLog().info("No models in " + sources.folder());
        }
        return all;
    }

    private List<ModelFile> findOne(SourceFolder sources, String wanted) throws MojoFailureException {
        List<ModelFile> found = sources.named(wanted);
        if (found.size() > 1) {
            throw new MojoFailureException(
                    "fleet.model is '" + wanted + "', which may mean " + names(found) + "; give one of these");
        }
        if (found.isEmpty() && !inAnotherModule(wanted)) {
            List<ModelFile> all = sources.all();
            throw new MojoFailureException("fleet.model is '" + wanted + "', but there is no such file in " + basedir
                    + " or model in " + sources.folder() + (all.isEmpty() ? "" : "; the models are " + names(all)));
        }
        return found;
    }

    private boolean inAnotherModule(String wanted) {
        for (MavenProject module : modules) {
            File folder = module.getBasedir();
            if (folder != null
                    && !folder.equals(basedir)
                    && !new SourceFolder(folder.toPath(), Path.of(SourceFolder.DEFAULT), List.of(), List.of())
                            .named(wanted)
                            .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static String names(List<ModelFile> files) {
        return String.join(", ", files.stream().map(ModelFile::name).toList());
    }

    final CompileOptions compileOptions() {
        return new CompileOptions(scenario, set == null ? List.of() : Sets.split(set));
    }

    /** Compiles the files, and leaves out those that are only parts of others. */
    final Map<ModelFile, Compilation> compile(List<ModelFile> files) {
        Map<ModelFile, Compilation> compilations = new LinkedHashMap<>();
        Parts parts = new Parts();
        for (ModelFile file : files) {
            Compilation compilation = FleetCompiler.compile(file.path(), compileOptions());
            compilations.put(file, compilation);
            parts.add(file, compilation.inputs());
        }
        compilations.entrySet().removeIf(entry -> entry.getValue().hasErrors() && parts.isImported(entry.getKey()));
        return compilations;
    }

    /** Logs the diagnostics. After an error, the model's earlier plan must not pass for a new one. */
    final void report(ModelFile file, Compilation compilation, BuildLog log) throws IOException {
        compilation.diagnostics().forEach(log::add);
        if (compilation.hasErrors()) {
            retireResults(file);
        }
    }

    void retireResults(ModelFile file) throws IOException {
        if (ReportFiles.retire(folderOf(file))) {
            getLog().warn("The earlier plan of " + file.name() + " is now in "
                    + folderOf(file).resolve(ReportFiles.PREVIOUS));
        }
    }

    /** With no pom, Maven leaves the build directory unresolved. */
    final Path outputFolder() {
        if (outputDirectory != null) {
            return outputDirectory.toPath();
        }
        return basedir.toPath().resolve(pom == null ? "target" : buildDirectory).resolve("fleet");
    }

    Path folderOf(ModelFile file) {
        return outputFolder().resolve(file.name());
    }
}
