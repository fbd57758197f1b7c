package org.fleetlang.ide.server;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.inject.Guice;
import com.google.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.fleetlang.ide.server.assist.Completions;
import org.fleetlang.ide.server.assist.Formatting;
import org.fleetlang.ide.server.assist.Hovers;
import org.fleetlang.ide.server.assist.QuickFixes;
import org.fleetlang.ide.server.navigation.Colours;
import org.fleetlang.ide.server.navigation.Navigation;
import org.fleetlang.ide.server.navigation.Rename;
import org.fleetlang.ide.server.navigation.Structure;
import org.fleetlang.ide.server.solving.Commands;
import org.fleetlang.ide.server.solving.Lenses;
import org.fleetlang.ide.server.solving.Outcomes;
import org.fleetlang.ide.server.workspace.Documents;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.ide.server.workspace.Publisher;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.ide.server.workspace.Workspace;

/**
 * Xtext's server, with the compiler in place of Xtext's builder and index: a name may be a row of a table, and the
 * editor must say what {@code fleet check} says. Xtext's request manager orders the work. A check is a write, which
 * overtakes the checks and questions still waiting; a question is a read, which sees the last check.
 */
final class FleetLanguageServer extends LanguageServerImpl {
    private static final int WATCH_MILLIS = 500;

    private final Documents documents = new Documents();
    private final Workspace workspace = new Workspace();
    private final Outcomes outcomes = new Outcomes();
    private final Editor editor = new Editor();
    private final Publisher publisher = new Publisher(editor, outcomes::warnings);
    private final Commands commands = new Commands(editor, documents, outcomes, this::showOutcomes);
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(new ThreadFactoryBuilder()
                    .setDaemon(true)
                    .setNameFormat("File watcher")
                    .build());

    @Inject
    FleetLanguageServer() {}

    static FleetLanguageServer create() {
        return Guice.createInjector(new ServerModule()).getInstance(FleetLanguageServer.class);
    }

    @Override
    public void connect(LanguageClient client) {
        super.connect(client);
        editor.connect(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        editor.introduce(params.getCapabilities());
        // Few editors report changes to tables, which are saved by other programs, so the server looks itself.
        var unused = watcher.scheduleWithFixedDelay(
                this::checkIfFilesChanged, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        return CompletableFuture.completedFuture(new InitializeResult(Capabilities.all(), new ServerInfo("Fleetlang")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        watcher.shutdown();
        commands.cancelAll();
        return super.shutdown().thenApply(nothing -> null);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.open(params.getTextDocument());
        check();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents.change(params.getTextDocument(), params.getContentChanges());
        check();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        check();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        checkIfFilesChanged();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {}

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return read(params.getTextDocument(), view -> Either.forLeft(Completions.at(view, params.getPosition())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return read(params.getTextDocument(), view -> Hovers.at(view, params.getPosition()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return read(params.getTextDocument(), view -> QuickFixes.in(view, params.getRange()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return read(params.getTextDocument(), view -> Formatting.edits(view.document(), editor));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return read(
                params.getTextDocument(),
                view -> Navigation.definition(view, params.getPosition(), editor.followsLinks()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return read(
                params.getTextDocument(),
                view -> Navigation.references(
                        view, params.getPosition(), params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return read(params.getTextDocument(), view -> Navigation.highlights(view, params.getPosition()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return read(params.getTextDocument(), view -> Either3.forSecond(Rename.prepare(view, params.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return read(params.getTextDocument(), view -> Rename.to(view, params.getPosition(), params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return read(params.getTextDocument(), view -> Structure.outline(view.document()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return read(params.getTextDocument(), view -> Structure.folds(view.document()));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return read(params.getTextDocument(), view -> Colours.of(view.document()));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return read(params.getTextDocument(), view -> Lenses.of(view, outcomes));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return commands.execute(params);
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        commands.cancel(params.getToken());
    }

    private <T> CompletableFuture<T> read(TextDocumentIdentifier document, Function<View, T> question) {
        return getRequestManager()
                .runRead(cancelled -> answer(document, question))
                .thenApply(Supplier::get);
    }

    /** A refusal is an answer. It is held back until Xtext is done, which would log it as a fault. */
    private <T> Supplier<T> answer(TextDocumentIdentifier document, Function<View, T> question) {
        try {
            View view = workspace.view(document.getUri());
            documents.requireCurrent(view.document());
            T answer = question.apply(view);
            return () -> answer;
        } catch (ResponseErrorException refusal) {
            return () -> {
                throw refusal;
            };
        }
    }

    private void check() {
        var unused = getRequestManager().runWrite(() -> true, (cancelled, nothing) -> {
            workspace.check(documents.snapshot());
            publisher.publish(workspace);
            return true;
        });
    }

    private void checkIfFilesChanged() {
        if (workspace.noticeChangesOnDisk()) {
            check();
        }
    }

    private void showOutcomes() {
        publisher.publish(workspace);
        editor.refreshLenses();
    }
}
