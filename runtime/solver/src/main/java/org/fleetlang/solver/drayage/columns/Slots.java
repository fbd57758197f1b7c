package org.fleetlang.solver.drayage.columns;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.solver.drayage.network.Clock;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.mip.Terms;

/** Numbers what trucks compete for: a slot is one outlet's plugs or one grid's power at one step. Power counts in shares of the cap. */
final class Slots {
    private final Instance instance;
    private final int steps;
    private final int firstGridSlot;

    Slots(Instance instance) {
        this.instance = instance;
        steps = instance.clock().size();
        firstGridSlot = instance.outlets().size() * steps;
    }

    int count() {
        return firstGridSlot + instance.grids().size() * steps;
    }

    /** What some duties leave of a slot. */
    double left(int slot, Usage taken) {
        return Math.max(
                0,
                slot < firstGridSlot
                        ? taken.plugsLeft(slot / steps, slot % steps)
                        : taken.kwLeft(grid(slot), slot % steps) / capKw(grid(slot)));
    }

    /** What a duty takes of each slot. */
    Terms uses(Duty duty) {
        Terms uses = new Terms();
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.CHARGE) {
                uses.add(move.ref() * steps + move.start(), 1);
            }
            if (move.drawKw() > 0) {
                int grid = instance.gridOf(move.ref());
                uses.add(firstGridSlot + grid * steps + move.start(), move.drawKw() / capKw(grid));
            }
        }
        return uses;
    }

    /** What a solution takes of each slot. */
    double[] load(List<Share> shares) {
        double[] load = new double[count()];
        for (Share share : shares) {
            Terms uses = uses(share.duty());
            for (int i = 0; i < uses.size(); i++) {
                load[uses.index(i)] += share.trucks() * uses.coefficient(i);
            }
        }
        return load;
    }

    /** Makes trucks pay tolls, given by slot. */
    void charge(Terms tolls, Prices prices) {
        for (int i = 0; i < tolls.size(); i++) {
            int slot = tolls.index(i);
            if (slot < firstGridSlot) {
                prices.add(Kind.CHARGE, slot / steps, slot % steps, slot % steps, tolls.coefficient(i));
            } else {
                prices.addPower(grid(slot), slot % steps, tolls.coefficient(i) / capKw(grid(slot)));
            }
        }
    }

    /** The tolls on plugs, by station and time. */
    List<ShadowPrice> shadowPrices(Terms tolls) {
        Clock clock = instance.clock();
        return IntStream.range(0, tolls.size())
                .filter(i -> tolls.index(i) < firstGridSlot)
                .boxed()
                .sorted(Comparator.comparingInt(tolls::index))
                .map(i -> {
                    Outlet outlet = instance.outlets().get(tolls.index(i) / steps);
                    int step = tolls.index(i) % steps;
                    return new ShadowPrice(
                            instance.placeName(outlet.place()),
                            outlet.charger().name(),
                            clock.time(step),
                            clock.time(step + 1),
                            tolls.coefficient(i));
                })
                .toList();
    }

    private int grid(int slot) {
        return (slot - firstGridSlot) / steps;
    }

    private double capKw(int grid) {
        return instance.network().place(instance.grids().get(grid).place()).gridKw();
    }
}
