package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.ChargeCurve;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/**
 * One way to have got this far: a real, feasible beginning of a day.
 *
 * <p>Two decisions stay open. The last charge, the <em>source</em>, takes as little as it can and is topped up when a
 * later leg needs more. And the truck leaves as early as it can, while the label counts how much of its waiting a later
 * departure would save.
 */
final class Label extends State {
    private static final double EPSILON = 1e-7;

    final Step step = new Step();

    @Nullable
    Label parent;

    /** The outlet of the source, or null if there is none to top up. */
    @Nullable
    Outlet source;

    /** The level and the time at which the source ends. */
    double sourceLevel;

    double sourceEnd;

    /** The waiting since the source, which a longer charge would use up first. */
    double idle;

    /** How much longer the source could take: at all, and without lateness or a clash over its plug. */
    double room;

    double freeRoom;

    /** The waiting since departure, and how much later departure could be without harm. */
    double waited;

    double push;

    /** The most that a top-up could usefully raise the level to: at all, and within {@link #freeRoom}. */
    double top;

    double freeTop;

    /** The cost, less the labor that a later start saves. */
    double key;

    /** A guess at the cost of the whole day, which ranks labels that need as many more charges. */
    double score;

    int chargesNeeded;

    /** The least detour that it still has to make. */
    double detourKm;

    double savedWaiting() {
        return waited < push ? waited : push;
    }

    /** Whether this label can do all that the other can, as early and as cheaply. */
    boolean dominates(Label other, Truck truck) {
        if (time > other.time + EPSILON
                || key > other.key + EPSILON
                || top < other.top - EPSILON
                || freeTop < other.freeTop - EPSILON
                || !asRested(other, truck)
                || (Double.isNaN(arrived)
                        && !Double.isNaN(other.arrived)
                        && truck.shift.lastDeparture() < Double.POSITIVE_INFINITY)) {
            return false;
        }
        if (level >= other.top - EPSILON) {
            return true;
        }
        if (!matches(other, other.level, truck) || !matches(other, other.top, truck)) {
            return false;
        }
        Outlet outlet = other.source;
        if (outlet == null) {
            return true;
        }
        ChargeCurve curve = outlet.curve();
        double used = other.sourceLevel - other.level;
        for (int piece = 1; piece < curve.pieces(); piece++) {
            double knee = curve.knee(piece) - used;
            if (knee > other.level && knee < other.top && !matches(other, knee, truck)) {
                return false;
            }
        }
        return other.idle == 0
                || matches(other, Math.min(other.top, curve.levelAfter(other.sourceLevel, other.idle) - used), truck);
    }

    /** Compares both labels when topped up to the same level. */
    private boolean matches(Label other, double wanted, Truck truck) {
        double mine = secondsToReach(wanted);
        double theirs = other.secondsToReach(wanted);
        return time + delay(mine) <= other.time + other.delay(theirs) + EPSILON
                && key + priceToReach(wanted) + truck.rates.charging() * (mine - theirs)
                        <= other.key + other.priceToReach(wanted) + EPSILON;
    }

    double secondsToReach(double wanted) {
        return source == null || wanted <= level
                ? 0
                : source.curve().seconds(sourceLevel, sourceLevel + wanted - level);
    }

    double priceToReach(double wanted) {
        return source == null || wanted <= level
                ? 0
                : source.bill(sourceLevel, sourceLevel + wanted - level, sourceEnd);
    }

    /** How much later the truck is here if its source takes this much longer. */
    double delay(double seconds) {
        return seconds > idle ? seconds - idle : 0;
    }

    private boolean asRested(Label other, Truck truck) {
        for (int rule = 0; rule < driven.length; rule++) {
            double length = truck.rests[rule].length();
            boolean fresh = driven[rule] == 0 || other.time >= arrived + length;
            if (!fresh && (driven[rule] > other.driven[rule] + EPSILON || arrived > other.arrived + EPSILON)) {
                return false;
            }
        }
        return true;
    }
}
