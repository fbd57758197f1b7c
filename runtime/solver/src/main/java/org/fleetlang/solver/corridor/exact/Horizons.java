package org.fleetlang.solver.corridor.exact;

import java.util.List;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Window;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/** A time by which each truck arrives in some optimal plan. The earlier it is, the smaller are the big Ms. */
final class Horizons {
    private static final int HALVINGS = 30;

    private final double[] finishes;
    private boolean proved = true;

    /** No truck of a plan that beats the known cost can be so late that its bound and the others' add up to more. */
    Horizons(Corridor corridor, List<FreeBound> bounds, double knownCost) {
        double room = knownCost - FreeBound.total(bounds) + 0.01;
        boolean tariffs = corridor.banks().stream()
                .anyMatch(bank -> bank.charger().pricePerKwh().varies());
        double limit = oneAtATime(corridor) + (tariffs ? Curve.DAY : 0);
        finishes = new double[bounds.size()];
        for (FreeBound bound : bounds) {
            Mission mission = bound.mission();
            double early = Math.min(limit, bound.earliestFinish());
            double late = Math.min(limit, mission.latest);
            // Under a tariff it can pay to wait for days, so the limit alone proves nothing.
            proved &= !tariffs || mission.latest <= limit || bound.costIfLaterThan(limit) > bound.cost() + room;
            for (int i = 0; i < HALVINGS && early < late; i++) {
                double middle = (early + late) / 2;
                if (bound.costIfLaterThan(middle) > bound.cost() + room) {
                    late = middle;
                } else {
                    early = middle;
                }
            }
            finishes[mission.index] = late;
        }
    }

    double finish(Mission mission) {
        return finishes[mission.index];
    }

    /** Whether some optimal plan is known to keep within the horizons. */
    boolean proved() {
        return proved;
    }

    /** Once all are ready and all closures over, a time in which no truck drives, charges or rests can be cut out. */
    private static double oneAtATime(Corridor corridor) {
        double slowest = corridor.missions().stream()
                .mapToDouble(mission -> mission.kmh)
                .min()
                .orElse(1);
        double from = 0;
        double work = 0;
        for (Mission mission : corridor.missions()) {
            from = Math.max(from, mission.start.ready);
            work += mission.trucks * mostWork(mission, slowest);
        }
        for (Bank bank : corridor.banks()) {
            for (Window closure : bank.closures()) {
                from = Math.max(from, Double.isFinite(closure.until()) ? closure.until() : 0);
            }
        }
        return from + work;
    }

    private static double mostWork(Mission mission, double slowest) {
        double seconds = 0;
        double kwh = mission.high - mission.start.kwh;
        double pace = 0;
        for (int stop = mission.first; stop < mission.last; stop++) {
            seconds += mission.driveSeconds(stop, 0, slowest);
            kwh += mission.kwh(stop, false);
            for (Outlet outlet : mission.outlets(stop)) {
                for (int stretch = 0; stretch < outlet.stretches(); stretch++) {
                    pace = Math.max(pace, outlet.secondsPerKwh(stretch));
                }
            }
        }
        for (int rule = 0; rule < mission.rests.size(); rule++) {
            seconds += mission.rests.rule(rule).seconds()
                    * (mission.rests.rule(rule).recurs() ? mission.last - mission.first : 1);
        }
        return seconds + kwh * pace;
    }
}
