package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * The part of a model that a message is about, so that a front end can point at its line.
 *
 * @param declaration its keyword: problem, vehicle, fleet, place (for stations too), route, load, order, booking, solver
 * @param name empty for a declaration with no name, and for the route
 * @param property the keyword of a property in it, such as battery or latest
 */
public record Subject(
        String declaration, String name, @Nullable String property) {
    public static Subject of(Job job, @Nullable String property) {
        return new Subject(
                job instanceof Load ? "load" : job instanceof Order ? "order" : "booking", job.name(), property);
    }

    public static Subject of(Fleet fleet, @Nullable String property) {
        return new Subject("fleet", fleet.name(), property);
    }
}
