package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/** Work to be done. With a revenue it is optional; without, it must be served. */
public sealed interface Job permits Load, Order, Booking {
    String name();

    /** What serving it earns; for a load, per container. */
    @Nullable
    Double revenue();

    default boolean optional() {
        return revenue() != null;
    }
}
