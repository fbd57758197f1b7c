package org.fleetlang.maven;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.fleetlang.compiler.Compilation;

/** Validates the models, and fails the build with every error at its file, line and column. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, requiresProject = false, threadSafe = true)
public final class CheckMojo extends ModelsMojo {
    @Override
    void run(List<ModelFile> files, BuildLog log) throws IOException {
        for (Map.Entry<ModelFile, Compilation> entry : compile(files).entrySet()) {
            report(entry.getKey(), entry.getValue(), log);
            if (!entry.getValue().hasErrors()) {
                getLog().info(entry.getKey().name() + ": ok");
            }
        }
    }
}
