package org.fleetlang.solver.drayage.pricing;

/**
 * How thoroughly a search looks.
 *
 * @param bands into how many bands the battery is cut, in each of which one label stays; 0 to keep all
 * @param width how many of the most promising labels of each step go on; 0 for all
 * @param counting whether a truck is held to its allowance of containers. Labels are compared without their counts, so such a
 *     search may miss the best day.
 * @param optimistic whether every doubt is settled for the truck, so that the least value is a lower bound on all days that the
 *     rules allow, whatever power they charge at. Such a search finds no duties.
 */
public record Effort(int bands, int width, boolean counting, boolean optimistic) {
    public static final Effort HASTY = new Effort(3, 40, true, false);
    public static final Effort QUICK = new Effort(6, 100, true, false);
    public static final Effort CAREFUL = new Effort(200, 0, true, false);
    public static final Effort EXACT = new Effort(0, 0, false, false);
    public static final Effort THOROUGH = new Effort(200, 0, false, false);
    public static final Effort OPTIMISTIC = new Effort(400, 0, false, true);
}
