package org.fleetlang.eclipse.client;

import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fleetlang.eclipse.FleetPlugin;

/** Translates between the server's addresses and Eclipse's, and takes the user there. */
public final class Locations {
    private Locations() {}

    public static Path file(String uri) {
        return Path.of(URI.create(uri));
    }

    public static List<IFile> inWorkspace(Path file) {
        return List.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()));
    }

    /** A position past the end of its line, or of the text, means that end. */
    public static int offset(IDocument document, Position position) {
        try {
            IRegion line = document.getLineInformation(position.getLine());
            return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
        } catch (BadLocationException e) {
            return document.getLength();
        }
    }

    public static Position position(IDocument document, int offset) {
        try {
            int line = document.getLineOfOffset(offset);
            return new Position(line, offset - document.getLineOffset(line));
        } catch (BadLocationException e) {
            return new Position(document.getNumberOfLines(), 0);
        }
    }

    public static IRegion region(IDocument document, Range range) {
        int start = offset(document, range.getStart());
        return new Region(start, Math.max(0, offset(document, range.getEnd()) - start));
    }

    /** Like {@link #region}, but an empty one takes in the character before it, so that it can be underlined. */
    public static IRegion visibleRegion(IDocument document, Range range) {
        IRegion region = region(document, range);
        return region.getLength() > 0 || region.getOffset() == 0 ? region : new Region(region.getOffset() - 1, 1);
    }

    /** Opens the file and selects the range. */
    public static void reveal(Location location) {
        open(location.getUri(), true).ifPresent(editor -> {
            IRegion region = region(document(editor), location.getRange());
            editor.selectAndReveal(region.getOffset(), region.getLength());
        });
    }

    /** A table that is text opens in Eclipse, where its row can be shown, not in a spreadsheet program. */
    static Optional<ITextEditor> open(String uri, boolean activate) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        String name = uri.toLowerCase(Locale.ROOT);
        String editorId = name.endsWith(".fleet")
                ? FleetPlugin.ID + ".editor"
                : name.endsWith(".xlsx") ? IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
        try {
            IEditorPart part = IDE.openEditor(page, URI.create(uri), editorId, activate);
            return part instanceof ITextEditor editor ? Optional.of(editor) : Optional.empty();
        } catch (PartInitException e) {
            FleetPlugin.tell("Cannot open " + file(uri) + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static void browse(Path page) {
        for (IFile file : inWorkspace(page)) {
            Job.createSystem("Refreshing the report's folder", (ICoreRunnable)
                            monitor -> file.getParent().refreshLocal(IResource.DEPTH_ONE, monitor))
                    .schedule();
        }
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(page.toUri().toURL());
        } catch (PartInitException | MalformedURLException e) {
            FleetPlugin.tell("No browser could be opened. The report is " + page);
        }
    }
}
