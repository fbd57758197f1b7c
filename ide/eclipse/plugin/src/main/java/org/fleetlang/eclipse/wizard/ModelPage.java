package org.fleetlang.eclipse.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;

/** Asks for a folder, a name and a kind of problem. */
final class ModelPage extends WizardNewFileCreationPage {
    private static final List<String> PROBLEMS = List.of(
            "delivery: orders with pickups, deliveries and time windows",
            "drayage: containers between a port and warehouses",
            "corridor: long-haul trucks and platoons on one route",
            "bookings: paid pickups at fixed times");

    private String problem = PROBLEMS.get(0);
    private String text = "";

    ModelPage(IStructuredSelection selection) {
        super("model", selection);
        setTitle("Fleet Model");
        setDescription("Start from a small model that is ready to solve.");
        setFileExtension("fleet");
        setFileName("model.fleet");
    }

    String problem() {
        return problem.substring(0, problem.indexOf(':'));
    }

    @Nullable
    IFile create(String contents) {
        text = contents;
        return createNewFile();
    }

    /** Takes the place of the controls for linked files, which a new model has no use for. */
    @Override
    protected void createAdvancedControls(Composite parent) {
        Group group = new Group(parent, SWT.NONE);
        group.setText("Problem");
        GridLayoutFactory.swtDefaults().applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        for (String choice : PROBLEMS) {
            Button button = new Button(group, SWT.RADIO);
            button.setText(choice);
            button.setSelection(choice.equals(problem));
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    problem = choice;
                }
            });
        }
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
