package org.fleetlang.solver.drayage.pricing;

import java.util.Arrays;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;

/** The steps and nodes that one search visits, numbered in that order. Nodes with a cargo that cannot be picked up are left out. */
final class Cells {
    private final int first;
    private final int steps;
    private final int[] nodes;
    private final int[] positions;

    Cells(Group group, Prices prices) {
        FleetGraph graph = group.graph();
        first = group.first();
        steps = Math.max(0, graph.lastStep() - first + 1);
        int aboard = graph.node(group.node()).cargo();
        int[] kept = new int[graph.size()];
        int count = 0;
        positions = new int[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            int cargo = graph.node(node).cargo();
            positions[node] = cargo == FleetGraph.EMPTY || cargo == aboard || !prices.closed(cargo) ? count : -1;
            if (positions[node] >= 0) {
                kept[count++] = node;
            }
        }
        nodes = Arrays.copyOf(kept, count);
    }

    int size() {
        return steps * nodes.length;
    }

    /** In ascending order. */
    int[] nodes() {
        return nodes;
    }

    boolean has(int node) {
        return positions[node] >= 0;
    }

    int at(int step, int node) {
        return firstOf(step) + positions[node];
    }

    int firstOf(int step) {
        return (step - first) * nodes.length;
    }
}
