package org.fleetlang.solver.drayage.network;

/**
 * A drive, a pickup or a drop between two nodes of a {@link FleetGraph}.
 *
 * @param ref the index of the link or the haul
 * @param cost what it costs whatever it takes
 */
public record Arc(
        Kind kind, int ref, int tail, int head, Passage passage, double kwh, double cost, double costPerStep) {
    public double cost(int steps) {
        return cost + costPerStep * steps;
    }
}
