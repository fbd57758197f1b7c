package org.fleetlang.solver.corridor.trip;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Typical sizes in a problem, so that the search's temperatures and steps hold in any currency. Never zero. */
record Worth(double kwh, double secondsPerKwh, double leg) {
    /** How much of a rate for time counts toward the worth of the energy charged in that time. */
    private static final double TIME_SHARE = 0.3;

    static Worth of(List<Mission> missions) {
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        DoubleSummaryStatistics paces = new DoubleSummaryStatistics();
        DoubleSummaryStatistics legs = new DoubleSummaryStatistics();
        for (Mission mission : missions) {
            Prices rates = mission.prices;
            for (int stop = mission.first; stop < mission.last; stop++) {
                legs.accept(mission.kwh(stop, false));
                for (Outlet outlet : mission.outlets(stop)) {
                    double pace = Corridor.HOUR / outlet.peakKw();
                    paces.accept(pace);
                    prices.accept(Math.max(rates.overnight(), outlet.priceAt(mission.earliestDeparture(stop)))
                            + TIME_SHARE * pace * (rates.lateness() + rates.labor() + rates.charging()));
                }
            }
        }
        double kwh = positive(prices.getAverage(), 0.1);
        return new Worth(kwh, positive(paces.getAverage(), 30), kwh * positive(legs.getAverage(), 100));
    }

    private static double positive(double value, double otherwise) {
        return value > 0 ? value : otherwise;
    }
}
