package org.fleetlang.ide.server.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** The models that the open documents belong to, as of the last check. */
public final class Workspace {
    private volatile State state = new State(new Snapshot(Map.of()), Map.of(), Map.of());
    private final AtomicBoolean checkIsDue = new AtomicBoolean();

    /** The models by their root, and for each open document the model that answers questions about it. */
    record State(Snapshot snapshot, Map<Path, Model> models, Map<Path, Model> owners) {}

    /** Compiles the models whose files have changed. */
    public void check(Snapshot snapshot) {
        Map<Path, Model> models = new LinkedHashMap<>();
        Map<Path, Model> owners = new HashMap<>();
        for (Document document : snapshot.open().values()) {
            for (Path root : Addresses.isTable(document.file()) ? List.<Path>of() : snapshot.rootsOf(document.file())) {
                owners.putIfAbsent(document.file(), models.computeIfAbsent(root, key -> current(root, snapshot)));
            }
        }
        state = new State(snapshot, models, owners);
        checkIsDue.set(false);
    }

    /** Says yes once for each time that a check has become necessary. */
    public boolean noticeChangesOnDisk() {
        State now = state;
        return !now.models().values().stream().allMatch(model -> model.isCurrent(now.snapshot()))
                && !checkIsDue.getAndSet(true);
    }

    public View view(String uri) {
        State now = state;
        Path file = Addresses.file(uri);
        Document document = now.snapshot().open().get(file);
        Model model = now.owners().get(file);
        if (document == null || model == null) {
            throw Editor.refusal(uri + " is not an open model");
        }
        return new View(document, model, now.snapshot());
    }

    State state() {
        return state;
    }

    private Model current(Path root, Snapshot snapshot) {
        Model earlier = state.models().get(root);
        return earlier != null && earlier.isCurrent(snapshot) ? earlier : new Model(root, snapshot, earlier);
    }
}
