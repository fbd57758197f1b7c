package org.fleetlang.solver.delivery.instance;

/**
 * What is left to do of an order.
 *
 * @param first its first stop
 * @param second its other stop, or {@link Stops#NONE}
 * @param revenue what serving it earns
 * @param carrier the index of the truck that has it aboard already, or -1
 */
public record Job(
        int index, String name, int first, int second, double weight, boolean mandatory, double revenue, int carrier) {

    public boolean paired() {
        return second != Stops.NONE;
    }

    /** Its stops in the order in which they are served. */
    public int[] stops() {
        return paired() ? new int[] {first, second} : new int[] {first};
    }
}
