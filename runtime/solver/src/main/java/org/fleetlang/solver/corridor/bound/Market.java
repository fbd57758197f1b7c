package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * Supply and demand of plug time and grid energy in each slot, and tolls that rise where more is wanted and fall where less
 * is. A surcharge on the present excess, as in an augmented Lagrangian, keeps the trucks from all moving to one cheap slot.
 */
final class Market {
    private static final double SLOT_SECONDS = 600;
    /** With more trucks than this, slots are twice as long: their tolls settle sooner and lose little. */
    private static final int MANY_TRUCKS = 100;

    private static final int MOST_SLOTS = 2000;
    private static final double SURCHARGE = 0.5;

    private final Tolls layout;
    private final int banks;
    private final double[] supply;
    /** The scale of each row's toll; zero where supply cannot run out. */
    private final double[] worths;

    private final double[][] demand;
    private final double[][] prices;
    private final double[][] averages;

    /** Energy that one truck takes. */
    record Purchase(Outlet outlet, double start, double end, double kwh) {}

    Market(Corridor corridor, double from, double until) {
        banks = corridor.banks().size();
        double slotSeconds =
                Math.max(SLOT_SECONDS * (corridor.trucks().size() > MANY_TRUCKS ? 2 : 1), (until - from) / MOST_SLOTS);
        int rows = banks + corridor.stops();
        int slots = (int) ((until - from) / slotSeconds) + 1;
        layout = new Tolls(banks, from, slotSeconds, new double[rows][slots]);
        demand = new double[rows][slots];
        prices = new double[rows][slots];
        averages = new double[rows][slots];
        supply = new double[rows];
        worths = new double[rows];
        for (Bank bank : corridor.banks()) {
            if (bank.scarce()) {
                supply[layout.plugRow(bank)] = bank.plugs() * slotSeconds;
                worths[layout.plugRow(bank)] = corridor.plugSecondWorth();
            }
            if (bank.hasGridCap()) {
                supply[layout.gridRow(bank)] = bank.gridKw() * slotSeconds / Corridor.HOUR;
                worths[layout.gridRow(bank)] = corridor.kwhWorth();
            }
        }
    }

    /** Adds the demand of so many trucks, or withdraws it for a negative number. */
    void order(List<Purchase> purchases, int trucks) {
        for (Purchase purchase : purchases) {
            Bank bank = purchase.outlet().bank();
            for (int slot = Math.max(0, layout.slotAt(purchase.start()));
                    slot < layout.slots && slot <= layout.slotAt(purchase.end());
                    slot++) {
                double begins = layout.origin + slot * layout.slotSeconds;
                double seconds = trucks
                        * (Math.min(purchase.end(), begins + layout.slotSeconds) - Math.max(purchase.start(), begins));
                demand[layout.plugRow(bank)][slot] += seconds;
                demand[layout.gridRow(bank)][slot] += purchase.kwh() * seconds / (purchase.end() - purchase.start());
            }
        }
    }

    /**
     * One subgradient step. Returns the tolls to plan with next.
     *
     * @param step as a share of what the resource is typically worth
     * @param calm from 1 down, as the surcharge is to fade
     * @param weight the weight of the new tolls in their running average
     */
    Tolls adjust(double step, double calm, double weight) {
        double[][] asked = new double[prices.length][layout.slots];
        for (int row = 0; row < prices.length; row++) {
            for (int slot = 0; slot < layout.slots && worths[row] > 0; slot++) {
                double excess = worths[row] * Math.min(1, demand[row][slot] / supply[row] - 1);
                prices[row][slot] = Math.max(0, prices[row][slot] + step * excess);
                asked[row][slot] = Math.max(0, prices[row][slot] + SURCHARGE * calm * excess);
                averages[row][slot] += weight * (asked[row][slot] - averages[row][slot]);
            }
        }
        return new Tolls(banks, layout.origin, layout.slotSeconds, asked);
    }

    Tolls settled() {
        return new Tolls(
                banks,
                layout.origin,
                layout.slotSeconds,
                Arrays.stream(averages).map(double[]::clone).toArray(double[][]::new));
    }

    /** The most that all trucks together can pay. */
    double takings(Tolls tolls) {
        double takings = 0;
        for (int row = 0; row < supply.length; row++) {
            for (int slot = 0; slot < layout.slots; slot++) {
                takings += supply[row] * tolls.price(row, slot);
            }
        }
        return takings;
    }
}
