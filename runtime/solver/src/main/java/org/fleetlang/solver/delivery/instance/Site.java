package org.fleetlang.solver.delivery.instance;

/** A station, with what the trucks share there. */
public final class Site {
    public final int index;
    public final int node;

    /** The plugs of each charger. */
    public final int[] plugs;

    /** The cap on the total power in kWh/s, or infinity. */
    public final double grid;

    /** Closures, as pairs of start and end. */
    public final double[] closed;

    /** Whether one truck's charging here can get in the way of another's. */
    public final boolean contended;

    Site(int index, int node, int[] plugs, double grid, double[] closed, boolean contended) {
        this.index = index;
        this.node = node;
        this.plugs = plugs;
        this.grid = grid;
        this.closed = closed;
        this.contended = contended;
    }

    /** Whether a truck may have to wait here. */
    public boolean restricted() {
        return contended || closed.length > 0;
    }
}
