package org.fleetlang.eclipse.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.fleetlang.eclipse.client.Edits;
import org.fleetlang.eclipse.client.Locations;
import org.jspecify.annotations.Nullable;

/** Content assist. */
record Completion(FleetEditor editor) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        Position position = Locations.position(document, offset);
        return editor
                .model()
                .flatMap(model -> model.ask(server -> server.completion(new CompletionParams(model.id(), position))))
                .map(answer -> answer.map(items -> items, CompletionList::getItems))
                .orElse(List.of())
                .stream()
                .map(item -> proposal(document, item))
                .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal proposal(IDocument document, CompletionItem item) {
        TextEdit edit = item.getTextEdit().getLeft();
        IRegion region = Locations.region(document, edit.getRange());
        String text = Edits.delimited(document, edit.getNewText());
        String label = item.getDetail() == null ? item.getLabel() : item.getLabel() + "  \u2013  " + item.getDetail();
        return new CompletionProposal(
                text, region.getOffset(), region.getLength(), text.length(), null, label, null, null);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
