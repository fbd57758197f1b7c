package org.fleetlang.eclipse.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;
import org.jspecify.annotations.Nullable;

/** Ctrl+click on a name or a file. */
record DeclarationLinks(FleetEditor editor) implements IHyperlinkDetector {
    static Optional<LocationLink> find(OpenModel model, int offset) {
        DefinitionParams params = new DefinitionParams(model.id(), Locations.position(model.document(), offset));
        return model.ask(server -> server.definition(params))
                .filter(Either::isRight)
                .flatMap(links -> links.getRight().stream().findFirst().map(LocationLink.class::cast));
    }

    static void open(LocationLink link) {
        Locations.reveal(new Location(link.getTargetUri(), link.getTargetSelectionRange()));
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return editor.model()
                .flatMap(model -> find(model, region.getOffset()))
                .map(link -> new IHyperlink[] {
                    new Link(Locations.region(viewer.getDocument(), link.getOriginSelectionRange()), link)
                })
                .orElse(null);
    }

    private record Link(IRegion region, LocationLink target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public @Nullable String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            DeclarationLinks.open(target);
        }
    }
}
