package org.fleetlang.eclipse.driver;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The project, its editors and the keyboard. */
final class Desk {
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("fleet");

    Desk(Screen screen) throws CoreException {
        project.create(null);
        project.open(null);
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                screen.note("failed.log", status);
            }
        });
        Screen.act(() -> {
            Screen.window().setBounds(Screen.window().getDisplay().getBounds());
            Screen.window().forceActive();
            page().showView(IPageLayout.ID_PROBLEM_VIEW);
            page().hideView(page().findViewReference(IPageLayout.ID_TASK_LIST));
        });
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static ITextEditor editor() {
        return (ITextEditor) page().getActiveEditor();
    }

    static StyledText widget() {
        return (StyledText) editor().getAdapter(Control.class);
    }

    static IDocument document() {
        return editor().getDocumentProvider().getDocument(editor().getEditorInput());
    }

    static String text() {
        return document().get();
    }

    static String selectedLine() throws BadLocationException {
        ITextSelection selection =
                (ITextSelection) editor().getSelectionProvider().getSelection();
        return text().lines().toList().get(document().getLineOfOffset(selection.getOffset()));
    }

    /** The widget that holds a view. */
    static Control view(String id) {
        IWorkbenchPartSite site = page().findView(id).getSite();
        return site.getService(Composite.class);
    }

    IFile file(String name) {
        return project.getFile(name);
    }

    void open(String name) {
        Screen.act(() -> IDE.openEditor(page(), file(name)));
    }

    String markers(String name) throws CoreException {
        return Stream.of(file(name).findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .collect(Collectors.joining("\n"));
    }

    /** Puts the cursor just before the last character of the first such text. */
    static void goTo(String text) {
        Screen.act(() -> {
            page().activate(editor());
            editor().selectAndReveal(text().indexOf(text) + text.length() - 1, 0);
        });
    }

    /** Selects the first such text and types over it, key by key. */
    static void typeOver(String old, String typed) {
        Screen.act(() -> {
            page().activate(editor());
            editor().selectAndReveal(text().indexOf(old), old.length());
        });
        typed.chars().forEach(character -> key(SWT.NONE, character));
        Screen.read(Desk::text);
    }

    static void key(int modifiers, int key) {
        Screen.later(() -> {
            Event event = new Event();
            event.stateMask = modifiers;
            event.keyCode = key;
            event.character = key <= Character.MAX_VALUE ? (char) key : 0;
            widget().notifyListeners(SWT.KeyDown, event);
        });
    }
}
