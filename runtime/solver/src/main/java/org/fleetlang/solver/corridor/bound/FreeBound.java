package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fleetlang.model.Curve;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.corridor.trip.Rests;

/**
 * The least that one truck can cost: it finds a partner wherever one could be, a free plug, the lowest tariff of its day
 * and the fastest traffic. Its deadlines and rests enter through Lagrange multipliers, so every value tried is a bound.
 */
public final class FreeBound {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 40;
    private static final int DOUBLINGS = 30;

    private final Mission mission;
    private final Ladder ladder;
    private final double[] leastPrices;
    /** The share of the value of time that each rest rule takes over at its stops. */
    private final double[] restShares;

    private final double earliestFinish;
    private final double cost;
    /** The bound without lateness, and without labor as well. */
    private final double neverLate;

    private final double timeless;

    private FreeBound(Mission mission) {
        this.mission = mission;
        Corridor corridor = mission.corridor();
        ladder = new Ladder(mission, stop -> corridor.mayDraft(mission, stop));
        leastPrices = new double[corridor.banks().size()];
        for (int stop = mission.first; stop < mission.last; stop++) {
            for (Outlet outlet : mission.outlets(stop)) {
                leastPrices[outlet.bank().index()] = outlet.leastPrice(
                        mission.start.ready + mission.secondsTo(stop), mission.latest - mission.secondsToGo(stop));
            }
        }
        restShares = new double[mission.rests.size()];
        earliestFinish = finishOfDriving() + leastPause();
        cost = possible() ? strongest() : Double.POSITIVE_INFINITY;
        neverLate = withTimeAt(mission.prices.labor());
        timeless = withTimeAt(0);
    }

    /** One bound for each of the corridor's missions. */
    public static List<FreeBound> of(Corridor corridor) {
        return corridor.missions().stream().map(FreeBound::new).toList();
    }

    /** The bound on all trucks together. */
    public static double total(List<FreeBound> bounds) {
        return bounds.stream()
                .mapToDouble(bound -> bound.mission.trucks * bound.cost)
                .sum();
    }

    public Mission mission() {
        return mission;
    }

    /** Infinite if the truck cannot do its trip even so. */
    public double cost() {
        return cost;
    }

    /** No trip ends before this; infinite if the battery cannot do it. */
    public double earliestFinish() {
        return earliestFinish;
    }

    /** A bound on the trips that end after a time. */
    public double costIfLaterThan(double time) {
        if (time >= mission.latest) {
            return Double.POSITIVE_INFINITY;
        }
        double late = mission.latenessCost(time);
        double begunBy = mission.start.working ? mission.start.ready : mission.leaveBy;
        double worked = Math.max(0, time - begunBy);
        return Math.max(cost, late + Math.max(neverLate, timeless + mission.prices.labor() * worked));
    }

    /** A time such that any trip that ends later costs at least so much, if there is one within two days. */
    double horizon(double value) {
        double limit = Math.min(mission.latest, earliestFinish + 2 * Curve.DAY);
        double horizon = earliestFinish + Corridor.HOUR / 2;
        while (horizon < limit && costIfLaterThan(horizon) < value) {
            horizon += Corridor.HOUR / 4;
        }
        return Math.min(horizon, limit);
    }

    private boolean possible() {
        return Double.isFinite(earliestFinish) && earliestFinish <= mission.latest + Corridor.SLACK_SECONDS;
    }

    private double finishOfDriving() {
        return mission.start.ready + mission.secondsToGo(mission.first);
    }

    private double leastPause() {
        double charging = ladder.solve((outlet, seconds) -> seconds, 0).fromStart();
        double least = charging;
        for (int rule = 0; rule < restShares.length; rule++) {
            Rests.Rule rest = mission.rests.rule(rule);
            least = Math.max(
                    least,
                    restSeconds(rule)
                            + ladder.solve(
                                            (outlet, seconds) ->
                                                    rest.covers(outlet.bank().stop()) ? 0 : seconds,
                                            0)
                                    .fromStart());
        }
        return least;
    }

    private double strongest() {
        double urgency = bestUrgency();
        double best = value(urgency);
        for (int rule = 0; rule < restShares.length; rule++) {
            if (!overlapsPricedRest(rule)) {
                double tried = Math.max(urgency, mission.prices.lateness());
                restShares[rule] = bestShare(rule, tried);
                urgency = bestUrgency();
                best = Math.max(best, value(urgency));
            }
        }
        return best;
    }

    private boolean overlapsPricedRest(int rule) {
        Rests.Rule rest = mission.rests.rule(rule);
        for (int other = 0; other < rule; other++) {
            Rests.Rule earlier = mission.rests.rule(other);
            if (restShares[other] > 0 && earlier.first() <= rest.last() && rest.first() <= earlier.last()) {
                return true;
            }
        }
        return false;
    }

    private double bestShare(int rule, double urgency) {
        return peak(
                share -> {
                    restShares[rule] = share;
                    return value(urgency);
                },
                1);
    }

    private double bestUrgency() {
        double most = mission.prices.lateness();
        if (Double.isFinite(mission.latest)) {
            most += 1 / Corridor.HOUR;
            for (int i = 0; i < DOUBLINGS && value(2 * most) > value(most) + Corridor.SLACK_KWH; i++) {
                most *= 2;
            }
            most *= 2;
        }
        return peak(this::value, most);
    }

    /** The Lagrangian when each second of the arrival time costs so much. */
    private double value(double urgency) {
        double lateness = mission.fleet.due() <= mission.latest ? Math.min(urgency, mission.prices.lateness()) : 0;
        double deadlines = (lateness > 0 ? lateness * (finishOfDriving() - mission.fleet.due()) : 0)
                + (urgency > lateness ? (urgency - lateness) * (finishOfDriving() - mission.latest) : 0);
        return withTimeAt(mission.prices.labor() + urgency) - urgency * mission.secondsToGo(mission.first) + deadlines;
    }

    /** The cost without lateness, if each second on the road or at a stop costs so much. */
    private double withTimeAt(double perSecond) {
        double[] timeValues = new double[mission.last + 1];
        Arrays.fill(timeValues, perSecond);
        double resting = 0;
        for (int rule = 0; rule < restShares.length; rule++) {
            Rests.Rule rest = mission.rests.rule(rule);
            resting += restShares[rule] * perSecond * restSeconds(rule);
            for (int stop = rest.first(); stop <= rest.last(); stop++) {
                timeValues[stop] -= restShares[rule] * perSecond;
            }
        }
        Ladder.Rate rate = (outlet, seconds) -> leastPrices[outlet.bank().index()]
                + seconds
                        * (mission.prices.charging() + timeValues[outlet.bank().stop()]);
        double driving = (mission.prices.driving() + perSecond) * mission.secondsToGo(mission.first);
        return mission.fixedCost()
                + driving
                + resting
                + ladder.solve(rate, mission.prices.overnight()).fromStart();
    }

    /** The least that the pauses at a rule's stops add up to. A truck that is under way may be resting already. */
    private double restSeconds(int rule) {
        Rests.Rule rest = mission.rests.rule(rule);
        if (mission.start.working || !rest.recurs()) {
            return mission.start.working ? 0 : rest.seconds();
        }
        int pauses = 0;
        int rested = mission.first;
        for (int stop = mission.first + 1; stop < mission.last; stop++) {
            if (mission.secondsToGo(rested) - mission.secondsToGo(stop + 1) > rest.driving() + Corridor.SLACK_SECONDS) {
                pauses++;
                rested = stop;
            }
        }
        return pauses * rest.seconds();
    }

    /** Where a concave function is highest between zero and a limit. */
    private static double peak(DoubleUnaryOperator function, double limit) {
        double low = 0;
        double high = limit;
        for (int i = 0; i < NARROWINGS && high > low; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (function.applyAsDouble(left) < function.applyAsDouble(right)) {
                low = left;
            } else {
                high = right;
            }
        }
        return high == limit && low > 0 ? limit : low;
    }
}
