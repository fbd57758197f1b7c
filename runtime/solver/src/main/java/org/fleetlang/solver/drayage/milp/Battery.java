package org.fleetlang.solver.drayage.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlang.solver.drayage.network.ChargeCurve;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Socket;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;

/**
 * One truck's energy at each step. What a step on a plug adds and costs is piecewise linear in the level before it, so one binary
 * for each piece makes curves, tariffs and stopping when full exact.
 */
final class Battery {
    private final Instance instance;
    private final Group group;
    private final Program program;
    private final Names names;
    private final double low;
    private final double high;

    Battery(Instance instance, Group group, Program program, Names names) {
        this.instance = instance;
        this.group = group;
        this.program = program;
        this.names = names;
        low = group.graph().fleet().vehicle().lowKwh();
        high = group.graph().fleet().vehicle().highKwh();
    }

    void add(TruckFlow truck) {
        FleetGraph graph = group.graph();
        int level = program.addVariable(0, high, graph.wages().overnight(), names.at(group.first(), "kwh"));
        // A truck that stays at home has no energy, or a fraction of a truck could draw on a whole battery.
        program.addEqual(Terms.of(level, 1).add(truck.used(), -group.kwh()), 0, names.say("first_level"));
        for (int step = group.first(); step < graph.lastStep(); step++) {
            level = addStep(truck, step, level);
        }
        program.addCost(level, -graph.wages().overnight());
        program.addAtLeast(Terms.of(level, 1).add(truck.used(), -graph.reserveKwh()), 0, names.say("reserve"));
    }

    /** Returns the variable of the next level. A drive's energy is taken when it starts. */
    private int addStep(TruckFlow truck, int step, int level) {
        int next = program.addVariable(0, high, 0, names.at(step + 1, "kwh"));
        Terms change = Terms.of(level, 1).add(next, -1);
        truck.choices(step).forEach(choice -> change.add(choice.variable(), -choice.kwh()));
        Terms plugged = new Terms();
        Terms unplugged = Terms.of(level, 1);
        for (Socket socket : group.graph().allSockets().toList()) {
            Terms here = truck.moves(Kind.CHARGE, socket.outlet().index(), step);
            if (here.size() > 0) {
                plugged.add(here, 1);
                addPieces(socket, step, here, unplugged, change);
                if (instance.problem().fullRecharge()) {
                    Terms goesOn = truck.moves(Kind.CHARGE, socket.outlet().index(), step + 1);
                    program.addAtLeast(
                            Terms.of(next, 1).add(here, -high).add(goesOn, high),
                            0,
                            names.at(step, "fills", names.outlet(socket.outlet())));
                }
            }
        }
        program.addAtLeast(
                new Terms().add(unplugged, 1).add(plugged, low).add(truck.used(), -low),
                0,
                names.at(step, "piece_is_level_low"));
        program.addAtMost(
                new Terms().add(unplugged, 1).add(plugged, high).add(truck.used(), -high),
                0,
                names.at(step, "piece_is_level_high"));
        program.addEqual(change, 0, names.at(step, "energy"));
        return next;
    }

    private void addPieces(Socket socket, int step, Terms here, Terms unplugged, Terms change) {
        String outlet = names.outlet(socket.outlet());
        double[] corners = corners(socket, step);
        Terms oneOf = new Terms().add(here, -1);
        for (int i = 0; i + 1 < corners.length; i++) {
            double width = corners[i + 1] - corners[i];
            double gain = gain(socket, corners[i]);
            double bill = bill(socket, step, corners[i]);
            int piece = program.addBinary(bill, names.at(step, "piece" + i, outlet));
            int above = program.addVariable(
                    0, width, (bill(socket, step, corners[i + 1]) - bill) / width, names.at(step, "above" + i, outlet));
            program.addAtMost(Terms.of(above, 1).add(piece, -width), 0, names.at(step, "within" + i, outlet));
            oneOf.add(piece, 1);
            unplugged.add(piece, -corners[i]).add(above, -1);
            double slope = (gain(socket, corners[i + 1]) - gain) / width;
            change.add(piece, gain).add(above, Math.abs(slope) < 1e-9 ? 0 : slope);
        }
        program.addEqual(oneOf, 0, names.at(step, "one_piece", outlet));
    }

    /** The levels from which a change of power is met just at the start of the step, at a change of price or at its end. */
    private double[] corners(Socket socket, int step) {
        ChargeCurve curve = socket.curve();
        List<Double> corners = new ArrayList<>(List.of(low));
        Arrays.stream(curve.knees())
                .flatMap(knee -> DoubleStream.concat(
                        DoubleStream.of(knee),
                        Arrays.stream(socket.outlet().priceChanges(step)).map(share -> curve.before(knee, share))))
                .sorted()
                .forEachOrdered(level -> {
                    if (level > corners.get(corners.size() - 1) + 1e-6) {
                        corners.add(level);
                    }
                });
        return corners.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double gain(Socket socket, double level) {
        return socket.curve().after(level, 1, Double.POSITIVE_INFINITY) - level;
    }

    private static double bill(Socket socket, int step, double level) {
        return socket.outlet().bill(step, socket.curve(), Double.POSITIVE_INFINITY, level, level + gain(socket, level));
    }
}
