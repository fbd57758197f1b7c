package org.fleetlang.solver.delivery.schedule;

/** How hard to look for a tour's best day. */
public enum Effort {
    /** For the search's inner loop: only stations that save a later stop, or that are the last chance. */
    QUICK(3, 3, 1, 0),

    /** As {@link #CAREFUL}, without fine scheduling. */
    WIDE(10, 8, 2, 0),

    /** For small models and finished plans. */
    CAREFUL(10, 8, 2, 1),

    /** Every nearby station and every undominated label, within limits that only huge tours reach. */
    EXHAUSTIVE(200, 16, 3, 3);

    /** Labels kept at a stop for each number of charges that they still need. */
    final int width;

    final int sitesPerLeg;
    final int chargesPerLeg;

    /** How many of the best days go to the {@link FineScheduler}. */
    final int refined;

    Effort(int width, int sitesPerLeg, int chargesPerLeg, int refined) {
        this.width = width;
        this.sitesPerLeg = sitesPerLeg;
        this.chargesPerLeg = chargesPerLeg;
        this.refined = refined;
    }

    boolean frugal() {
        return this == QUICK;
    }
}
