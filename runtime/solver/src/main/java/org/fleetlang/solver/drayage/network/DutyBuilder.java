package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a truck move by move, prices its day, and notices if it breaks a rule that concerns the truck alone. */
public final class DutyBuilder {
    private final Instance instance;
    private final Group group;
    private final FleetGraph graph;
    private final List<Move> moves = new ArrayList<>();
    private int node;
    private int step;
    private double level;
    private long log;
    private double cost;
    private boolean valid = true;

    public DutyBuilder(Instance instance, Group group) {
        this.instance = instance;
        this.group = group;
        graph = group.graph();
        node = group.node();
        step = group.first();
        level = group.kwh();
        log = group.log();
        cost = group.startCost();
    }

    /** The step at which the last move ended. */
    public int step() {
        return step;
    }

    /** Adds a drive, a pickup or a drop. */
    public void take(Kind kind, int ref, int start) {
        Arc arc = arc(kind, ref);
        if (arc == null || !waitUntil(start) || !inWindow(arc, start)) {
            valid = false;
            return;
        }
        step = arc.passage().end(start);
        level -= arc.kwh();
        cost += arc.cost(step - start);
        log = kind == Kind.DRIVE
                ? graph.logbook().drive(log, start, step - start)
                : graph.logbook().pause(log, step - start);
        valid = log != Logbook.FORBIDDEN
                && (kind != Kind.DRIVE || level >= graph.fleet().vehicle().lowKwh() - 10 * ChargeCurve.KWH);
        node = arc.head();
        moves.add(new Move(kind, ref, start, step, Double.POSITIVE_INFINITY, 0, 0));
    }

    /** Adds the drive to a place. */
    public void driveTo(int place, int start) {
        take(
                Kind.DRIVE,
                Arrays.stream(graph.outOf(node))
                        .filter(arc -> arc.kind() == Kind.DRIVE
                                && graph.node(arc.head()).place() == place)
                        .mapToInt(Arc::ref)
                        .findFirst()
                        .orElse(-1),
                start);
    }

    /** Adds a charge: one step of it, or under full recharge as many as fill the battery. */
    public void charge(int outlet, int start, double capKw) {
        Socket socket = socket(outlet);
        if (socket == null || !waitUntil(start)) {
            valid = false;
            return;
        }
        int steps = instance.problem().fullRecharge() ? socket.curve().stepsToFill(level, capKw) : 1;
        for (int i = 0; i < steps && valid; i++) {
            valid = step < graph.lastStep();
            if (valid) {
                chargeOneStep(socket, capKw);
            }
        }
    }

    private void chargeOneStep(Socket socket, double capKw) {
        double after = socket.curve().after(level, 1, capKw);
        double draw = socket.underGrid() ? socket.curve().peakKw(level, after, capKw) : 0;
        moves.add(new Move(Kind.CHARGE, socket.outlet().index(), step, step + 1, capKw, after - level, draw));
        cost += graph.wages().labor()
                + graph.wages().charging()
                + socket.outlet().bill(step, socket.curve(), capKw, level, after);
        log = graph.logbook().pause(log, 1);
        level = after;
        step++;
    }

    /** The duty, or null if it breaks a rule. */
    public @Nullable Duty build() {
        if (valid && moves.isEmpty()) {
            Group.Past past = group.past();
            return past != null && past.mayEnd()
                    ? new Duty(group.index(), List.of(), graph.lateness(past.end()))
                    : null;
        }
        boolean ends = valid
                && graph.ends(node)
                && step <= graph.lastStep()
                && moves.get(moves.size() - 1).kind() != Kind.CHARGE
                && level >= graph.reserveKwh() - 10 * ChargeCurve.KWH;
        return ends ? new Duty(group.index(), List.copyOf(moves), cost + group.endCost(step, level)) : null;
    }

    private boolean waitUntil(int start) {
        if (!valid || start < step || start > graph.lastStep()) {
            return false;
        }
        if (group.underway() || !moves.isEmpty()) {
            cost += graph.wages().labor() * (start - step);
        }
        log = graph.logbook().pause(log, start - step);
        step = start;
        return true;
    }

    private boolean inWindow(Arc arc, int start) {
        return switch (arc.kind()) {
            case PICKUP -> start >= instance.hauls().get(arc.ref()).ready();
            case DROP -> start <= instance.hauls().get(arc.ref()).lastDrop();
            case DRIVE, CHARGE -> true;
        };
    }

    private @Nullable Arc arc(Kind kind, int ref) {
        for (Arc arc : graph.outOf(node)) {
            if (arc.kind() == kind && arc.ref() == ref) {
                return arc;
            }
        }
        return null;
    }

    private @Nullable Socket socket(int outlet) {
        for (Socket socket : graph.sockets(node)) {
            if (socket.outlet().index() == outlet) {
                return socket;
            }
        }
        return null;
    }
}
