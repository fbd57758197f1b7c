package org.fleetlang.solver.drayage.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fleetlang.model.Vehicle;
import org.fleetlang.solver.drayage.network.Arc;
import org.fleetlang.solver.drayage.network.ChargeCurve;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.DutyBuilder;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Logbook;
import org.fleetlang.solver.drayage.network.Repetition;
import org.fleetlang.solver.drayage.network.Socket;
import org.jspecify.annotations.Nullable;

/** One pass of labelling over a group's nodes, step by step. */
final class Search {
    /** Keeps one search within about 64 MB. */
    private static final int MOST_LABELS = Origin.MOST_LABELS / 4;

    /** Where a fuller battery may run up a higher bill, an exact search keeps every level apart. Only a small one gets far. */
    private static final int MOST_STRICT_LABELS = 50_000;

    /** The best way to end the day at one step. */
    private record End(double value, long origin) {}

    private final Instance instance;
    private final Group group;
    private final FleetGraph graph;
    private final Logbook logbook;
    private final Prices prices;
    private final Effort effort;
    private final double cutoff;
    private final double worth;
    private final double floorKwh;
    private final double grain;
    private final int mostLabels;
    private final Labels labels;
    private final Front front;
    private final Outlook outlook;
    private final Charges charges;
    private final Cells cells;
    /** Where the labels of each cell start. */
    private final int[] offsets;

    private final List<End> ends = new ArrayList<>();

    Search(Instance instance, Query query, double worth, Workspace space) {
        this.instance = instance;
        this.worth = worth;
        group = query.group();
        graph = group.graph();
        logbook = graph.logbook();
        prices = query.prices();
        effort = query.effort();
        cutoff = query.cutoff();
        Vehicle vehicle = graph.fleet().vehicle();
        floorKwh = vehicle.lowKwh() - ChargeCurve.KWH;
        grain = effort.bands() == 0 ? 0 : (vehicle.highKwh() - vehicle.lowKwh()) / effort.bands();
        labels = space.labels;
        boolean strict = effort.bands() == 0
                && graph.allSockets().anyMatch(socket -> socket.curve().rises());
        mostLabels = strict ? MOST_STRICT_LABELS : MOST_LABELS;
        front = new Front(logbook, strict);
        outlook = space.outlook;
        charges = new Charges(instance, graph, prices, labels, worth, effort.optimistic());
        cells = new Cells(group, prices);
        offsets = space.offsets(cells.size() + 1);
    }

    Found run(int wanted, BooleanSupplier stop) {
        outlook.compute(group, prices, worth, cells);
        return label(stop, true) ? found(wanted) : Found.GIVEN_UP;
    }

    /** Whether each label within a move of the last step is beaten or matched by one at the same node a period earlier. */
    boolean repeats(Repetition repetition, BooleanSupplier stop) {
        return label(stop, false)
                && IntStream.range(cells.firstOf(graph.lastStep() - repetition.reach()), cells.size())
                        .allMatch(cell -> matched(cell, cell - repetition.period() * cells.nodes().length));
    }

    private boolean matched(int cell, int earlier) {
        return IntStream.range(offsets[cell], offsets[cell + 1])
                .allMatch(label -> IntStream.range(offsets[earlier], offsets[earlier + 1])
                        .anyMatch(other -> labels.kwh[other] >= labels.kwh[label] - ChargeCurve.KWH
                                && labels.key[other] <= labels.key[label] + 1e-9
                                && logbook.covers(labels.log[other], labels.log[label])));
    }

    /** Tells whether it got to the last step. */
    private boolean label(BooleanSupplier stop, boolean prune) {
        labels.size = 0;
        offsets[0] = 0;
        for (int step = group.first(); step <= graph.lastStep(); step++) {
            if (labels.size > mostLabels || (step % 8 == 0 && stop.getAsBoolean())) {
                return false;
            }
            for (int node : cells.nodes()) {
                double limit = prune ? cutoff - outlook.at(cells.at(step, node)) : Double.POSITIVE_INFINITY;
                if (limit > Double.NEGATIVE_INFINITY) {
                    gather(step, node, limit);
                }
                offsets[cells.at(step, node) + 1] = labels.size;
            }
            if (effort.width() > 0) {
                narrow(step);
            }
        }
        return true;
    }

    /** Retires all but the most promising labels of a step. They stay in the list, since others may come from them. */
    private void narrow(int step) {
        int first = offsets[cells.firstOf(step)];
        if (labels.size - first <= effort.width()) {
            return;
        }
        double[] promise = new double[labels.size - first];
        for (int cell = cells.firstOf(step); cell < cells.firstOf(step + 1); cell++) {
            for (int label = offsets[cell]; label < offsets[cell + 1]; label++) {
                promise[label - first] = labels.key[label] + outlook.at(cell);
            }
        }
        double[] sorted = promise.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < promise.length; i++) {
            if (promise[i] > sorted[effort.width() - 1]) {
                labels.key[first + i] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Of equal labels the first stays, so this order makes trucks act early and wait afterwards. */
    private void gather(int step, int node, double limit) {
        if (node == group.node() && (step == group.first() || !group.underway())) {
            double key = group.startCost() - worth * group.kwh();
            if (key < limit) {
                front.batch().add(group.kwh(), key, group.log(), Origin.START);
            }
            front.merge();
        }
        if (step > group.first()) {
            waitAt(cells.at(step - 1, node), limit);
            for (Socket socket : graph.sockets(node)) {
                charge(socket, step, node, limit);
            }
        }
        for (Arc arc : graph.into(node)) {
            int last = arc.passage().firstStart(step + 1);
            for (int start = Math.max(group.first(), arc.passage().firstStart(step));
                    start < last && cells.has(arc.tail());
                    start++) {
                follow(arc, start, step, limit);
            }
        }
        front.drainTo(labels, grain, effort.optimistic());
    }

    private void waitAt(int cell, double limit) {
        double labor = graph.wages().labor();
        for (int label = offsets[cell]; label < offsets[cell + 1]; label++) {
            double key = labels.key[label] + labor;
            if (key < limit) {
                front.batch().add(labels.kwh[label], key, logbook.pause(labels.log[label], 1), labels.origin[label]);
            }
        }
        front.merge();
    }

    private void charge(Socket socket, int step, int node, double limit) {
        for (int power = 0; power < charges.powers(socket); power++) {
            int longest = Math.min(charges.longest(socket, power), step - group.first());
            for (int steps = 1; steps <= longest; steps++) {
                int cell = cells.at(step - steps, node);
                if (offsets[cell] < offsets[cell + 1]) {
                    charges.extend(
                            socket, power, step - steps, steps, offsets[cell], offsets[cell + 1], limit, front.batch());
                    front.merge();
                }
            }
        }
    }

    private void follow(Arc arc, int start, int end, double limit) {
        int cell = cells.at(start, arc.tail());
        if (offsets[cell] == offsets[cell + 1]) {
            return;
        }
        double added = arc.cost(end - start) + worth * arc.kwh() + prices.row(arc.kind(), arc.ref())[start];
        long move = Origin.move(arc.kind(), arc.ref(), start);
        boolean drives = arc.kind() == Kind.DRIVE;
        boolean counts =
                arc.kind() == Kind.PICKUP && effort.counting() && prices.allowance(arc.ref()) <= start - group.first();
        for (int label = offsets[cell]; label < offsets[cell + 1]; label++) {
            double kwh = labels.kwh[label] - arc.kwh();
            if (drives && kwh < floorKwh) {
                break;
            }
            double key = labels.key[label] + added;
            if (key < limit && counts && pickups(label, arc.ref()) >= prices.allowance(arc.ref())) {
                key += prices.excess(arc.ref());
            }
            if (key < limit) {
                long log = drives
                        ? logbook.drive(labels.log[label], start, end - start)
                        : logbook.pause(labels.log[label], end - start);
                if (log != Logbook.FORBIDDEN) {
                    front.batch().add(kwh, key, log, Origin.of(move, label));
                }
            }
        }
        if (graph.ends(arc.head())) {
            noteEnd(end, front.batch());
        }
        front.merge();
    }

    private int pickups(int label, int haul) {
        int count = 0;
        for (long origin = labels.origin[label]; origin != Origin.START; origin = labels.origin[Origin.label(origin)]) {
            count += Origin.ref(origin) == haul && Origin.kind(origin) == Kind.PICKUP ? 1 : 0;
        }
        return count;
    }

    private void noteEnd(int step, Labels arrivals) {
        double reserve = graph.reserveKwh() - ChargeCurve.KWH;
        double best = cutoff;
        long origin = Origin.START;
        for (int i = 0; i < arrivals.size && arrivals.kwh[i] >= reserve; i++) {
            double value = arrivals.key[i] + worth * arrivals.kwh[i] + group.endCost(step, arrivals.kwh[i]);
            if (value < best) {
                best = value;
                origin = arrivals.origin[i];
            }
        }
        // Rounded, so that of equal days the one that ends first is taken whatever the order of the sums.
        if (best < cutoff) {
            ends.add(new End(Math.rint(best * 1e8) / 1e8, origin));
        }
    }

    private Found found(int wanted) {
        Duty idle = new DutyBuilder(instance, group).build();
        if (idle != null && idle.cost() < cutoff) {
            ends.add(0, new End(idle.cost(), Origin.START));
        }
        ends.sort(Comparator.comparingDouble(End::value));
        List<Duty> duties = new ArrayList<>();
        for (int i = 0; i < Math.min(wanted, ends.size()) && !effort.optimistic(); i++) {
            Duty duty = trace(ends.get(i).origin());
            if (duty != null) {
                duties.add(duty);
            }
        }
        return new Found(duties, ends.isEmpty() ? cutoff : ends.get(0).value());
    }

    private @Nullable Duty trace(long last) {
        Deque<Long> origins = new ArrayDeque<>();
        for (long origin = last; origin != Origin.START; origin = labels.origin[Origin.label(origin)]) {
            origins.push(origin);
        }
        DutyBuilder duty = new DutyBuilder(instance, group);
        for (long origin : origins) {
            if (Origin.kind(origin) == Kind.CHARGE) {
                duty.charge(
                        Origin.outlet(origin),
                        Origin.start(origin),
                        graph.socketOf(Origin.outlet(origin)).capKw(Origin.power(origin)));
            } else {
                duty.take(Origin.kind(origin), Origin.ref(origin), Origin.start(origin));
            }
        }
        return duty.build();
    }
}
