package org.fleetlang.solver.drayage.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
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
import org.fleetlang.solver.drayage.network.Socket;
import org.jspecify.annotations.Nullable;

/** One pass of labelling over a group's nodes, step by step. */
final class Search {
    /** Keeps one search within about 64 MB. */
    private static final int MOST_LABELS = Origin.MOST_LABELS / 4;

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
    private final Labels labels;
    private final Front front;
    private final Outlook outlook;
    private final Charges charges;
    /** Where the labels of each step and node start. */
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
        front = space.front;
        outlook = space.outlook;
        charges = new Charges(instance, graph, prices, labels, worth, effort.optimistic());
        offsets = space.offsets(Math.max(0, graph.lastStep() - group.first() + 1) * graph.size() + 1);
    }

    Found run(int wanted, BooleanSupplier stop) {
        labels.size = 0;
        offsets[0] = 0;
        outlook.compute(group, prices, worth);
        for (int step = group.first(); step <= graph.lastStep(); step++) {
            if (labels.size > MOST_LABELS || (step % 8 == 0 && stop.getAsBoolean())) {
                return Found.GIVEN_UP;
            }
            for (int node = 0; node < graph.size(); node++) {
                double limit = cutoff - outlook.at(step, node);
                if (limit > Double.NEGATIVE_INFINITY) {
                    gather(step, node, limit);
                }
                offsets[slot(step, node) + 1] = labels.size;
            }
        }
        return found(wanted);
    }

    private int slot(int step, int node) {
        return (step - group.first()) * graph.size() + node;
    }

    /** Of equal labels the first stays, so this order makes trucks act early and wait afterwards. */
    private void gather(int step, int node, double limit) {
        if (node == group.node() && (step == group.first() || !group.underway())) {
            double key = group.startCost() - worth * group.kwh();
            if (key < limit) {
                front.batch().add(group.kwh(), key, group.log(), Origin.START);
            }
            front.merge(logbook);
        }
        if (step > group.first()) {
            waitAt(slot(step - 1, node), limit);
            for (Socket socket : graph.sockets(node)) {
                charge(socket, step, node, limit);
            }
        }
        for (Arc arc : graph.into(node)) {
            int last = arc.passage().firstStart(step + 1);
            for (int start = Math.max(group.first(), arc.passage().firstStart(step)); start < last; start++) {
                follow(arc, start, step, limit);
            }
        }
        front.drainTo(labels, logbook, grain, effort.optimistic());
    }

    private void waitAt(int slot, double limit) {
        double labor = graph.wages().labor();
        for (int label = offsets[slot]; label < offsets[slot + 1]; label++) {
            double key = labels.key[label] + labor;
            if (key < limit) {
                front.batch().add(labels.kwh[label], key, logbook.pause(labels.log[label], 1), labels.origin[label]);
            }
        }
        front.merge(logbook);
    }

    private void charge(Socket socket, int step, int node, double limit) {
        for (int power = 0; power < charges.powers(socket); power++) {
            int longest = Math.min(charges.longest(socket, power), step - group.first());
            for (int steps = 1; steps <= longest; steps++) {
                int slot = slot(step - steps, node);
                if (offsets[slot] < offsets[slot + 1]) {
                    charges.extend(
                            socket, power, step - steps, steps, offsets[slot], offsets[slot + 1], limit, front.batch());
                    front.merge(logbook);
                }
            }
        }
    }

    private void follow(Arc arc, int start, int end, double limit) {
        int slot = slot(start, arc.tail());
        if (offsets[slot] == offsets[slot + 1]) {
            return;
        }
        double added = arc.cost(end - start) + worth * arc.kwh() + prices.row(arc.kind(), arc.ref())[start];
        long move = Origin.move(arc.kind(), arc.ref(), start);
        boolean drives = arc.kind() == Kind.DRIVE;
        boolean counts =
                arc.kind() == Kind.PICKUP && effort.counting() && prices.allowance(arc.ref()) <= start - group.first();
        for (int label = offsets[slot]; label < offsets[slot + 1]; label++) {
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
        front.merge(logbook);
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
