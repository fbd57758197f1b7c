package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * Goods that one vehicle carries.
 *
 * @param pickup null where the goods are aboard from the start of the day
 * @param deliver null where they ride to the finish
 * @param earlinessPerHour replaces the fleet's rate
 * @param latenessPerHour replaces the fleet's rate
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
        Require.amount(latenessPerHour, owner, "lateness");
        Require.amount(revenue, owner, "revenue");
    }

    public static Order of(String name, double weightKg, @Nullable Stop pickup, @Nullable Stop deliver) {
        return new Order(name, weightKg, pickup, deliver, null, null, null);
    }
}
