package org.fleetlang.solver.drayage.columns;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** The open branches, the cheapest relaxation first, and the bound that they and the closed ones prove together. */
final class Tree {
    private static final int LEAN_FROM = 1_000;

    private record Node(Relaxation relaxation, long number) {}

    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble((Node node) -> node.relaxation().value())
                    .thenComparingLong(node -> -node.number()));
    /** How many open branches have each bound. */
    private final TreeMap<Double, Integer> bounds = new TreeMap<>();

    private double closed = Double.POSITIVE_INFINITY;
    private long created;

    void open(Relaxation relaxation) {
        open.add(new Node(open.size() < LEAN_FROM ? relaxation : relaxation.lean(), created++));
        bounds.merge(relaxation.bound(), 1, Integer::sum);
    }

    /** Takes out the cheapest branch, whose bound counts again once it is closed or its children are open. */
    Relaxation next() {
        Relaxation relaxation = open.remove().relaxation();
        bounds.computeIfPresent(relaxation.bound(), (bound, count) -> count == 1 ? null : count - 1);
        return relaxation;
    }

    /** Notes the bound of a branch that is searched no further. */
    void close(Relaxation relaxation) {
        closed = Math.min(closed, relaxation.bound());
    }

    double bound() {
        return bounds.isEmpty() ? closed : Math.min(closed, bounds.firstKey());
    }

    /** Whether an open branch has a relaxation below a cost. */
    boolean hasBelow(double cost) {
        return !open.isEmpty() && open.element().relaxation().value() < cost;
    }

    int size() {
        return open.size();
    }
}
