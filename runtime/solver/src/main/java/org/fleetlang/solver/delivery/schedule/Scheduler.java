package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** Finds the best day for an order of stops with the cheapest algorithm that fits the truck. One for each thread. */
public final class Scheduler {
    private final @Nullable LinearCharging[] linear;
    private final Labels labels = new Labels();
    private final Memory memory;
    private final Effort effort;

    public Scheduler(Instance instance, Effort effort) {
        this.effort = effort;
        linear = new LinearCharging[instance.trucks.length];
        boolean needed = false;
        for (Truck truck : instance.trucks) {
            linear[truck.index] = truck.chargesLinearly() ? new LinearCharging(truck) : null;
            needed |= !truck.isPlain();
        }
        memory = new Memory(needed ? 1000 * Math.min(1000, instance.jobs.length) : 0);
    }

    /**
     * The best day found if it costs less than the cutoff, else null. The stops must respect the payload. Recent
     * answers are remembered, since the search builds the same tours again and again.
     */
    public @Nullable Schedule schedule(Truck truck, int[] stops, Calendar calendar, double cutoff) {
        long key = Memory.keyOf(truck, stops) + calendar.sharers();
        Memory.Entry known = memory.recall(key);
        if (known != null) {
            Schedule day = known.day;
            if (day == null ? cutoff <= known.cutoff : calendar.admits(day)) {
                return day != null && day.cost() < cutoff ? day : null;
            }
        }
        Schedule day = compute(truck, stops, calendar, cutoff);
        memory.remember(key, day, cutoff, calendar.hindered());
        return day != null && day.cost() < cutoff ? day : null;
    }

    private @Nullable Schedule compute(Truck truck, int[] stops, Calendar calendar, double cutoff) {
        LinearCharging fast = linear[truck.index];
        if (fast == null) {
            Schedule day = new Labelling(new Driver(truck, calendar), stops, labels, effortFor(stops), cutoff).run();
            boolean lost = day == null && stops.length <= 2 && Double.isInfinite(cutoff);
            return lost ? inDetail(truck, stops, calendar, Effort.EXHAUSTIVE) : day;
        }
        double cost = fast.cost(stops, cutoff, effortFor(stops));
        return Double.isFinite(cost) ? new Schedule(cost) : null;
    }

    /** The best day found with a given effort, with all its steps; or null. */
    public @Nullable Schedule inDetail(Truck truck, int[] stops, Calendar calendar, Effort wanted) {
        return inDetail(truck, stops, calendar, wanted, Double.POSITIVE_INFINITY);
    }

    /** The same, where only a day below the cutoff is of interest. */
    public @Nullable Schedule inDetail(Truck truck, int[] stops, Calendar calendar, Effort wanted, double cutoff) {
        Driver driver = new Driver(truck, calendar);
        LinearCharging fast = linear[truck.index];
        if (fast == null) {
            return new Labelling(driver, stops, labels, wanted, cutoff).run();
        }
        boolean found = Double.isFinite(fast.cost(stops, cutoff, wanted));
        return found ? Departure.postpone(driver, fast.steps(stops)) : null;
    }

    /** A day with all its steps for stops that are known to be feasible, and whose day may be known. */
    public @Nullable Schedule complete(Truck truck, int[] stops, Calendar calendar, @Nullable Schedule known) {
        if (known != null && known.steps.length > 0) {
            return known;
        }
        Schedule day = inDetail(truck, stops, calendar, effortFor(stops));
        boolean asGood = day != null && (known == null || day.cost() <= known.cost() + 1e-6);
        return asGood ? day : inDetail(truck, stops, calendar, Effort.EXHAUSTIVE);
    }

    /** A job that finds no day even with a truck to itself is lost, so such tours get more care. */
    private Effort effortFor(int[] stops) {
        return stops.length <= 2 && effort == Effort.QUICK ? Effort.WIDE : effort;
    }
}
