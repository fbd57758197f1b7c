package org.fleetlang.eclipse.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.client.OpenModel;
import org.jspecify.annotations.Nullable;

/** The editor for {@code .fleet} files, inside the workspace or outside it. */
public final class FleetEditor extends TextEditor {
    private static final int REFRESH_DELAY_MILLIS = 150;

    private final Runnable refresh = this::refresh;
    private final Runnable refreshSoon = this::refreshAfterAPause;
    private final Colouring colouring = new Colouring();
    private final ProblemAnnotations annotations = new ProblemAnnotations();
    private @Nullable OpenModel model;
    private @Nullable OutlinePage outline;

    public FleetEditor() {
        setSourceViewerConfiguration(new ViewerConfiguration(this, getPreferenceStore()));
        setEditorContextMenuId("#FleetEditorContext");
    }

    /** Empty for a text that is not a local file, such as an old revision. */
    public Optional<OpenModel> model() {
        return Optional.ofNullable(model);
    }

    ITextSelection selection() {
        return (ITextSelection) getSelectionProvider().getSelection();
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {FleetPlugin.ID + ".editing"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        disconnect();
        super.doSetInput(input);
        if (input instanceof IURIEditorInput file
                && file.getURI() != null
                && "file".equals(file.getURI().getScheme())) {
            model = FleetPlugin.server()
                    .open(Path.of(file.getURI()), getDocumentProvider().getDocument(input));
            model.addListener(refreshSoon);
            FleetPlugin.inUi(refresh);
        }
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ProjectionViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        colouring.install(viewer());
    }

    @Override
    protected void installCodeMiningProviders() {
        viewer().setCodeMiningProviders(new ICodeMiningProvider[] {new Lenses(this)});
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        outline = new OutlinePage(this);
        return type.cast(outline);
    }

    @Override
    public void dispose() {
        disconnect();
        super.dispose();
    }

    private ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    private void refreshAfterAPause() {
        Display.getCurrent().timerExec(REFRESH_DELAY_MILLIS, refresh);
    }

    private void refresh() {
        OpenModel current = model;
        if (current == null || getSourceViewer() == null) {
            return;
        }
        SemanticTokensParams tokens = new SemanticTokensParams(current.id());
        current.askThen(server -> server.semanticTokensFull(tokens), colouring::show);
        FoldingRangeRequestParams folds = new FoldingRangeRequestParams(current.id());
        current.askThen(server -> server.foldingRange(folds), ranges -> Folding.show(viewer(), ranges));
        if (!(getEditorInput() instanceof IFileEditorInput)) {
            annotations.show(viewer(), current);
        }
        viewer().updateCodeMinings();
        if (outline != null) {
            outline.refresh();
        }
    }

    private void disconnect() {
        if (model != null) {
            model.removeListener(refreshSoon);
            FleetPlugin.server().close(model);
            model = null;
        }
    }
}
