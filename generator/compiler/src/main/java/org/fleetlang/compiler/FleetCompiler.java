package org.fleetlang.compiler;

import java.nio.file.Path;
import java.util.Map;

/** The compiler's front door. Bad input never throws: it comes back as diagnostics. Safe to call from several threads. */
public final class FleetCompiler {
    private FleetCompiler() {}

    public static Compilation compile(Path file) {
        return compile(file, CompileOptions.NONE);
    }

    public static Compilation compile(Path file, CompileOptions options) {
        return compile(file, Map.of(), options);
    }

    /** Compiles this text as if it were in the file, which need not exist. */
    public static Compilation compile(Path file, String unsavedText, CompileOptions options) {
        return compile(file, Map.of(file, unsavedText), options);
    }

    /** The unsaved texts stand in for their files: the model, its imports, or its CSV tables. */
    public static Compilation compile(Path file, Map<Path, String> unsaved, CompileOptions options) {
        return CheckedModel.read(file, unsaved).compile(options);
    }
}
