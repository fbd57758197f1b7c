package org.fleetlang.solver.delivery.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** Makes labels from their parents, and reuses their memory from one tour to the next. */
final class Labels {
    private final List<Label> pool = new ArrayList<>();
    private int used;

    /** Forgets all labels and gives the one at the start of the day. */
    Label root(Truck truck, double preload) {
        used = 0;
        Label root = take();
        root.reset(truck, preload);
        root.parent = null;
        root.source = null;
        root.idle = 0;
        root.waited = 0;
        root.push = Double.isNaN(root.began) ? Double.POSITIVE_INFINITY : 0;
        return root;
    }

    /** The label after a step, with its source topped up so that it ends with at least {@code least}; or null. */
    @Nullable
    Label advance(Driver driver, Label parent, Step step, double least) {
        Label label = follow(driver, parent, step);
        if (label == null || label.level >= least - Driver.KWH) {
            return label;
        }
        return topUp(driver, label, least - label.level);
    }

    /** The same steps with more energy from the source, or null if that cannot be done. */
    @Nullable
    Label topUp(Driver driver, Label label, double kwh) {
        if (label.source == null || label.sourceLevel + kwh > driver.truck.battery.ceiling() + Driver.KWH) {
            return null;
        }
        Label parent = Objects.requireNonNull(label.parent);
        if (label.step.outlet != null) {
            Label again = take();
            again.step.set(label.step).target = label.sourceLevel + kwh;
            return perform(driver, parent, again);
        }
        Label richer = topUp(driver, parent, kwh);
        return richer == null ? null : follow(driver, richer, label.step);
    }

    @Nullable
    Label follow(Driver driver, Label parent, Step step) {
        Label label = take();
        label.step.set(step);
        return perform(driver, parent, label);
    }

    static Step[] stepsTo(Label last) {
        int count = 0;
        for (Label label = last; label.parent != null; label = label.parent) {
            count++;
        }
        Step[] steps = new Step[count];
        for (Label label = last; label.parent != null; label = label.parent) {
            steps[--count] = new Step().set(label.step);
        }
        return steps;
    }

    private static @Nullable Label perform(Driver driver, Label parent, Label label) {
        label.set(parent);
        if (!driver.perform(label, label.step)) {
            return null;
        }
        label.parent = parent;
        label.waited = parent.waited + label.waitedLast;
        label.push = parent.push;
        if (Double.isNaN(parent.arrived) && !Double.isNaN(label.left)) {
            label.push = Math.min(label.push, parent.waited + driver.truck.shift.lastDeparture() - label.left);
        }
        if (label.step.outlet != null) {
            openSource(driver, label, label.step.outlet, parent.level);
        } else {
            keepSource(driver.truck, label, parent);
        }
        return label;
    }

    private static void openSource(Driver driver, Label label, Outlet outlet, double from) {
        label.source = outlet;
        label.sourceLevel = label.level;
        label.sourceEnd = label.time;
        label.idle = 0;
        label.room = Double.POSITIVE_INFINITY;
        label.freeRoom = Double.POSITIVE_INFINITY;
        if (outlet.site().restricted()) {
            double power = outlet.curve().peak(from, label.level);
            double until = driver.calendar.freeUntil(outlet.site(), outlet.charger(), label.time, power);
            label.freeRoom = Math.max(0, until - label.time);
            label.push = Math.min(label.push, label.waited + label.freeRoom);
        }
    }

    private static void keepSource(Truck truck, Label label, Label parent) {
        label.source = parent.source;
        label.sourceLevel = parent.sourceLevel;
        label.sourceEnd = parent.sourceEnd;
        label.idle = parent.idle + label.waitedLast;
        label.room = parent.room;
        label.freeRoom = parent.freeRoom;
        int stop = label.step.stop;
        if (stop != Stops.NONE) {
            double slack = Math.max(0, truck.windows.close[stop] - label.started);
            label.push = Math.min(label.push, label.waited + slack);
            label.freeRoom = Math.min(label.freeRoom, label.idle + slack);
            label.room = Math.min(label.room, label.idle + truck.windows.hardClose[stop] - label.started);
        }
    }

    private Label take() {
        if (used == pool.size()) {
            pool.add(new Label());
        }
        return pool.get(used++);
    }
}
