package org.fleetlang.model.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a solve.
 *
 * @param cost null where there is not even a partial plan
 * @param bound a proved lower bound for the model as written, or null
 * @param solver null in a plan made by other means
 * @param vehicles those that are used
 * @param notes sentences for the reader; where there is no plan, the first says why
 * @param changes what a replanning changed, one sentence each
 * @param remedies where there is no plan, changes that each give one
 */
public record Plan(
        int format,
        Status status,
        @Nullable Cost cost,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double bound,
        @Nullable SolverInfo solver,
        List<VehicleDay> vehicles,
        List<Unserved> unserved,
        List<String> notes,
        List<ShadowPrice> shadowPrices,
        List<String> changes,
        List<Remedy> remedies) {
    public static final int FORMAT = 1;

    public Plan {
        vehicles = List.copyOf(vehicles);
        unserved = List.copyOf(unserved);
        notes = List.copyOf(notes);
        shadowPrices = List.copyOf(shadowPrices);
        changes = List.copyOf(changes);
        remedies = List.copyOf(remedies);
    }

    /** The proved gap of a full plan, as a share of its cost. */
    public @Nullable Double gap() {
        return cost == null || bound == null || !status.hasFullPlan() ? null : Cost.gap(cost.total(), bound);
    }

    public Plan withChanges(List<String> value) {
        return new Plan(format, status, cost, bound, solver, vehicles, unserved, notes, shadowPrices, value, remedies);
    }

    /** This plan with remedies, and the time that the solve took including the search for them. */
    public Plan withRemedies(List<Remedy> value, double seconds) {
        SolverInfo info = solver == null
                ? null
                : new SolverInfo(
                        solver.method(),
                        solver.backend(),
                        seconds,
                        solver.seed(),
                        solver.threads(),
                        solver.ended(),
                        solver.history());
        return new Plan(format, status, cost, bound, info, vehicles, unserved, notes, shadowPrices, changes, value);
    }
}
