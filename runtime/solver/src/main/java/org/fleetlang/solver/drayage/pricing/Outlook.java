package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.Arc;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Socket;

/** For each cell, a lower bound on what the rest of a day adds to a label's key: the best day of a truck that never runs low. */
final class Outlook {
    private double[] values = new double[0];

    double at(int cell) {
        return values[cell];
    }

    /** The worth is what each kWh in the battery takes off a key. */
    void compute(Group group, Prices prices, double worth, Cells cells) {
        if (values.length < cells.size()) {
            values = new double[cells.size()];
        }
        int[] nodes = cells.nodes();
        for (int step = group.graph().lastStep(); step >= group.first(); step--) {
            for (int i = nodes.length - 1; i >= 0; i--) {
                values[cells.firstOf(step) + i] = best(group, prices, worth, cells, step, nodes[i]);
            }
        }
    }

    private double best(Group group, Prices prices, double worth, Cells cells, int step, int node) {
        FleetGraph graph = group.graph();
        double best = Double.POSITIVE_INFINITY;
        if (step < graph.lastStep()) {
            double bonus = 0;
            for (Socket socket : graph.sockets(node)) {
                double fee = graph.wages().charging()
                        + prices.row(Kind.CHARGE, socket.outlet().index())[step];
                if (fee < bonus) {
                    bonus = fee;
                }
            }
            best = graph.wages().labor() + bonus + values[cells.at(step + 1, node)];
        }
        if (graph.ends(node)) {
            double full = graph.fleet().vehicle().highKwh();
            best = Math.min(best, worth * full + group.endCost(step, full));
        }
        for (Arc arc : graph.outOf(node)) {
            int end = arc.passage().end(step);
            if (end <= graph.lastStep() && cells.has(arc.head())) {
                double value = arc.cost(end - step)
                        + worth * arc.kwh()
                        + prices.row(arc.kind(), arc.ref())[step]
                        + values[cells.at(end, arc.head())];
                if (value < best) {
                    best = value;
                }
            }
        }
        return best;
    }
}
