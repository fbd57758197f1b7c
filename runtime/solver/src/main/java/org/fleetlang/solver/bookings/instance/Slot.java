package org.fleetlang.solver.bookings.instance;

import java.util.List;

/** A stretch of time at a station during which nothing changes, and the chargers that are free throughout it. */
public record Slot(double start, double end, List<Supply> supplies) {}
