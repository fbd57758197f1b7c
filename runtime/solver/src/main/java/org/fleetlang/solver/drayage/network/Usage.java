package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.List;

/** What a set of duties takes of containers, trucks, plugs and power, and what it costs as a plan. */
public final class Usage {
    private static final double KW = 1e-6;

    private final Instance instance;
    private final List<Duty> duties = new ArrayList<>();
    private final int[] trucks;
    private final int[] pickups;
    private final int[] drops;
    private final int[][] dropsByStep;
    private final int[][] plugs;
    private final double[][] draws;

    public Usage(Instance instance) {
        this.instance = instance;
        int steps = instance.clock().size();
        trucks = new int[instance.groups().size()];
        pickups = new int[instance.hauls().size()];
        drops = new int[pickups.length];
        dropsByStep = new int[pickups.length][steps];
        plugs = new int[instance.outlets().size()][steps];
        draws = new double[instance.grids().size()][steps];
    }

    public static Usage of(Instance instance, List<Duty> duties) {
        Usage usage = new Usage(instance);
        duties.forEach(usage::add);
        return usage;
    }

    public void add(Duty duty) {
        duties.add(duty);
        book(duty, 1);
    }

    public void remove(Duty duty) {
        if (duties.remove(duty)) {
            book(duty, -1);
        }
    }

    private void book(Duty duty, int sign) {
        trucks[duty.group()] += sign;
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.PICKUP) {
                pickups[move.ref()] += sign;
            } else if (move.kind() == Kind.DROP) {
                drops[move.ref()] += sign;
                dropsByStep[move.ref()][move.start()] += sign;
            } else if (move.kind() == Kind.CHARGE) {
                plugs[move.ref()][move.start()] += sign;
                if (move.drawKw() > 0) {
                    draws[instance.gridOf(move.ref())][move.start()] += sign * move.drawKw();
                }
            }
        }
    }

    /** Whether a truck, the containers, the plugs and the power for one more duty are left. */
    public boolean fits(Duty duty) {
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.PICKUP && duty.count(Kind.PICKUP, move.ref()) > waiting(move.ref())) {
                return false;
            }
        }
        return trucksLeft(duty.group()) > 0 && fitsStations(duty);
    }

    /** Whether the plugs and the power for one more duty are left. */
    public boolean fitsStations(Duty duty) {
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.CHARGE && !fits(move)) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(Move charge) {
        return plugsLeft(charge.ref(), charge.start()) > 0
                && (charge.drawKw() == 0
                        || charge.drawKw() <= kwLeft(instance.gridOf(charge.ref()), charge.start()) + KW);
    }

    public List<Duty> duties() {
        return List.copyOf(duties);
    }

    public int trucksLeft(int group) {
        return instance.groups().get(group).count() - trucks[group];
    }

    /** The containers of a haul that no truck has picked up. */
    public int waiting(int haul) {
        Haul load = instance.hauls().get(haul);
        return load.containers() - load.aboard() - pickups[haul];
    }

    public int dropped(int haul) {
        return drops[haul];
    }

    /** The step of a haul's last drop, or -1. */
    public int lastDrop(int haul) {
        int step = drops[haul] == 0 ? -1 : dropsByStep[haul].length - 1;
        while (step >= 0 && dropsByStep[haul][step] == 0) {
            step--;
        }
        return step;
    }

    public int plugsLeft(int outlet, int step) {
        return instance.outlets().get(outlet).plugs(step) - plugs[outlet][step];
    }

    public double kwLeft(int grid, int step) {
        return instance.grids().get(grid).kw(step) - draws[grid][step];
    }

    /** The mandatory containers that are not dropped. */
    public int missing() {
        return instance.hauls().stream()
                .filter(haul -> !haul.optional())
                .mapToInt(haul -> haul.containers() - drops[haul.index()])
                .sum();
    }

    /** The trucks under way that have no duty. */
    public int stranded() {
        return instance.groups().stream()
                .filter(Group::underway)
                .mapToInt(group -> trucksLeft(group.index()))
                .sum();
    }

    /** Whether an optional haul is served in part. */
    public boolean halfDone(Haul haul) {
        return haul.optional() && drops[haul.index()] > 0 && drops[haul.index()] != haul.containers();
    }

    /** The duties' costs and the loads' lateness, less revenue. */
    public double cost() {
        double cost = 0;
        for (Duty duty : duties) {
            cost += duty.cost();
        }
        for (Haul haul : instance.hauls()) {
            if (drops[haul.index()] > 0) {
                cost += haul.lateness(lastDrop(haul.index()))
                        - haul.revenue() * drops[haul.index()] / haul.containers();
            }
        }
        return cost;
    }
}
