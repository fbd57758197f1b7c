package org.fleetlang.solver.delivery.schedule;

/** A booked plug. Two trucks may hold sessions that look alike, so they are told apart by identity. */
final class Session {
    final int site;
    final int charger;
    final double start;
    final double end;

    /** The most power in kWh/s that it draws from its site. */
    final double power;

    Session(int site, int charger, double start, double end, double power) {
        this.site = site;
        this.charger = charger;
        this.start = start;
        this.end = end;
        this.power = power;
    }
}
