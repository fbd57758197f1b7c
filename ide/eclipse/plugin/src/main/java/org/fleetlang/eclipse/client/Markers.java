package org.fleetlang.eclipse.client;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.fleetlang.eclipse.FleetPlugin;
import org.jspecify.annotations.Nullable;

/** Puts diagnostics on the workspace's files, tables included, and so into the Problems view. */
final class Markers {
    private static final String TYPE = FleetPlugin.ID + ".problem";

    private final Map<IFile, List<Map<String, Object>>> waiting = new ConcurrentHashMap<>();
    private final Job writer = new WorkspaceJob("Showing problems in fleet models") {
        @Override
        public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            for (IFile file : List.copyOf(waiting.keySet())) {
                write(file, Objects.requireNonNull(waiting.remove(file)));
            }
            return Status.OK_STATUS;
        }
    };

    Markers() {
        writer.setSystem(true);
        writer.setPriority(Job.INTERACTIVE);
    }

    void replace(Path file, List<Diagnostic> diagnostics, @Nullable IDocument document) {
        List<Map<String, Object>> markers =
                diagnostics.stream().map(found -> attributes(found, document)).toList();
        Locations.inWorkspace(file).forEach(resource -> waiting.put(resource, markers));
        writer.schedule();
    }

    private static void write(IFile file, List<Map<String, Object>> markers) throws CoreException {
        if (file.exists()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : markers) {
                file.createMarker(TYPE, attributes);
            }
        }
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic, @Nullable IDocument document) {
        Map<String, Object> attributes = new HashMap<>();
        boolean error = diagnostic.getSeverity() == DiagnosticSeverity.Error;
        attributes.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, diagnostic.getMessage().getLeft());
        attributes.put(IMarker.LINE_NUMBER, diagnostic.getRange().getStart().getLine() + 1);
        if (document != null) {
            IRegion region = Locations.visibleRegion(document, diagnostic.getRange());
            attributes.put(IMarker.CHAR_START, region.getOffset());
            attributes.put(IMarker.CHAR_END, region.getOffset() + region.getLength());
        }
        return attributes;
    }
}
