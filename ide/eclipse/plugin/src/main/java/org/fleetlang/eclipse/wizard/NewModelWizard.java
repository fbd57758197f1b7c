package org.fleetlang.eclipse.wizard;

import com.google.gson.JsonElement;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fleetlang.eclipse.FleetPlugin;
import org.fleetlang.eclipse.client.ServerConnection;
import org.jspecify.annotations.Nullable;

/** Creates a small model that solves as it is, from the server's template for the chosen problem. */
public final class NewModelWizard extends BasicNewResourceWizard {
    private @Nullable ModelPage page;

    @Override
    public void addPages() {
        setWindowTitle("New Fleet Model");
        setNeedsProgressMonitor(true);
        page = new ModelPage(getSelection());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        ModelPage chosen = Objects.requireNonNull(page);
        Map<String, String> argument = Map.of("problem", chosen.problem());
        try {
            CompletableFuture<JsonElement> template = FleetPlugin.server().execute("fleet.template", argument, null);
            getContainer()
                    .run(
                            true,
                            false,
                            monitor -> template.handle((text, failure) -> true).join());
            IFile file = chosen.create(template.get().getAsString());
            if (file != null) {
                selectAndReveal(file);
                IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            }
            return file != null;
        } catch (ExecutionException | InvocationTargetException | InterruptedException | PartInitException e) {
            chosen.setErrorMessage(ServerConnection.reason(e));
            return false;
        }
    }
}
