package org.fleetlang.solver.mip;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds a back end by name, without loading any native library. */
public final class Backends {
    /** The names that {@link #named} accepts. */
    public static final List<String> CHOICES = List.of("auto", OrToolsBackend.NAME, CplexBackend.NAME);

    private Backends() {}

    /**
     * The back end for one of {@link #CHOICES}.
     *
     * @param notes told when {@code auto} has to change from CPLEX to OR-Tools
     * @throws BackendUnavailableException if CPLEX is asked for and not installed
     */
    public static Backend named(String choice, Consumer<String> notes) {
        return named(choice, notes, CplexSearch.ofThisMachine());
    }

    /** The back end that ships with Fleetlang. */
    public static Backend orTools() {
        return new OrToolsBackend();
    }

    static Backend named(String choice, Consumer<String> notes, CplexSearch search) {
        return switch (choice) {
            case "auto" -> auto(notes, search);
            case OrToolsBackend.NAME -> orTools();
            case CplexBackend.NAME ->
                new CplexBackend(search.find().orElseThrow(() -> new BackendUnavailableException(search.failure())));
            default ->
                throw new IllegalArgumentException(
                        "Unknown back end '" + choice + "'. Choose one of " + String.join(", ", CHOICES) + ".");
        };
    }

    private static Backend auto(Consumer<String> notes, CplexSearch search) {
        Optional<CplexInstallation> found = search.find();
        if (found.isEmpty() && search.setting() != null) {
            notes.accept(CplexSearch.VARIABLE + " names " + search.setting()
                    + ", which holds no CPLEX, so OR-Tools is used.");
        }
        return found.isPresent() ? new AutoBackend(new CplexBackend(found.get()), notes) : orTools();
    }
}
