package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.Arc;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Socket;

/** For each node and step, a lower bound on what the rest of a day adds to a label's key: the best day of a truck that never runs low. */
final class Outlook {
    private double[] values = new double[0];
    private int nodes;
    private int first;

    double at(int step, int node) {
        return values[(step - first) * nodes + node];
    }

    /** The worth is what each kWh in the battery takes off a key. */
    void compute(Group group, Prices prices, double worth) {
        FleetGraph graph = group.graph();
        nodes = graph.size();
        first = group.first();
        int size = (graph.lastStep() - first + 1) * nodes;
        if (values.length < size) {
            values = new double[size];
        }
        for (int step = graph.lastStep(); step >= first; step--) {
            for (int node = nodes - 1; node >= 0; node--) {
                values[(step - first) * nodes + node] = best(group, prices, worth, step, node);
            }
        }
    }

    private double best(Group group, Prices prices, double worth, int step, int node) {
        FleetGraph graph = group.graph();
        double best = Double.POSITIVE_INFINITY;
        if (step < graph.lastStep()) {
            double bonus = 0;
            for (Socket socket : graph.sockets(node)) {
                bonus = Math.min(
                        bonus,
                        graph.wages().charging()
                                + prices.row(Kind.CHARGE, socket.outlet().index())[step]);
            }
            best = graph.wages().labor() + bonus + at(step + 1, node);
        }
        if (graph.ends(node)) {
            double full = graph.fleet().vehicle().highKwh();
            best = Math.min(best, worth * full + group.endCost(step, full));
        }
        for (Arc arc : graph.outOf(node)) {
            int end = arc.passage().end(step);
            if (end <= graph.lastStep()) {
                double value = arc.cost(end - step)
                        + worth * arc.kwh()
                        + prices.row(arc.kind(), arc.ref())[step]
                        + at(end, arc.head());
                if (value < best) {
                    best = value;
                }
            }
        }
        return best;
    }
}
