package org.fleetlang.ide.server;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.compiler.Templates;
import org.fleetlang.model.ProblemKind;

/** Runs the language server on standard input and output, until the editor says exit or goes away. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        PrintStream protocol = System.out;
        System.setOut(System.err);
        Thread warmUp = new Thread(Main::warmUp, "Warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        FleetLanguageServer server = FleetLanguageServer.create();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, System.in, protocol);
        server.connect(launcher.getRemoteProxy());
        launcher.startListening().get();
        System.exit(0);
    }

    /** Loads the compiler while the editor is still shaking hands. */
    private static void warmUp() {
        for (ProblemKind kind : ProblemKind.values()) {
            FleetCompiler.compile(Path.of("template.fleet"), Templates.of(kind), CompileOptions.NONE);
        }
    }
}
