package org.fleetlang.solver.drayage.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** The whole mixed-integer program: the trucks, and the rows that tie them together by containers, last drops and plugs. */
public final class Formulation {
    private static final long MOST_VARIABLES = 1_000_000;

    private final Instance instance;
    private final Program program;
    private final Names names;
    private final List<TruckFlow> trucks = new ArrayList<>();

    /** Only an export needs the variables and rows to be named. */
    public Formulation(Instance instance, Program program, boolean named) {
        this.instance = instance;
        this.program = program;
        names = new Names(instance, named);
        if (!instance.grids().isEmpty()) {
            throw Refusal.of(
                    "milp",
                    "the grid cap of station "
                            + instance.placeName(instance.grids().get(0).place()));
        }
        long size = instance.groups().stream()
                .mapToLong(group -> trucksNeeded(group) * TruckFlow.size(group))
                .sum();
        if (size > MOST_VARIABLES) {
            throw new Refusal("method milp would need about " + size + " variables for this model, and takes at most "
                    + MOST_VARIABLES + "; use the default method, or fewer trucks or a longer step");
        }
    }

    /** A truck that hauls nothing is of use only if charging earns more than it costs. */
    private static int trucksNeeded(Group group) {
        boolean mayEarn = group.graph().wages().overnight() > 0
                && group.kwh() < group.graph().fleet().vehicle().highKwh();
        return mayEarn
                ? group.count()
                : Math.min(
                        group.count(),
                        group.graph().hauls().stream()
                                .mapToInt(Haul::containers)
                                .sum());
    }

    /** Builds the program, and tells whether it got to the end. */
    public boolean build(BooleanSupplier stop) {
        for (Group group : instance.groups()) {
            for (int i = 0;
                    i < trucksNeeded(group) && group.first() <= group.graph().lastStep();
                    i++) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                TruckFlow truck = new TruckFlow(
                        instance, group, program, names.of(group.ids().get(i)));
                if (i > 0) {
                    program.addAtMost(
                            new Terms()
                                    .add(truck.used(), 1)
                                    .add(trucks.get(trucks.size() - 1).used(), -1),
                            0,
                            names.say("in_order", group.ids().get(i)));
                }
                trucks.add(truck);
            }
        }
        instance.hauls().forEach(this::addHaul);
        instance.outlets().forEach(this::addPlugs);
        return true;
    }

    private void addHaul(Haul haul) {
        int served = program.addInteger(haul.optional() ? 0 : 1, 1, -haul.revenue(), names.say("served", haul.name()));
        Terms drops = Terms.of(served, -haul.containers());
        int later = -1;
        for (int step = haul.lastDrop(); step >= 0; step--) {
            double more = haul.lateness(step) - (step == 0 ? 0 : haul.lateness(step - 1));
            int open = more > 0 ? program.addVariable(0, 1, more, names.at(step, "still_open", haul.name())) : -1;
            if (open >= 0 && later >= 0) {
                program.addAtMost(Terms.of(later, 1).add(open, -1), 0, names.at(step, "stays_open", haul.name()));
            }
            for (TruckFlow truck : trucks) {
                Terms drop = truck.moves(Kind.DROP, haul.index(), step);
                drops.add(drop, 1);
                if (open >= 0 && drop.size() > 0) {
                    program.addAtMost(Terms.of(open, -1).add(drop, 1), 0, names.at(step, "last_drop", haul.name()));
                }
            }
            later = open;
        }
        program.addEqual(drops, 0, names.say("containers", haul.name()));
    }

    private void addPlugs(Outlet outlet) {
        for (int step = 0; step < instance.clock().last(); step++) {
            Terms users = new Terms();
            for (TruckFlow truck : trucks) {
                users.add(truck.moves(Kind.CHARGE, outlet.index(), step), 1);
            }
            if (outlet.plugs(step) < trucks.size() && users.size() > 0) {
                program.addAtMost(users, outlet.plugs(step), names.at(step, "plugs", names.outlet(outlet)));
            }
        }
    }

    public List<Duty> duties(Solution solution) {
        return trucks.stream()
                .flatMap(truck -> Stream.ofNullable(truck.duty(solution)))
                .toList();
    }
}
