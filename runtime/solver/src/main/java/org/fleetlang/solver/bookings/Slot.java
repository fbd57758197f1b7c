package org.fleetlang.solver.bookings;

import java.util.List;

/** A stretch of time at a station during which nothing changes, and the chargers that are free throughout it. */
record Slot(double start, double end, List<Supply> supplies) {}
