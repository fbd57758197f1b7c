package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.ChargeCurve;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Socket;

/** Extends labels by a charge. */
final class Charges {
    /** Into how many bands the possible powers are cut for a bound. */
    private static final int POWER_BANDS = 16;

    private final Instance instance;
    private final FleetGraph graph;
    private final Prices prices;
    private final Labels labels;
    private final double worth;
    private final boolean optimistic;
    private final boolean fill;
    private final double perStep;

    Charges(Instance instance, FleetGraph graph, Prices prices, Labels labels, double worth, boolean optimistic) {
        this.instance = instance;
        this.graph = graph;
        this.prices = prices;
        this.labels = labels;
        this.worth = worth;
        this.optimistic = optimistic;
        fill = instance.problem().fullRecharge();
        perStep = graph.wages().labor() + graph.wages().charging();
    }

    /** Whether comparing labels by key and energy could lose the best day that charges here. */
    static boolean inexact(Socket socket) {
        return socket.underGrid() || socket.curve().rises();
    }

    int powers(Socket socket) {
        return optimistic && inexact(socket) ? POWER_BANDS : socket.powers();
    }

    /** The most steps that one charge takes. */
    int longest(Socket socket, int power) {
        return fill && !(optimistic && inexact(socket)) ? socket.curve().stepsToFill(0, socket.capKw(power)) : 1;
    }

    /** Adds to a batch the labels from first to before last, charged from a step on, that stay below a key. */
    void extend(Socket socket, int power, int start, int steps, int first, int last, double limit, Labels batch) {
        double[] plug = prices.row(Kind.CHARGE, socket.outlet().index());
        double fee = 0;
        for (int step = start; step < start + steps; step++) {
            fee += perStep + plug[step];
        }
        long move = Origin.move(Kind.CHARGE, Origin.plug(socket.outlet().index(), power), start);
        for (int label = first; label < last; label++) {
            if (labels.key[label] + fee < limit) {
                if (optimistic && inexact(socket)) {
                    addHopeful(socket, power, start, label, fee, limit, batch);
                } else if (!fill || socket.curve().stepsToFill(labels.kwh[label], socket.capKw(power)) == steps) {
                    addReal(socket, move, steps, label, fee, limit, batch);
                }
            }
        }
    }

    private void addReal(Socket socket, long move, int steps, int label, double fee, double limit, Labels batch) {
        ChargeCurve curve = socket.curve();
        double capKw = socket.capKw(Origin.power(move));
        int start = Origin.start(move);
        double level = labels.kwh[label];
        double key = labels.key[label] + fee;
        for (int step = start; step < start + steps; step++) {
            double after = curve.after(level, 1, capKw);
            key += socket.outlet().bill(step, curve, capKw, level, after) - worth * (after - level);
            if (socket.underGrid()) {
                key += drawPrice(socket, step, curve.peakKw(level, after, capKw));
            }
            level = after;
        }
        if (key < limit) {
            batch.add(level, key, graph.logbook().pause(labels.log[label], steps), Origin.of(move, label));
        }
    }

    /** Gives the energy of a band's highest mean power for the price of its lowest, so that no real charge in the band does better. */
    private void addHopeful(Socket socket, int band, int step, int label, double fee, double limit, Labels batch) {
        double hours = instance.clock().stepHours();
        double most = socket.mostKw() * hours;
        double width = (most - (socket.underGrid() ? 0 : socket.curve().lowestKw() * hours)) / POWER_BANDS;
        double level = labels.kwh[label];
        double gain = Math.min(most - band * width, socket.curve().after(level, 1, Double.POSITIVE_INFINITY) - level);
        double paid = Math.min(most - (band + 1) * width, gain);
        double key = labels.key[label] + fee + paid * (socket.outlet().lowestPrice(step) - worth);
        if (socket.underGrid()) {
            key += drawPrice(socket, step, paid / hours);
        }
        if (key < limit) {
            batch.add(level + gain, key, graph.logbook().pause(labels.log[label], 1), Origin.START);
        }
    }

    private double drawPrice(Socket socket, int step, double kw) {
        int grid = instance.gridOf(socket.outlet().index());
        return !optimistic && kw > prices.kwLeft(grid, step) + 1e-6
                ? Double.POSITIVE_INFINITY
                : kw * prices.perKw(grid, step);
    }
}
