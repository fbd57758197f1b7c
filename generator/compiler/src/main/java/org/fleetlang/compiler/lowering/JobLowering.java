package org.fleetlang.compiler.lowering;

import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Stop;
import org.jspecify.annotations.Nullable;

/** Builds loads, orders and bookings. */
final class JobLowering {
    private JobLowering() {}

    static Load load(Declaration load) {
        Group it = load.body();
        return new Load(
                load.name(),
                (int) it.number("containers", 1),
                it.name("from", ""),
                it.name("to", ""),
                it.number("ready", 0),
                it.number("due", Double.POSITIVE_INFINITY),
                it.number("handling", 0),
                it.has("by") ? it.name("by", "") : null,
                it.numberOrNull("lateness"),
                it.numberOrNull("revenue"));
    }

    static Order order(Declaration order) {
        Group it = order.body();
        return new Order(
                order.name(),
                it.number("weight", 0),
                stop(it.get("pickup")),
                stop(it.get("deliver")),
                it.numberOrNull("earliness"),
                it.numberOrNull("lateness"),
                it.numberOrNull("revenue"));
    }

    static Booking booking(Declaration booking) {
        Group it = booking.body();
        return new Booking(
                booking.name(), it.group("pickup").name("place", ""), it.number("time", 0), it.numberOrNull("revenue"));
    }

    private static @Nullable Stop stop(@Nullable Value value) {
        return value instanceof Group it
                ? new Stop(it.name("place", ""), it.window("during"), it.number("for", 0))
                : null;
    }
}
