package org.fleetlang.solver.delivery.schedule;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Truck;

/**
 * The sites to try on each leg of a tour, and the least detour in km that still lies ahead of a truck if it fills up at
 * no cost and in no time. Worked out backwards, as a staircase over the level for each position.
 */
final class LeastDetours {
    private static final Site[] NO_SITES = {};

    /** By leg: its sites, how many to try, and how many charges in a row. */
    final Site[][] sites;

    final int[] count;
    final int[] rounds;

    /** By leg and site: the detour to it, and the least detour after filling up there. */
    final double[][] toSite;

    final double[][] afterSite;

    private final Truck truck;
    private final Battery battery;
    private final Outlook outlook;

    /** By position: pairs of a level and the detour that it leaves, by rising level and falling detour. */
    private final double[][] stairs;

    LeastDetours(Truck truck, Outlook outlook, Effort effort) {
        this.truck = truck;
        this.outlook = outlook;
        battery = truck.battery;
        int legs = outlook.last;
        sites = new Site[legs][];
        count = new int[legs];
        rounds = new int[legs];
        toSite = new double[legs][];
        afterSite = new double[legs][];
        stairs = new double[legs + 1][];
        stairs[legs] = new double[] {battery.reserve(), 0};
        for (int leg = legs - 1; leg >= 0; leg--) {
            chooseSites(leg, effort);
            measureSites(leg);
            stairs[leg] = climb(leg);
        }
    }

    /** The least detour from a position, for a truck that is there with this level; infinity if it cannot finish. */
    double from(int position, double level) {
        double[] stair = stairs[position];
        int at = stair.length - 2;
        while (at >= 0 && stair[at] > level + Driver.KWH) {
            at -= 2;
        }
        return at < 0 ? Double.POSITIVE_INFINITY : stair[at + 1];
    }

    private void chooseSites(int leg, Effort effort) {
        int from = outlook.node[leg];
        int to = outlook.node[leg + 1];
        double ranges = (outlook.kwh[leg] - outlook.kwh[leg + 1]) / battery.usable();
        boolean wide = ranges > 1 || !effort.frugal();
        sites[leg] = battery.usable() == 0
                ? NO_SITES
                : wide ? truck.stations.around(from, to) : truck.stations.between(from, to);
        count[leg] = ranges > 1 ? sites[leg].length : Math.min(sites[leg].length, effort.sitesPerLeg);
        rounds[leg] = Math.min(count[leg] + 2, effort.chargesPerLeg + (int) (3 * ranges));
    }

    private void measureSites(int leg) {
        int from = outlook.node[leg];
        int to = outlook.node[leg + 1];
        double direct = truck.legs.km(from, to);
        double[] detour = new double[count[leg]];
        double[] after = new double[count[leg]];
        for (int i = 0; i < detour.length; i++) {
            int node = sites[leg][i].node;
            double onward = truck.legs.km(node, to);
            detour[i] = Math.max(0, truck.legs.km(from, node) + onward - direct);
            after[i] = from(leg + 1, battery.ceiling() - onward * outlook.kwhPerKm[leg]);
        }
        toSite[leg] = detour;
        afterSite[leg] = after;
        boolean changed = true;
        for (int round = 1; round < rounds[leg] && changed; round++) {
            changed = false;
            for (int i = 0; i < after.length; i++) {
                changed |= after[i] > 0 && goOnToAnotherSite(leg, i);
            }
        }
    }

    private boolean goOnToAnotherSite(int leg, int site) {
        double[] after = afterSite[leg];
        double before = after[site];
        for (int other = 0; other < after.length; other++) {
            int from = sites[leg][site].node;
            int via = sites[leg][other].node;
            if (after[other] < after[site]
                    && truck.legs.km(from, via) * outlook.kwhPerKm[leg] <= battery.usable() + Driver.KWH) {
                after[site] = Math.min(after[site], detour(from, via, outlook.node[leg + 1]) + after[other]);
            }
        }
        return after[site] < before;
    }

    double detour(int from, int via, int to) {
        return Math.max(0, truck.legs.km(from, via) + truck.legs.km(via, to) - truck.legs.km(from, to));
    }

    private double[] climb(int leg) {
        double[] next = stairs[leg + 1];
        double[] stair = new double[next.length + 2 * count[leg]];
        double kwh = outlook.kwh[leg] - outlook.kwh[leg + 1];
        int size = 0;
        for (; size < next.length && next[size] + kwh <= battery.ceiling() + Driver.KWH; size += 2) {
            stair[size] = next[size] + kwh;
            stair[size + 1] = next[size + 1];
        }
        for (int i = 0; i < count[leg]; i++) {
            double level =
                    battery.floor() + truck.legs.km(outlook.node[leg], sites[leg][i].node) * outlook.kwhPerKm[leg];
            size = insert(stair, size, level, toSite[leg][i] + afterSite[leg][i]);
        }
        return Arrays.copyOf(stair, size);
    }

    /** Adds a step unless a lower one is as good, drops those it makes useless, and returns the new size. */
    private static int insert(double[] stair, int size, double level, double km) {
        int at = 0;
        while (at < size && stair[at] < level) {
            at += 2;
        }
        if (Double.isInfinite(km) || (at > 0 && stair[at - 1] <= km)) {
            return size;
        }
        int kept = at;
        while (kept < size && stair[kept + 1] >= km) {
            kept += 2;
        }
        System.arraycopy(stair, kept, stair, at + 2, size - kept);
        stair[at] = level;
        stair[at + 1] = km;
        return at + 2 + size - kept;
    }
}
