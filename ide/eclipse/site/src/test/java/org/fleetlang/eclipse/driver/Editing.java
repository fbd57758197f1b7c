package org.fleetlang.eclipse.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;

/** Writes and mends models. */
record Editing(Screen screen, Desk desk) {
    private static final String FLORIDA = "florida.fleet";

    void run() {
        screen.step("tables", this::breakATable);
        screen.step("wizard", this::createAModel);
        screen.step("outside", this::openAFileOutsideTheWorkspace);
        screen.step("open", this::open);
        screen.step("mistake", this::makeAndFixAMistake);
        screen.step("completion", this::complete);
        screen.step("hover", this::hover);
        screen.step("declaration", this::openADeclaration);
        screen.step("rename", this::rename);
        screen.step("format", this::formatAndComment);
        screen.step("restart", this::loseTheServer);
    }

    private void open() throws Exception {
        Screen.act(() -> Desk.page().closeAllEditors(false));
        desk.open(FLORIDA);
        screen.note("editor", Screen.read(() -> Desk.editor().getSite().getId()));
        screen.note(
                "colours",
                Screen.await(
                        () -> Stream.of(Desk.widget().getStyleRanges())
                                .map(range -> range.foreground)
                                .distinct()
                                .count(),
                        count -> count > 3));
        screen.note(
                "outline",
                Screen.await(() -> Screen.textOf(Desk.view(IPageLayout.ID_OUTLINE)), text -> text.contains("Florida")));
    }

    private void makeAndFixAMistake() throws Exception {
        String original = Screen.read(Desk::text);
        Desk.typeOver("home Pensacola", "home Pensacol");
        screen.note("marker", Screen.await(() -> desk.markers(FLORIDA), text -> text.contains("Pensacola")));
        screen.note(
                "problems",
                Screen.await(
                        () -> Screen.textOf(Desk.view(IPageLayout.ID_PROBLEM_VIEW)), text -> text.contains("Errors")));
        screen.note(
                "underlined",
                Screen.await(
                                () -> Desk.widget()
                                        .getStyleRangeAtOffset(Desk.text().indexOf("home P") + 6),
                                style -> style.underline)
                        .underline);
        Desk.key(SWT.CTRL, '1');
        Shell fixes = Screen.popup("Pensacola");
        screen.shoot("quick-fix");
        Screen.choose(fixes, "Pensacola");
        Screen.await(() -> desk.markers(FLORIDA), String::isEmpty);
        screen.note("fixed", Screen.read(Desk::text).equals(original));
    }

    private void complete() throws Exception {
        Desk.typeOver("finish Hendry", "finish He");
        Desk.key(SWT.CTRL, ' ');
        Shell proposals = Screen.popup("Hendry");
        screen.shoot("completion");
        Screen.choose(proposals, "Hendry");
        screen.note("completed", Screen.read(Desk::selectedLine));
    }

    private void hover() throws Exception {
        Desk.goTo("vehicle Tractor");
        Desk.key(SWT.NONE, SWT.F2);
        Shell hover = Screen.popup("Range");
        screen.note("hover", Screen.read(() -> Screen.textOf(hover)));
        screen.shoot("hover");
        Screen.act(hover::dispose);
    }

    private void openADeclaration() throws Exception {
        Desk.goTo("between CS7");
        Desk.key(SWT.NONE, SWT.F3);
        screen.note("declaration", Screen.await(Desk::selectedLine, line -> !line.contains("rest")));
    }

    private void rename() throws Exception {
        String original = Screen.read(Desk::text);
        Desk.goTo("station CS6");
        Desk.key(SWT.ALT | SWT.SHIFT, 'r');
        Shell dialog = Screen.popup("New name");
        Screen.act(() -> Screen.all(dialog, Text.class).get(0).setText("Live Oak"));
        Screen.press(dialog, "OK");
        String renamed = Screen.await(Desk::text, text -> text.contains("Live Oak"));
        screen.note("renamed", renamed.equals(original.replace("CS6", "\"Live Oak\"")));
        Screen.act(() -> Desk.editor().getAction(ActionFactory.UNDO.getId()).run());
        screen.note("undone", Screen.read(Desk::text).equals(original));
    }

    private void formatAndComment() throws Exception {
        String original = Screen.read(Desk::text);
        Desk.typeOver("speed 50 mph", "  speed   50mph");
        Desk.key(SWT.CTRL | SWT.SHIFT, 'f');
        screen.note(
                "formatted",
                Screen.await(Desk::text, text -> !text.contains("50mph")).equals(original));
        Desk.goTo("due 17:00");
        Desk.key(SWT.CTRL, '/');
        screen.note("commented", Screen.read(Desk::selectedLine));
        Desk.key(SWT.CTRL, '/');
        screen.note("uncommented", Screen.read(Desk::selectedLine));
    }

    private void loseTheServer() throws Exception {
        Desk.typeOver("battery 300 kWh", "battery 300 km");
        Screen.await(() -> desk.markers(FLORIDA), text -> text.contains("300 km"));
        String unsaved = Screen.read(Desk::text);
        ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("fleet-ide-server.jar"))
                .forEach(ProcessHandle::destroyForcibly);
        Shell message = Screen.popup("language server");
        screen.note("restart.message", Screen.read(() -> Screen.textOf(message)));
        screen.shoot("restart");
        Screen.act(() -> Screen.popups().forEach(Shell::close));
        screen.note("restart.kept", Screen.read(Desk::text).equals(unsaved));
        Desk.typeOver("battery 300 km", "battery 300 kWh");
        screen.note("restart.markers", Screen.await(() -> desk.markers(FLORIDA), String::isEmpty));
    }

    private void breakATable() throws Exception {
        desk.open("tables/week.fleet");
        Path table = desk.file("tables/orders.csv").getLocation().toPath();
        String original = Files.readString(table);
        Files.writeString(table, original.replace("P3", "Nowhere"));
        screen.note("table.marker", Screen.await(() -> desk.markers("tables/orders.csv"), text -> !text.isEmpty()));
        Files.writeString(table, original);
        Screen.await(() -> desk.markers("tables/orders.csv"), String::isEmpty);
    }

    private void createAModel() throws Exception {
        IWorkbenchWizard wizard = Screen.read(() -> PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard("org.fleetlang.eclipse.newModel")
                .createWizard());
        Screen.later(() -> {
            wizard.init(
                    PlatformUI.getWorkbench(),
                    new StructuredSelection(desk.file(FLORIDA).getProject()));
            new WizardDialog(Screen.window(), wizard).open();
        });
        Shell dialog = Screen.popup("Fleet Model");
        Screen.press(dialog, "drayage");
        screen.shoot("wizard");
        Screen.press(dialog, "Finish");
        Screen.await(dialog::isDisposed, closed -> closed);
        screen.note("wizard", Screen.read(() -> Desk.editor().getTitle() + "\n" + Desk.text()));
    }

    private void openAFileOutsideTheWorkspace() throws Exception {
        Path file = Path.of(System.getenv("DRIVER_OUT"), "Z 1 #.fleet");
        Files.writeString(file, "problem deliveri\r\n");
        Screen.act(() -> IDE.openEditor(Desk.page(), file.toUri(), "org.fleetlang.eclipse.editor", true));
        screen.note(
                "outside",
                Screen.await(
                        () -> {
                            List<String> texts = new ArrayList<>();
                            Desk.editor()
                                    .getDocumentProvider()
                                    .getAnnotationModel(Desk.editor().getEditorInput())
                                    .getAnnotationIterator()
                                    .forEachRemaining(annotation -> texts.add(annotation.getText()));
                            return texts.toString();
                        },
                        text -> text.contains("deliveri")));
    }
}
