package org.fleetlang.ide.server.assist;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.Publisher;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Fix;

/** Offers the fixes that come with the compiler's diagnostics. */
public final class QuickFixes {
    private QuickFixes() {}

    public static List<Either<Command, CodeAction>> in(View view, Range range) {
        return view.model().compilation().diagnostics().stream()
                .filter(diagnostic -> Addresses.touches(diagnostic.location(), view.document(), range))
                .flatMap(diagnostic -> diagnostic.fixes().stream().map(fix -> action(view, diagnostic, fix)))
                .map(Either::<Command, CodeAction>forRight)
                .toList();
    }

    private static CodeAction action(View view, Diagnostic diagnostic, Fix fix) {
        TextEdit edit = new TextEdit(Addresses.range(fix.location()), fix.replacement());
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Publisher.toProtocol(diagnostic)));
        action.setEdit(
                new WorkspaceEdit(Map.of(view.snapshot().uri(fix.location().file()), List.of(edit))));
        return action;
    }
}
