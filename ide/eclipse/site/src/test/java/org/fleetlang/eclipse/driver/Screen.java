package org.fleetlang.eclipse.driver;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Finds widgets, waits for them, and keeps notes and screenshots. Used from outside the UI thread. */
final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("driver.patience", 60));

    private final Path out;
    private final Properties notes = new Properties();

    interface Step {
        void run() throws Exception;
    }

    Screen(Path out) {
        this.out = out;
    }

    /** A step that fails is noted and does not keep the later ones from running. */
    void step(String name, Step step) {
        try {
            step.run();
        } catch (Exception e) {
            failed(name, e);
        }
    }

    void note(String key, Object seen) {
        notes.setProperty(key, String.valueOf(seen));
        saveNotes();
    }

    void failed(String name, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        note("failed." + name, trace);
        shoot("failed-" + name);
        act(() -> popups().forEach(Shell::close));
    }

    void saveNotes() {
        try (Writer writer = Files.newBufferedWriter(out.resolve("notes.properties"))) {
            notes.store(writer, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void shoot(String name) {
        try {
            Thread.sleep(700);
            new ProcessBuilder(
                            "import",
                            "-window",
                            "root",
                            out.resolve(name + ".png").toString())
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            note("failed.screenshot", e);
        }
    }

    static <T> T read(Callable<T> reading) {
        FutureTask<T> task = new FutureTask<>(reading);
        later(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    static void act(Step action) {
        read(() -> {
            action.run();
            return true;
        });
    }

    /** For what may open a dialog and so not return. */
    static void later(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }

    static <T> T await(Callable<T> reading, Predicate<T> ready) throws InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        T seen = read(reading);
        while (seen == null || !ready.test(seen)) {
            if (Instant.now().isAfter(limit)) {
                throw new IllegalStateException("Waited in vain; last saw: " + seen);
            }
            Thread.sleep(100);
            seen = read(reading);
        }
        return seen;
    }

    static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    static List<Shell> popups() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && !shell.equals(window()))
                .toList();
    }

    /** Waits for a dialog or pop-up that shows the text. */
    static Shell popup(String text) throws InterruptedException {
        return await(
                () -> popups().stream()
                        .filter(shell -> textOf(shell).contains(text))
                        .findFirst()
                        .orElse(null),
                shell -> true);
    }

    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** All that can be read in a widget and those inside it, a line each. */
    static String textOf(Control root) {
        List<String> lines = new ArrayList<>();
        all(root, Label.class).forEach(label -> lines.add(label.getText()));
        all(root, StyledText.class).forEach(text -> lines.add(text.getText()));
        all(root, Table.class)
                .forEach(table -> Stream.of(table.getItems())
                        .forEach(row -> lines.add((row.getText(0) + " " + row.getText(1)).strip())));
        all(root, Tree.class).forEach(tree -> Stream.of(tree.getItems()).forEach(row -> lines.add(row.getText())));
        return String.join("\n", lines);
    }

    static void press(Shell dialog, String label) {
        later(() -> all(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .limit(1)
                .forEach(button -> {
                    all(button.getParent(), Button.class).forEach(other -> other.setSelection(other.equals(button)));
                    button.notifyListeners(SWT.Selection, new Event());
                }));
    }

    static void doubleClick(Widget list, Widget item) {
        Event event = new Event();
        event.item = item;
        list.notifyListeners(SWT.DefaultSelection, event);
    }

    /** Double-clicks the first row that has the text, in a list of proposals. */
    static void choose(Shell popup, String text) {
        act(() -> {
            Table table = all(popup, Table.class).get(0);
            TableItem row = Stream.of(table.getItems())
                    .filter(item -> item.getText().contains(text))
                    .findFirst()
                    .orElseThrow();
            table.setSelection(row);
            doubleClick(table, row);
        });
    }
}
