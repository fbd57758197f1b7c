package org.fleetlang.ide.server;

import java.util.List;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.fleetlang.ide.server.navigation.Colours;
import org.fleetlang.ide.server.solving.Commands;

/** What the server tells an editor that it can do. */
final class Capabilities {
    private Capabilities() {}

    static ServerCapabilities all() {
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        can.setHoverProvider(true);
        can.setCodeActionProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        can.setCodeLensProvider(new CodeLensOptions(false));
        ExecuteCommandOptions commands = new ExecuteCommandOptions(Commands.ALL);
        commands.setWorkDoneProgress(true);
        can.setExecuteCommandProvider(commands);
        return can;
    }
}
