package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * Containers to haul, one at a time; all of them or none.
 *
 * @param due for the start of the last container's drop
 * @param handlingSeconds at each end
 * @param by the only fleet that may haul it
 * @param latenessPerHour replaces the problem's rate; a fleet's rate never applies to a load
 */
public record Load(
        String name,
        int containers,
        String from,
        String to,
        double ready,
        double due,
        double handlingSeconds,
        @Nullable String by,
        @Nullable Double latenessPerHour,
        @Nullable Double revenue)
        implements Job {
    public Load {
        String owner = "load " + name;
        Require.positive(containers, owner, "containers");
        Require.amount(ready, owner, "ready");
        Require.notNegative(due, owner, "due");
        Require.amount(handlingSeconds, owner, "handling");
        Require.amount(latenessPerHour, owner, "lateness");
        Require.amount(revenue, owner, "revenue");
    }

    public static Load of(String name, int containers, String from, String to, double due) {
        return new Load(name, containers, from, to, 0, due, 0, null, null, null);
    }
}
