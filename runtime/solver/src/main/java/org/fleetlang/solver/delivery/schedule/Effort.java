package org.fleetlang.solver.delivery.schedule;

/** How hard to look for a tour's best day. */
public enum Effort {
    /** For the search's inner loop: only stations whose detour is close to the least. */
    QUICK(3, 5, 1, 0),

    /** Any nearby station, on any leg. */
    WIDE(4, 5, 1, 0),

    /** For small models and finished plans. */
    CAREFUL(10, 8, 2, 1),

    /** Every nearby station and every undominated label, within limits that only huge tours reach. */
    EXHAUSTIVE(40, 16, 3, 3);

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
