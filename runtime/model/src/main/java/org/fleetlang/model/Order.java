package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * Goods that one vehicle carries.
 *
 * @param pickup null where the goods are aboard from the start of the day
 * @param deliver null where they ride to the finish
 * @param earlinessPerHour replaces the fleet's rate
 * @param latenessPerHour replaces the fleet's rate; infinity keeps the windows hard whatever that is
 */
public record Order(
        String name,
        double weightKg,
        @Nullable Stop pickup,
        @Nullable Stop deliver,
        @Nullable Double earlinessPerHour,
        @Nullable Double latenessPerHour,
        @Nullable Double revenue)
        implements Job {
    public Order {
        String owner = "order " + name;
        Require.that(pickup != null || deliver != null, owner + " needs a pickup or a delivery");
        Require.amount(weightKg, owner, "weight");
        Require.amount(earlinessPerHour, owner, "earliness");
        Require.notNegative(latenessPerHour == null ? 0 : latenessPerHour, owner, "lateness");
        Require.amount(revenue, owner, "revenue");
    }

    /** The hourly rate for starting early on a fleet with these rates, or null where that is forbidden. */
    public @Nullable Double earlinessUnder(Rates fleet) {
        return earlinessPerHour == null ? fleet.earlinessPerHour() : earlinessPerHour;
    }

    /** The hourly rate for starting late on a fleet with these rates, or null where that is forbidden. */
    public @Nullable Double latenessUnder(Rates fleet) {
        return latenessPerHour == null
                ? fleet.latenessPerHour()
                : latenessPerHour.isInfinite() ? null : latenessPerHour;
    }

    public static Order of(String name, double weightKg, @Nullable Stop pickup, @Nullable Stop deliver) {
        return new Order(name, weightKg, pickup, deliver, null, null, null);
    }
}
