package org.fleetlang.solver.corridor.exact;

import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.jspecify.annotations.Nullable;

/** What the mixed-integer program can express. */
public final class Scope {
    /** Pairs of trucks times legs: about a hundred trucks on the paper's route. */
    private static final long MOST_PAIRS = 100_000;

    private Scope() {}

    /** The first rule of the corridor that it lacks, in words, or null. */
    public static @Nullable String missingRule(Corridor corridor) {
        for (Mission mission : corridor.missions()) {
            for (int stop = mission.first; stop < mission.last; stop++) {
                String rule = missingRule(mission, stop);
                if (rule != null) {
                    return rule;
                }
            }
        }
        long trucks = corridor.trucks().size();
        long pairs = trucks * (trucks - 1) / 2 * (corridor.stops() - 1);
        return pairs <= MOST_PAIRS
                ? null
                : trucks + " trucks on " + (corridor.stops() - 1) + " legs (" + pairs
                        + " pairs of trucks on a leg, where its limit is " + MOST_PAIRS + ")";
    }

    private static @Nullable String missingRule(Mission mission, int stop) {
        Corridor corridor = mission.corridor();
        if (corridor.leg(stop).timeDependent()) {
            return corridor.leg(stop).incidents().isEmpty()
                    ? "traffic that changes over the day"
                    : "the incident after " + corridor.name(stop);
        }
        for (Outlet outlet : mission.outlets(stop)) {
            if (outlet.bank().hasGridCap()) {
                return "the grid cap at " + corridor.name(stop);
            }
            if (mission.outlets(stop).size() > 1) {
                return "several chargers at " + corridor.name(stop);
            }
            if (outlet.stretches() > 1 && !outlet.hasFlatPrice()) {
                return "a charging curve together with a tariff at " + corridor.name(stop);
            }
        }
        return null;
    }

    /** Whether it can pay to interrupt a charge: for another truck, a dear hour or a closure. */
    static boolean breaksMayPay(Corridor corridor) {
        return !corridor.problem().fullRecharge() && corridor.banks().stream().anyMatch(Scope::interrupts);
    }

    private static boolean interrupts(Bank bank) {
        return bank.scarce()
                || bank.charger().pricePerKwh().varies()
                || !bank.closures().isEmpty();
    }
}
