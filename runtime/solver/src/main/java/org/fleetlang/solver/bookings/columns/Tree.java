package org.fleetlang.solver.bookings.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlang.solver.bookings.flow.Duals;
import org.fleetlang.solver.bookings.flow.Flow;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.roster.Effort;
import org.fleetlang.solver.bookings.roster.Incumbent;
import org.fleetlang.solver.bookings.roster.Roster;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Branch and price over the ideal routes. It can be paused after any round of pricing. */
final class Tree implements AutoCloseable {
    /** The first radius of the box round the duals, as a share of what serving a booking costs. */
    private static final double RADIUS = 0.03;
    /** A round adds a route only while its bookings lie on at most this many of the round's better routes, on average. */
    private static final int OVERLAP = 3;

    private static final double CLOSE_ENOUGH = 1e-3;
    private static final int NODES_BETWEEN_DIVES = 40;
    /** Once the bound can rise no further, this many more nodes are searched for better plans. */
    private static final int NODES_PAST_PROOF = 30;

    private static final class Node {
        final List<Branch.Decision> decisions;
        /** A dive looks for a plan, and has no part in the bound. */
        final boolean dive;

        double bound;
        Duals centre;
        double radius;
        double centreBound = Double.NEGATIVE_INFINITY;

        Node(List<Branch.Decision> decisions, boolean dive, double bound, Duals centre) {
            this.decisions = decisions;
            this.dive = dive;
            this.bound = bound;
            this.centre = centre;
        }

        Node child(List<Branch.Decision> more, boolean diving) {
            return new Node(Stream.concat(decisions.stream(), more.stream()).toList(), diving, bound, centre);
        }
    }

    private final Instance instance;
    private final Relaxation relaxation;
    private final Pricing pricing;
    private final Master master;
    private final Incumbent incumbent;
    private final Effort effort;
    private final Consumer<List<Route>> planner;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private @Nullable Node current;
    private Branch branch;
    /** The least bound of the nodes that are closed. */
    private double floor = Double.POSITIVE_INFINITY;

    private final double firstRadius;
    private final Flow flow;
    /** The gap between flow and plan for which the arcs were last thinned. */
    private double thinnedFor = Double.POSITIVE_INFINITY;

    private int nodes;
    private int nodesPastProof;
    private long masterWork;

    /** Starts from the flow's bound and prices, and hands the routes that it finds to {@code planner}. */
    Tree(
            Roster roster,
            Relaxation relaxation,
            Flow flow,
            Incumbent incumbent,
            Effort effort,
            Consumer<List<Route>> planner) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.effort = effort;
        this.planner = planner;
        instance = roster.instance;
        pricing = new Pricing(instance, relaxation, roster.penalties);
        master = new Master(instance, roster.penalties, effort.run.backend());
        branch = new Branch(instance, List.of());
        firstRadius = Math.max(1e-3, RADIUS * roster.costPerBooking());
        this.flow = flow;
        open.add(new Node(List.of(), false, flow.cost(), flow.duals()));
        add(flow.routes());
    }

    /** No set of ideal routes costs less, penalties included. */
    double bound() {
        // The arcs that pricing has dropped lie only on plans that are no better than the best.
        double bound = Math.min(incumbent.total(), open.isEmpty() ? floor : Math.min(floor, open.element().bound));
        return current == null || current.dive ? bound : Math.min(bound, current.bound);
    }

    boolean isExhausted() {
        return (current == null && open.isEmpty()) || nodesPastProof > NODES_PAST_PROOF;
    }

    /** Goes on for this much work, and runs {@code progress} after each round. */
    void explore(long work, Runnable progress) {
        add(incumbent.routes());
        long until = work() + work;
        while (work() < until && !isExhausted() && !effort.spent()) {
            Node node = current == null ? enter(open.remove()) : current;
            if (isBeaten(node)) {
                leave(node);
            } else {
                step(node);
                effort.count();
            }
            progress.run();
        }
    }

    @Override
    public void close() {
        master.close();
    }

    private long work() {
        return masterWork + pricing.work();
    }

    private void add(List<Route> routes) {
        routes.forEach(route -> master.add(new Pricing.Column(route, relaxation.cost(route.crew, route.stops))));
    }

    private Node enter(Node node) {
        current = node;
        node.radius = firstRadius;
        if (!isBeaten(node)) {
            branch = new Branch(instance, node.decisions);
            master.restrictTo(branch);
        }
        return node;
    }

    private boolean isBeaten(Node node) {
        return node.bound >= incumbent.total() - CLOSE_ENOUGH;
    }

    private void leave(Node node) {
        floor = node.dive ? floor : Math.min(floor, node.bound);
        current = null;
    }

    private void step(Node node) {
        Run run = effort.run;
        double gap = incumbent.total() - flow.cost();
        if (gap < 0.8 * thinnedFor) {
            thinnedFor = gap;
            pricing.keepArcs(flow, gap);
        }
        masterWork += master.workPerSolve();
        Master.Optimum optimum = master.solve(
                node.centre,
                node.radius,
                SolveLimits.ofSeconds(run.secondsLeft()).withSeed(run.seed()).withAbort(run::stopped));
        if (optimum == null) {
            leave(node);
            return;
        }
        master.prune(optimum, node.centre);
        if (addColumns(node, optimum) || run.stopped() || isBeaten(node)) {
            return;
        }
        if (optimum.boxed()) {
            node.radius *= 2;
        } else {
            split(node, new Branching(instance, branch, optimum.shares()));
        }
    }

    /** Prices at the master's duals, which become the centre if they give a better bound. Returns whether it added routes. */
    private boolean addColumns(Node node, Master.Optimum optimum) {
        if (optimum.objective() - node.centreBound <= tolerance(node) && !optimum.boxed()) {
            return false;
        }
        Pricing.Result result = pricing.price(optimum.duals(), branch, effort.run::stopped);
        if (result == null) {
            return false;
        }
        node.bound = Math.max(node.bound, result.bound());
        if (result.bound() > node.centreBound) {
            node.centreBound = result.bound();
            node.centre = optimum.duals();
        }
        return optimum.objective() - result.bound() > tolerance(node) && addBest(result.columns(), optimum.duals());
    }

    /** The last digits of a bound are not worth their rounds while the node is far from beaten. */
    private double tolerance(Node node) {
        double room = Math.min(incumbent.total() - node.bound, Math.abs(node.bound) * 1e-3);
        return Math.max(CLOSE_ENOUGH / 2, room * (node.dive ? 0.2 : 0.02));
    }

    private boolean addBest(List<Pricing.Column> columns, Duals duals) {
        int[] covered = new int[instance.size];
        int added = 0;
        List<Pricing.Column> improving = columns.stream()
                .sorted(Comparator.comparingDouble(column -> column.reducedCost(duals)))
                .toList();
        for (Pricing.Column column : improving) {
            int[] stops = column.route().stops;
            if (Arrays.stream(stops).map(stop -> covered[stop]).sum() <= OVERLAP * stops.length && master.add(column)) {
                Arrays.stream(stops).forEach(stop -> covered[stop]++);
                added++;
            }
        }
        return added > 0;
    }

    private void split(Node node, Branching branching) {
        List<Branch.Decision> choices = node.dive ? branching.dive() : branching.split();
        if (choices.isEmpty() || node.decisions.isEmpty()) {
            planner.accept(branching.rounded());
        }
        if (choices.isEmpty()) {
            leave(node);
        } else if (node.dive) {
            enter(node.child(choices, true));
        } else {
            choices.forEach(choice -> open.add(node.child(List.of(choice), false)));
            current = null;
            if (nodes++ % NODES_BETWEEN_DIVES == 0) {
                enter(node.child(branching.dive(), true));
            }
        }
        nodesPastProof += !node.dive && floor <= node.bound ? 1 : 0;
    }
}
