package org.fleetlang.eclipse.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.fleetlang.eclipse.client.Locations;

/** Keeps the folds in step with the text. A fold that still exists stays open or closed as it was. */
final class Folding {
    private Folding() {}

    static void show(ProjectionViewer viewer, List<FoldingRange> ranges) {
        ProjectionAnnotationModel folds = viewer == null ? null : viewer.getProjectionAnnotationModel();
        if (folds == null) {
            return;
        }
        Map<org.eclipse.jface.text.Position, Annotation> gone = new HashMap<>();
        folds.getAnnotationIterator().forEachRemaining(fold -> gone.put(folds.getPosition(fold), fold));
        Map<Annotation, org.eclipse.jface.text.Position> added = new HashMap<>();
        for (FoldingRange range : ranges) {
            // The server leaves the closing line out; Eclipse folds it away with the rest.
            int lastLine = range.getEndLine() + (FoldingRangeKind.Comment.equals(range.getKind()) ? 0 : 1);
            IRegion lines = Locations.region(
                    viewer.getDocument(),
                    new Range(new Position(range.getStartLine(), 0), new Position(lastLine + 1, 0)));
            var position = new org.eclipse.jface.text.Position(lines.getOffset(), lines.getLength());
            if (gone.remove(position) == null) {
                added.put(new ProjectionAnnotation(), position);
            }
        }
        folds.modifyAnnotations(gone.values().toArray(Annotation[]::new), added, null);
    }
}
