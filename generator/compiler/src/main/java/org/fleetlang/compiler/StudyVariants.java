package org.fleetlang.compiler;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.model.Configuration;
import org.fleetlang.solver.Refusal;

/** The configuration of each run of a study, compiled when it is asked for. */
public record StudyVariants(Compilation model, Study study, CompileOptions compileOptions, SolveOptions solveOptions)
        implements IntFunction<Configuration> {
    /** A variant that is proved infeasible is still a run. One that is no valid model throws a {@link Refusal} with its errors. */
    @Override
    public Configuration apply(int run) {
        Compilation variant = model.with(compileOptions.plus(study.sets(run)));
        Configuration configuration =
                variant.provedInfeasible() ? variant.infeasibleConfiguration() : variant.configuration();
        if (configuration == null) {
            throw new Refusal(variant.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::message)
                    .collect(Collectors.joining("; ")));
        }
        return solveOptions.applyTo(configuration);
    }

    /** A quoted name may hold anything, but must stay one folder, apart from other studies and from the folder of earlier plans. */
    public String folderName() {
        String name = study.name();
        String plain = name.replaceAll("[^\\p{L}\\p{N} _-]", "_").strip();
        return plain.equals(name) && !name.equalsIgnoreCase("previous")
                ? name
                : plain + "-" + Integer.toHexString(name.hashCode());
    }
}
