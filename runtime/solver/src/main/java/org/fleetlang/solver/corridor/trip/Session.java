package org.fleetlang.solver.corridor.trip;

/** One charge, from one battery level to another. */
public record Session(Outlet outlet, double start, double end, double fromKwh, double toKwh) {
    public int stop() {
        return outlet.bank().stop();
    }

    public double seconds() {
        return end - start;
    }
}
