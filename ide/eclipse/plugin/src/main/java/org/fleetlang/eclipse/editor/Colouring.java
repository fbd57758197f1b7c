package org.fleetlang.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.swt.custom.StyleRange;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.client.Locations;
import org.jspecify.annotations.Nullable;

/** Paints the server's semantic tokens, and moves them along with edits until new ones arrive. */
final class Colouring implements ITextPresentationListener, IDocumentListener {
    private static final int FIELDS_PER_TOKEN = 5;

    private List<Token> tokens = List.of();
    private @Nullable TextViewer viewer;
    private @Nullable IDocument document;

    private record Token(int start, int end, String type) {}

    void install(TextViewer target) {
        viewer = target;
        target.addTextPresentationListener(this);
        target.getTextWidget().addDisposeListener(event -> follow(null));
    }

    void show(SemanticTokens encoded) {
        if (viewer == null || viewer.getDocument() == null) {
            return;
        }
        follow(viewer.getDocument());
        List<Token> old = tokens;
        tokens = decode(viewer.getDocument(), encoded.getData());
        repaintDifference(viewer, old);
    }

    @Override
    public void applyTextPresentation(TextPresentation presentation) {
        if (viewer == null) {
            return;
        }
        IRegion extent = presentation.getExtent();
        int end = extent.getOffset() + extent.getLength();
        Palette palette = Palette.on(viewer.getTextWidget().getBackground());
        presentation.mergeStyleRanges(tokens.stream()
                .filter(token -> token.end() > extent.getOffset() && token.start() < end)
                .map(token -> palette.style(token.type(), token.start(), token.end() - token.start()))
                .toArray(StyleRange[]::new));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        int from = event.getOffset();
        int to = from + event.getLength();
        int growth = (event.getText() == null ? 0 : event.getText().length()) - event.getLength();
        List<Token> moved = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            if (token.end() <= from) {
                moved.add(token);
            } else if (token.start() >= to) {
                moved.add(new Token(token.start() + growth, token.end() + growth, token.type()));
            } else if (token.start() < from && token.end() >= to) {
                moved.add(new Token(token.start(), token.end() + growth, token.type()));
            }
        }
        tokens = moved;
    }

    @Override
    public void documentChanged(DocumentEvent event) {}

    private void follow(@Nullable IDocument next) {
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = next;
        if (next != null) {
            next.addDocumentListener(this);
        }
    }

    /** Repainting all of a large model on each keystroke would be felt. */
    private void repaintDifference(TextViewer target, List<Token> old) {
        int shorter = Math.min(old.size(), tokens.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(tokens.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(tokens.get(tokens.size() - 1 - tail))) {
            tail++;
        }
        int start = head == 0 ? 0 : tokens.get(head - 1).end();
        int end = tail == 0
                ? target.getDocument().getLength()
                : tokens.get(tokens.size() - tail).start();
        target.invalidateTextPresentation(start, end - start);
    }

    private static List<Token> decode(IDocument document, List<Integer> data) {
        List<String> types = FleetPlugin.server().tokenTypes();
        List<Token> decoded = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size() && !types.isEmpty(); i += FIELDS_PER_TOKEN) {
            line += data.get(i);
            column = (data.get(i) == 0 ? column : 0) + data.get(i + 1);
            int start = Locations.offset(document, new Position(line, column));
            decoded.add(new Token(start, start + data.get(i + 2), types.get(data.get(i + 3))));
        }
        return decoded;
    }
}
