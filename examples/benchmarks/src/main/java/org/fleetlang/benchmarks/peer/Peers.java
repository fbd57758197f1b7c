package org.fleetlang.benchmarks.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/** Runs a peer and states its result as a plan. Its clock starts once its libraries are loaded and the distances known. */
public final class Peers {
    private static final Map<String, Supplier<Peer>> ALL =
            Map.of("jsprit", JspritPeer::new, "ortools", OrToolsPeer::new);
    private static final double DEFAULT_SECONDS = 30;

    interface Peer {
        /**
         * Returns the nodes of each route of its best plan.
         *
         * @param improved told the cost of each plan that serves every order
         */
        List<List<Integer>> solve(Routing routing, double seconds, long seed, DoubleConsumer improved);
    }

    private Peers() {}

    public static boolean includes(@Nullable String method) {
        return method != null && ALL.containsKey(method);
    }

    public static Plan solve(Configuration configuration) {
        SolverSettings settings = configuration.solver();
        String name = String.valueOf(settings.method());
        Routing routing = new Routing(configuration.problem());
        Peer peer = Objects.requireNonNull(ALL.get(name)).get();
        List<Progress> history = new ArrayList<>();
        long start = System.nanoTime();
        List<VehicleDay> days = routing.days(peer.solve(
                routing,
                Objects.requireNonNullElse(settings.seconds(), DEFAULT_SECONDS),
                settings.seed(),
                cost -> history.add(new Progress((System.nanoTime() - start) / 1e9, cost, null))));
        SolverInfo solver =
                new SolverInfo(name, name, (System.nanoTime() - start) / 1e9, settings.seed(), 1, Ending.TIME, history);
        Verdict verdict = new PlanChecker(configuration.problem()).check(days);
        Status status =
                verdict.missing() == 0 && days.size() <= routing.fleet.count() ? Status.FEASIBLE : Status.UNKNOWN;
        return new Plan(
                Plan.FORMAT,
                status,
                verdict.cost(),
                null,
                solver,
                days,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}
