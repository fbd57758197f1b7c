package org.fleetlang.solver.corridor.search;

/**
 * How one truck is routed.
 *
 * @param width how many labels go on from each stop
 * @param loyalty how much more it counts to stay with a partner who relies on it than to win a new one
 * @param noise the share by which each stop's price is blurred
 * @param partners whether it expects to find partners further on
 */
record Style(Guide guide, int width, double loyalty, double noise, boolean partners) {
    private static final int CAREFUL_WIDTH = 60;

    Style withLoyalty(double value) {
        return new Style(guide, width, value, noise, partners);
    }

    /** For a second try after a failure. */
    Style careful(boolean expectPartners) {
        return new Style(guide, Math.max(width, CAREFUL_WIDTH), loyalty, 0, expectPartners);
    }
}
