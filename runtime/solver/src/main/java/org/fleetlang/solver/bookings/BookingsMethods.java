package org.fleetlang.solver.bookings;

import java.util.List;
import org.fleetlang.solver.MethodSpec;

/** The methods for bookings problems, the default first. */
public final class BookingsMethods {
    public static final List<MethodSpec> ALL = List.of();

    private BookingsMethods() {}
}
