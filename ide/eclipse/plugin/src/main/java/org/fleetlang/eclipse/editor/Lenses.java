package org.fleetlang.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.swt.events.MouseEvent;
import org.fleetlang.eclipse.client.OpenModel;
import org.fleetlang.eclipse.solve.Solving;
import org.jspecify.annotations.Nullable;

/** Shows the server's code lenses at the ends of lines: links that solve, and the last plan's figures. */
final class Lenses extends AbstractCodeMiningProvider {
    private final FleetEditor editor;

    Lenses(FleetEditor editor) {
        this.editor = editor;
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        OpenModel model = editor.model().orElse(null);
        if (model == null) {
            return CompletableFuture.completedFuture(List.of());
        }
        return model.request(server -> server.codeLens(new CodeLensParams(model.id())))
                .handle((lenses, failure) -> lenses == null ? List.<ICodeMining>of() : minings(model, lenses));
    }

    private List<ICodeMining> minings(OpenModel model, List<? extends CodeLens> lenses) {
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (CodeLens lens : lenses) {
                minings.add(new Lens(model, lens, this));
            }
        } catch (BadLocationException textHasChanged) {
            return List.of();
        }
        return minings;
    }

    private static final class Lens extends LineEndCodeMining {
        private final @Nullable Consumer<MouseEvent> action;

        Lens(OpenModel model, CodeLens lens, Lenses provider) throws BadLocationException {
            super(model.document(), lens.getRange().getStart().getLine(), provider);
            Command command = lens.getCommand();
            setLabel("  " + command.getTitle());
            action = command.getCommand().isEmpty() ? null : click -> Solving.run(model, command);
        }

        @Override
        public @Nullable Consumer<MouseEvent> getAction() {
            return action;
        }
    }
}
