package org.fleetlang.solver.drayage.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Arc;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.DutyBuilder;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Logbook;
import org.fleetlang.solver.drayage.network.Socket;
import org.fleetlang.solver.drayage.network.Wages;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** One truck's day as a flow of one unit through its fleet's nodes and steps. */
final class TruckFlow {
    /** A variable that stands for a move. */
    record Choice(Kind kind, int ref, int start, int end, double kwh, int variable) {}

    private final Instance instance;
    private final Group group;
    private final FleetGraph graph;
    private final Program program;
    private final Names names;
    private final int used;
    private final Terms starts = new Terms();
    /** For each step and node, what flows in less what flows out; null where the truck cannot be. */
    private final Terms[][] balance;

    private final List<List<Choice>> choices = new ArrayList<>();
    /** For each step, the drives and drops that may be the day's last. */
    private final Terms[] lastMoves;
    /** For each node, the last step from which the day can still be ended. */
    private final int[] latest;

    TruckFlow(Instance instance, Group group, Program program, Names names) {
        this.instance = instance;
        this.group = group;
        this.program = program;
        this.names = names;
        graph = group.graph();
        latest = latest(graph);
        used = program.addBinary(0, names.say("used"));
        balance = new Terms[graph.lastStep() + 1][graph.size()];
        lastMoves = Stream.generate(Terms::new).limit(balance.length).toArray(Terms[]::new);
        for (int step = 0; step < instance.clock().size(); step++) {
            choices.add(new ArrayList<>());
        }
        for (int step = group.first(); step <= graph.lastStep(); step++) {
            addStep(step);
        }
        program.addEqual(starts.add(used, -1), 0, names.say("one_day"));
        if (graph.fleet().vehicle().hasBattery()) {
            new Battery(instance, group, program, names).add(this);
        }
        new DrivingRules(group, program, names).add(this);
    }

    /** About how many variables a truck takes. */
    static long size(Group group) {
        FleetGraph graph = group.graph();
        long perStep = IntStream.range(0, graph.size())
                .mapToLong(node -> 1 + graph.outOf(node).length + 2L * graph.sockets(node).length)
                .sum();
        return perStep * Math.max(0, graph.lastStep() - group.first());
    }

    private static int[] latest(FleetGraph graph) {
        int[] latest = IntStream.range(0, graph.size())
                .map(node -> graph.ends(node) ? graph.lastStep() : -1)
                .toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int node = graph.size() - 1; node >= 0; node--) {
                for (Arc arc : graph.into(node)) {
                    int start = arc.passage().firstStart(latest[node] + 1) - 1;
                    changed |= start > latest[arc.tail()];
                    latest[arc.tail()] = Math.max(latest[arc.tail()], start);
                }
            }
        }
        return latest;
    }

    private void addStep(int step) {
        if (step <= latest[group.node()]) {
            int start = program.addBinary(group.startCost(), names.at(step, "start"));
            starts.add(start, 1);
            at(step, group.node()).add(start, 1);
        }
        for (int node = 0; node < graph.size(); node++) {
            if (balance[step][node] != null) {
                for (Arc arc : graph.outOf(node)) {
                    addArc(arc, step);
                }
                if (step < latest[node]) {
                    addStays(node, step);
                }
                if (graph.ends(node)) {
                    addEnd(node, step);
                }
                program.addEqual(
                        balance[step][node],
                        0,
                        names.at(step, "flow", names.place(graph.node(node)), names.cargo(graph.node(node))));
            }
        }
    }

    private void addArc(Arc arc, int step) {
        int end = arc.passage().end(step);
        boolean allowed = switch (arc.kind()) {
            case PICKUP -> step >= instance.hauls().get(arc.ref()).ready();
            case DROP -> step <= instance.hauls().get(arc.ref()).lastDrop();
            case DRIVE, CHARGE -> graph.logbook().drive(0, step, end - step) != Logbook.FORBIDDEN;
        };
        if (allowed && end <= latest[arc.head()]) {
            int variable = program.addBinary(arc.cost(end - step), name(arc, step));
            flow(variable, step, arc.tail(), end, arc.head());
            choices.get(step).add(new Choice(arc.kind(), arc.ref(), step, end, arc.kwh(), variable));
            if (graph.ends(arc.head())) {
                lastMoves[end].add(variable, 1);
            }
        }
    }

    private @Nullable String name(Arc arc, int step) {
        FleetGraph.Node tail = graph.node(arc.tail());
        FleetGraph.Node head = graph.node(arc.head());
        return arc.kind() == Kind.DRIVE
                ? names.at(step, "drive", names.place(tail), names.place(head), names.cargo(tail))
                : arc.kind() == Kind.PICKUP
                        ? names.at(step, "pickup", names.cargo(head))
                        : names.at(step, "drop", names.cargo(tail));
    }

    private void addStays(int node, int step) {
        Wages wages = graph.wages();
        String cargo = names.cargo(graph.node(node));
        flow(
                program.addVariable(0, 1, wages.labor(), names.at(step, "wait", names.place(graph.node(node)), cargo)),
                step,
                node,
                step + 1,
                node);
        for (Socket socket : graph.sockets(node)) {
            if (socket.outlet().plugs(step) > 0) {
                int variable = program.addBinary(
                        wages.labor() + wages.charging(),
                        names.at(step, "charge", names.outlet(socket.outlet()), cargo));
                flow(variable, step, node, step + 1, node);
                choices.get(step).add(new Choice(Kind.CHARGE, socket.outlet().index(), step, step + 1, 0, variable));
            }
        }
    }

    private void addEnd(int node, int step) {
        if (lastMoves[step].size() > 0) {
            int end = program.addBinary(graph.lateness(step), names.at(step, "end"));
            at(step, node).add(end, -1);
            program.addAtMost(Terms.of(end, 1).add(lastMoves[step], -1), 0, names.at(step, "ends_on_arrival"));
        }
    }

    private void flow(int variable, int start, int tail, int end, int head) {
        at(start, tail).add(variable, -1);
        at(end, head).add(variable, 1);
    }

    private Terms at(int step, int node) {
        if (balance[step][node] == null) {
            balance[step][node] = new Terms();
        }
        return balance[step][node];
    }

    /** 1 if the truck works. */
    Terms used() {
        return Terms.of(used, 1);
    }

    /** The moves that may start at a step, in the order in which a truck can make several. */
    List<Choice> choices(int step) {
        return choices.get(step);
    }

    /** 1 if the truck starts this move at this step. */
    Terms moves(Kind kind, int ref, int step) {
        Terms moves = new Terms();
        choices(step).stream()
                .filter(choice -> choice.kind() == kind && choice.ref() == ref)
                .forEach(choice -> moves.add(choice.variable(), 1));
        return moves;
    }

    /** Null for a truck that stays at home. */
    @Nullable
    Duty duty(Solution solution) {
        DutyBuilder duty = new DutyBuilder(instance, group);
        for (Choice choice : choices.stream()
                .flatMap(List::stream)
                .filter(choice -> solution.isSet(choice.variable()))
                .toList()) {
            if (choice.kind() != Kind.CHARGE) {
                duty.take(choice.kind(), choice.ref(), choice.start());
            } else if (choice.start() >= duty.step()) {
                duty.charge(choice.ref(), choice.start(), Double.POSITIVE_INFINITY);
            }
        }
        return duty.build();
    }
}
