package org.fleetlang.solver.bookings.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.bookings.flow.Flow;
import org.fleetlang.solver.bookings.flow.FlowBound;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.roster.Annealing;
import org.fleetlang.solver.bookings.roster.Builder;
import org.fleetlang.solver.bookings.roster.Days;
import org.fleetlang.solver.bookings.roster.Effort;
import org.fleetlang.solver.bookings.roster.Incumbent;
import org.fleetlang.solver.bookings.roster.Neighbours;
import org.fleetlang.solver.bookings.roster.Reasons;
import org.fleetlang.solver.bookings.roster.Roster;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * The default method. A flow gives a first bound, prices and routes; then branch and price, which proves, takes turns with
 * annealing, which copes with everything that the ideal routes leave out.
 */
public final class ColumnsMethod implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        new Session(new Instance(problem, run.underway()), run).solve();
    }

    private static final class Session {
        /** Beyond this many bookings the master takes too long to be of use. */
        private static final int MOST_FOR_TREE = 600;

        private static final int LEAST_TREE_BATCHES = 60;
        /** Rounds double in length. A run without limits has at least so many, and ends after so many more without progress. */
        private static final int OPENING_ROUNDS = 3;

        private static final int STALE_ROUNDS = 3;
        /** The first temperature of each round in turn. */
        private static final double[] HEATS = {0.1, 0.4, 0.1, 1};

        private final Instance instance;
        private final Run run;
        private final Effort effort;
        private final Relaxation relaxation;
        private final Penalties penalties;
        private final Roster roster;
        private final Builder builder;
        private final Incumbent incumbent;
        private final @Nullable String flaw;
        private double bound = Double.NEGATIVE_INFINITY;

        Session(Instance instance, Run run) {
            this.instance = instance;
            this.run = run;
            effort = new Effort(run);
            relaxation = new Relaxation(instance);
            penalties = new Penalties(instance);
            roster = new Roster(instance, relaxation, penalties, false);
            builder = new Builder(roster, effort::outOfTime);
            incumbent = new Incumbent(roster, effort);
            flaw = instance.tabulated
                    ? relaxation.flaw()
                    : "the trips between " + instance.size + " bookings do not fit in one table";
        }

        void solve() {
            if (!run.start().isEmpty()) {
                adopt(Days.routesOf(instance, run.start()));
            }
            builder.greedy(() -> {
                incumbent.consider();
                incumbent.publishNowAndThen();
            });
            incumbent.consider();
            incumbent.publish();
            Flow flow = instance.tabulated ? FlowBound.solve(instance, penalties, effort::outOfTime) : null;
            if (flow != null) {
                adopt(flow.routes());
                prove(flow.cost());
            }
            incumbent.restore();
            if (instance.size > 0 && roster.vehicles() > 0 && !isDone()) {
                improve(flow);
            }
            incumbent.restore();
            new Reasons(roster, run).report();
            if (flaw != null && run.underway() == null) {
                run.note("There is no proved bound, because " + flaw + ".");
            }
        }

        private void improve(@Nullable Flow flow) {
            Annealing annealing = new Annealing(roster, new Neighbours(instance, flow), incumbent, effort);
            try (Tree tree = flow == null || instance.size > MOST_FOR_TREE
                    ? null
                    : new Tree(roster, relaxation, flow, incumbent, effort, this::adopt)) {
                long batches = 1L + instance.size / 50;
                int stale = 0;
                for (int round = 0; !isDone() && !(run.unlimited() && stale >= STALE_ROUNDS); round++) {
                    double costBefore = incumbent.total();
                    double boundBefore = bound;
                    incumbent.restore();
                    annealing.run(batches, HEATS[round % HEATS.length]);
                    if (tree != null && !isDone()) {
                        tree.explore(treeWork(batches), () -> prove(tree.bound()));
                    }
                    boolean progress = matters(costBefore - incumbent.total())
                            || (bound > boundBefore && matters(bound - boundBefore));
                    stale = progress || round < OPENING_ROUNDS ? 0 : stale + 1;
                    batches = Math.min(2 * batches, 1L + (long) instance.size * instance.size / 40);
                }
            }
        }

        /** The tree gets most of the time where its routes are real, and always enough for the root of a small model. */
        private long treeWork(long batches) {
            return Annealing.BATCH * Math.max(LEAST_TREE_BATCHES, batches * (relaxation.isExact() ? 6 : 1));
        }

        private boolean matters(double gain) {
            return gain
                    > 1e-6 + 2e-5 * Math.min(Math.abs(incumbent.total() - instance.totalRevenue()), penalties.ceiling);
        }

        private boolean isDone() {
            return effort.spent() || bound >= incumbent.total() - 2e-3;
        }

        private void adopt(List<Route> routes) {
            builder.load(routes);
            builder.fill(true);
            builder.dismissUnprofitable();
            incumbent.consider();
            incumbent.publish();
        }

        private void prove(double value) {
            if (value <= bound) {
                return;
            }
            bound = value;
            if (flaw == null && bound <= penalties.ceiling + 1e-3) {
                run.bound(bound - instance.totalRevenue());
            } else if (flaw == null && run.underway() == null) {
                long mandatory = IntStream.range(0, instance.size)
                        .filter(instance::isMandatory)
                        .count();
                long vehicles = instance.problem.fleets().stream()
                        .mapToLong(Fleet::count)
                        .sum();
                run.infeasible(Words.count(vehicles, "vehicle") + " cannot serve the "
                        + Words.count(mandatory, "mandatory booking")
                        + ", given the times, the ways between them and the chances to charge");
            }
        }
    }
}
