package org.fleetlang.solver.corridor.search;

/**
 * How one truck is routed.
 *
 * @param width how many labels go on from each stop
 * @param loyalty how much more it counts to stay with a partner who relies on it than to win a new one
 * @param noise the share by which each stop's price is blurred
 * @param partners whether it expects to find partners further on
 * @param patient whether it may leave a free plug alone and wait for lower prices
 */
record Style(Guide guide, int width, double loyalty, double noise, boolean partners, boolean patient) {
    private static final int CAREFUL_WIDTH = 40;
    private static final double MARGIN_PER_LABEL = 0.1;

    /** How far behind the best a label may be, in legs' worth. */
    double margin() {
        return width >= CAREFUL_WIDTH ? Double.POSITIVE_INFINITY : MARGIN_PER_LABEL * width;
    }

    Style withLoyalty(double value) {
        return new Style(guide, width, value, noise, partners, patient);
    }

    /** For a second try after a failure. */
    Style careful(boolean expectPartners) {
        return new Style(guide, Math.max(width, CAREFUL_WIDTH), loyalty, 0, expectPartners, patient);
    }
}
