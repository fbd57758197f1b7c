package org.fleetlang.solver.delivery.instance;

/** Never more than {@code every} seconds of driving without a pause of {@code length} seconds. */
public record Rest(double length, double every) {}
