package org.fleetlang.eclipse.client;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DefinitionCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.fleetlang.eclipse.FleetPlugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** One run of the language server in a child JVM, which keeps the solvers' native code out of Eclipse. */
final class ServerProcess {
    private static final int START_SECONDS = 120;
    private static final ExecutorService READERS = Executors.newCachedThreadPool(ServerConnection::daemon);

    private final Process process;
    private final LanguageServer server;
    private final Queue<CompletableFuture<?>> unanswered = new ConcurrentLinkedQueue<>();
    private final List<String> tokenTypes;

    ServerProcess(LanguageClient client) throws IOException, InterruptedException {
        process = new ProcessBuilder(command())
                .redirectError(ProcessBuilder.Redirect.appendTo(logFile()))
                .start();
        Launcher<LanguageServer> launcher = new LSPLauncher.Builder<LanguageServer>()
                .setLocalService(client)
                .setRemoteInterface(LanguageServer.class)
                .setClassLoader(ServerProcess.class.getClassLoader())
                .setInput(process.getInputStream())
                .setOutput(process.getOutputStream())
                .setExecutorService(READERS)
                .create();
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        unused = process.onExit().thenRun(() -> unanswered.forEach(ServerProcess::fail));
        try {
            InitializeResult result =
                    whileAlive(server.initialize(initializeParams())).get(START_SECONDS, TimeUnit.SECONDS);
            server.initialized(new InitializedParams());
            tokenTypes = result.getCapabilities()
                    .getSemanticTokensProvider()
                    .getLegend()
                    .getTokenTypes();
        } catch (ExecutionException | TimeoutException e) {
            process.destroyForcibly();
            throw new IOException("it did not answer; see " + logFile(), e);
        }
    }

    Process process() {
        return process;
    }

    LanguageServer server() {
        return server;
    }

    List<String> tokenTypes() {
        return tokenTypes;
    }

    static File logFile() {
        return Platform.getStateLocation(bundle()).append("server.log").toFile();
    }

    /** Fails the answer if the server dies first: nothing else would ever complete it. */
    <T> CompletableFuture<T> whileAlive(CompletableFuture<T> answer) {
        unanswered.add(answer);
        if (!process.isAlive()) {
            fail(answer);
        }
        return answer.whenComplete((result, failure) -> unanswered.removeIf(CompletableFuture::isDone));
    }

    private static void fail(CompletableFuture<?> answer) {
        answer.completeExceptionally(new IOException("The language server stopped; see " + logFile()));
    }

    private static List<String> command() throws IOException {
        File folder = FileLocator.getBundleFileLocation(Platform.getBundle(FleetPlugin.ID + ".server"))
                .orElseThrow(() -> new IOException("its files are missing; install Fleetlang again"));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms48m",
                "-jar",
                new File(folder, "fleet-ide-server.jar").getPath());
    }

    private static InitializeParams initializeParams() {
        WindowClientCapabilities window = new WindowClientCapabilities();
        window.setShowDocument(new ShowDocumentCapabilities(true));
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setCodeLens(new CodeLensWorkspaceCapabilities(true));
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(false)));
        text.setDefinition(new DefinitionCapabilities(false, true));
        text.setHover(new HoverCapabilities(List.of(MarkupKind.PLAINTEXT), false));
        ClientCapabilities capabilities = new ClientCapabilities();
        capabilities.setWindow(window);
        capabilities.setWorkspace(workspace);
        capabilities.setTextDocument(text);
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        return params;
    }

    private static Bundle bundle() {
        return FrameworkUtil.getBundle(ServerProcess.class);
    }
}
