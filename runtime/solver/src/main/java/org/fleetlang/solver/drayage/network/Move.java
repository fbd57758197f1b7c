package org.fleetlang.solver.drayage.network;

/**
 * One arc taken, or one step on a plug.
 *
 * @param ref the index of the link, the outlet or the haul
 * @param capKw the lower power chosen for a charge, or infinity
 * @param kwh what a charge adds
 * @param drawKw the most that a charge takes from a station with a grid cap; otherwise 0
 */
public record Move(Kind kind, int ref, int start, int end, double capKw, double kwh, double drawKw) {}
