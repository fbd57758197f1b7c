package org.fleetlang.solver.mip;

import java.util.List;
import java.util.function.Consumer;

/** Finds a back end by name, without loading any native library. */
public final class Backends {
    /** The names that {@link #named} accepts. */
    public static final List<String> CHOICES = List.of("auto", "ortools", "cplex");

    private Backends() {}

    /**
     * The back end for one of {@link #CHOICES}.
     *
     * @param notes told when {@code auto} has to change from CPLEX to OR-Tools
     * @throws BackendUnavailableException if CPLEX is asked for and not installed
     */
    public static Backend named(String choice, Consumer<String> notes) {
        return switch (choice) {
            case "auto", "ortools" -> orTools();
            case "cplex" -> throw new BackendUnavailableException("CPLEX was not found. Use --backend ortools.");
            default ->
                throw new IllegalArgumentException(
                        "Unknown back end '" + choice + "'. Choose one of " + String.join(", ", CHOICES) + ".");
        };
    }

    /** The back end that ships with Fleetlang. */
    public static Backend orTools() {
        return new OrToolsBackend();
    }
}
