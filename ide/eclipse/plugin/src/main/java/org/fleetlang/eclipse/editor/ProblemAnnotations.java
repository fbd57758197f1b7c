package org.fleetlang.eclipse.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.fleetlang.eclipse.client.Locations;
import org.fleetlang.eclipse.client.OpenModel;

/** Underlines problems in a file outside the workspace, which cannot have markers. */
final class ProblemAnnotations {
    private Annotation[] shown = new Annotation[0];

    void show(ISourceViewer viewer, OpenModel model) {
        if (!(viewer.getAnnotationModel() instanceof IAnnotationModelExtension annotations)) {
            return;
        }
        Map<Annotation, org.eclipse.jface.text.Position> found = new HashMap<>();
        for (Diagnostic diagnostic : model.diagnostics()) {
            String type = "org.eclipse.ui.workbench.texteditor."
                    + (diagnostic.getSeverity() == DiagnosticSeverity.Error ? "error" : "warning");
            IRegion region = Locations.visibleRegion(model.document(), diagnostic.getRange());
            found.put(
                    new Annotation(type, false, diagnostic.getMessage().getLeft()),
                    new org.eclipse.jface.text.Position(region.getOffset(), region.getLength()));
        }
        annotations.replaceAnnotations(shown, found);
        shown = found.keySet().toArray(Annotation[]::new);
    }
}
