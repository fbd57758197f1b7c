package org.fleetlang.model.check;

/** How far a plan's figures may be off through rounding. */
final class Tolerance {
    static final double SECONDS = 0.01;
    static final double KWH = 0.001;
    /** For the amount that a charge states, which is only a report of what its times give. */
    static final double STATED_KWH = 0.01;

    static final double KW = 0.001;
    static final double MONEY = 0.01;

    private Tolerance() {}
}
