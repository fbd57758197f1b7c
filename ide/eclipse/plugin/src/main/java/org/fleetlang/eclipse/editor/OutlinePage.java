package org.fleetlang.eclipse.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.fleetlang.eclipse.client.Locations;
import org.jspecify.annotations.Nullable;

/** The declarations of a model, in the Outline view. */
final class OutlinePage extends ContentOutlinePage {
    private final FleetEditor editor;
    private Object[] declarations = new Object[0];

    OutlinePage(FleetEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setUseHashlookup(true);
        getTreeViewer().setContentProvider(new Symbols());
        getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        getTreeViewer().getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof DocumentSymbol symbol) {
                editor.model().ifPresent(model -> {
                    IRegion name = Locations.region(model.document(), symbol.getSelectionRange());
                    editor.selectAndReveal(name.getOffset(), name.getLength());
                });
            }
        });
        getTreeViewer().setInput(editor);
        refresh();
    }

    void refresh() {
        if (isShown()) {
            editor.model()
                    .ifPresent(model -> model.askThen(
                            server -> server.documentSymbol(new DocumentSymbolParams(model.id())),
                            symbols ->
                                    show(symbols.stream().map(Either::getRight).toArray())));
        }
    }

    private boolean isShown() {
        return getControl() != null && !getControl().isDisposed();
    }

    private void show(Object[] symbols) {
        if (isShown() && !Arrays.equals(symbols, declarations)) {
            declarations = symbols;
            getTreeViewer().refresh();
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            DocumentSymbol symbol = (DocumentSymbol) element;
            return new StyledString(symbol.getName()).append("  " + symbol.getDetail(), StyledString.QUALIFIER_STYLER);
        }
    }

    private final class Symbols implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return declarations;
        }

        @Override
        public Object[] getChildren(Object element) {
            List<DocumentSymbol> children = ((DocumentSymbol) element).getChildren();
            return children == null ? new Object[0] : children.toArray();
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }

        @Override
        public @Nullable Object getParent(Object element) {
            return null;
        }
    }
}
