package org.fleetlang.cli;

import java.nio.file.Path;
import java.util.List;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.source.Severity;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A model as a command has read it: compiled from text, or stored as a configuration. */
final class Source {
    private final Path file;
    private final @Nullable Configuration configuration;
    private final @Nullable Compilation compilation;

    private Source(Path file, @Nullable Configuration configuration, @Nullable Compilation compilation) {
        this.file = file;
        this.configuration = configuration;
        this.compilation = compilation;
    }

    static Source stored(Path file, Configuration configuration) {
        return new Source(file, configuration, null);
    }

    static Source compiled(Path file, Compilation compilation, Terminal terminal) {
        compilation
                .diagnostics()
                .forEach(diagnostic -> terminal.err().print(diagnostic.render() + System.lineSeparator()));
        terminal.err().flush();
        return new Source(file, compilation.configuration(), compilation);
    }

    /** Ends the command if the model has errors. */
    Configuration configuration() {
        if (configuration == null) {
            throw new Failure(Exit.INVALID, file + " has " + Words.count(count(true), "error") + warningCount());
        }
        return configuration;
    }

    /** Also gives a model whose only errors prove that it has no plan: a variant of it may have one. */
    Configuration evenIfInfeasible() {
        Configuration infeasible = compilation == null ? null : compilation.infeasibleConfiguration();
        return infeasible == null ? configuration() : infeasible;
    }

    @Nullable
    Compilation compilation() {
        return compilation;
    }

    boolean hasErrors() {
        return configuration == null;
    }

    List<Path> inputs() {
        return compilation == null ? List.of(file) : compilation.inputs();
    }

    /** Such as ", 2 warnings", or nothing. */
    String warningCount() {
        return count(false) == 0 ? "" : ", " + Words.count(count(false), "warning");
    }

    /** Shows the line where a remedy would be written. */
    void point(Remedy remedy, Terminal terminal) {
        if (compilation != null) {
            Diagnostic note = compilation.diagnostic(remedy.subject(), Severity.WARNING, "remedy", remedy.change());
            Location at = note.location();
            terminal.err()
                    .println(at.file() + ":" + at.line() + ":" + at.column() + ": note: there is a plan with "
                            + note.message());
            terminal.err().println(note.excerpt());
        }
    }

    private long count(boolean errors) {
        return compilation == null
                ? 0
                : compilation.diagnostics().stream()
                        .filter(diagnostic -> diagnostic.isError() == errors)
                        .count();
    }
}
