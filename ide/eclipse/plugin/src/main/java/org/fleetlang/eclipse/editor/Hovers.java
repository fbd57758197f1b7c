package org.fleetlang.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.HoverParams;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;
import org.jspecify.annotations.Nullable;

/** Shows the problems under the pointer, then what the server knows about that word. */
record Hovers(FleetEditor editor) implements ITextHover, ITextHoverExtension, IInformationProvider {
    /** Plain text: Eclipse's default would read a name such as "A<B" as HTML, and join the lines. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, (DefaultInformationControl.IInformationPresenter) null);
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return getHoverRegion(viewer, offset);
    }

    @Override
    public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
        return getHoverInfo(viewer, subject);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return editor.model()
                .map(model -> text(model, region.getOffset()))
                .filter(text -> !text.isEmpty())
                .orElse(null);
    }

    private static String text(OpenModel model, int offset) {
        List<String> paragraphs = new ArrayList<>();
        for (Diagnostic diagnostic : model.diagnostics()) {
            IRegion region = Locations.visibleRegion(model.document(), diagnostic.getRange());
            if (offset >= region.getOffset() && offset <= region.getOffset() + region.getLength()) {
                paragraphs.add(diagnostic.getMessage().getLeft());
            }
        }
        HoverParams params = new HoverParams(model.id(), Locations.position(model.document(), offset));
        model.ask(server -> server.hover(params))
                .ifPresent(
                        hover -> paragraphs.add(hover.getContents().getRight().getValue()));
        return String.join("\n\n", paragraphs);
    }
}
