package org.fleetlang.eclipse.driver;

import java.nio.file.Path;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Runs inside Eclipse: goes through a user's working day and writes down what was on the screen. It judges nothing;
 * {@code EclipseIT} reads the notes.
 */
public final class Driver implements IStartup {
    @Override
    public void earlyStartup() {
        new Thread(Driver::run, "Driver").start();
    }

    private static void run() {
        Screen screen = new Screen(Path.of(System.getenv("DRIVER_OUT")));
        try {
            Desk desk = new Desk(screen);
            new Editing(screen, desk).run();
            new Planning(screen, desk).run();
        } catch (Exception | LinkageError e) {
            screen.failed("driver", e);
        } finally {
            screen.saveNotes();
            Screen.later(() -> {
                Desk.page().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }
}
