package org.fleetlang.eclipse.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.fleetlang.eclipse.client.Edits;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;
import org.jspecify.annotations.Nullable;

/** Offers the server's fixes for the problems on the cursor's line. */
record QuickFixes(FleetEditor editor) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return editor.model().stream()
                .flatMap(model -> fixes(model, context.getOffset()))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<Fix> fixes(OpenModel model, int offset) {
        int line = Locations.position(model.document(), offset).getLine();
        Range range = new Range(new Position(line, 0), new Position(line, Integer.MAX_VALUE));
        CodeActionParams params = new CodeActionParams(model.id(), range, new CodeActionContext(List.of()));
        return model.ask(server -> server.codeAction(params)).orElse(List.of()).stream()
                .map(action -> new Fix(model, action.getRight()));
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record Fix(OpenModel model, CodeAction action) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            Edits.apply(model, action.getEdit());
        }

        @Override
        public String getDisplayString() {
            return action.getTitle();
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable Image getImage() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
