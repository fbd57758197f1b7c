package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.model.Curve;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;

/**
 * A Lagrangian bound: plugs and grid power are unlimited but cost tolls, and what all of them could earn is taken off
 * again. Any tolls give a bound. Good ones are found on a coarse grid, and the bound under them is proved on a fine one.
 */
public final class PricedBound {
    private static final double FIRST_STEP = 0.12;
    private static final double LAST_STEP = 0.008;
    private static final double COARSE_LEVELS = 20;
    private static final double FIRST_PROOF_LEVELS = 60;
    private static final double MOST_LEVELS = 1200;
    /** A cell's length as a share of the time that a quantum takes. */
    private static final double CELL_SHARE = 0.7;

    private static final double LONGEST_HORIZON = 2 * Curve.DAY;

    private final Corridor corridor;
    private final List<Mission> missions;
    private final List<FreeBound> free;
    private final Crew crew;
    private final Scratch[] scratches;
    private final Market market;
    /** What each truck is thought to cost under the tolls, and what it is proved to. */
    private final double[] estimates;

    private final double[] proofs;
    private Tolls tolls;

    public PricedBound(Corridor corridor, List<FreeBound> free, Crew crew) {
        this.corridor = corridor;
        this.free = free;
        this.crew = crew;
        missions = corridor.missions();
        scratches = new Scratch[crew.size()];
        Arrays.setAll(scratches, member -> new Scratch());
        estimates = free.stream().mapToDouble(FreeBound::cost).toArray();
        proofs = estimates.clone();
        double from = missions.stream()
                .mapToDouble(mission -> mission.start.ready)
                .min()
                .orElse(0);
        double until =
                free.stream().mapToDouble(FreeBound::earliestFinish).max().orElse(0);
        market = new Market(corridor, from, until + LONGEST_HORIZON / 2);
        tolls = market.settled();
    }

    /** Whether anything that the free bound leaves out, and this one sees, is in the problem. */
    public static boolean applies(Corridor corridor) {
        for (int stop = 0; stop < corridor.stops() - 1; stop++) {
            if (corridor.leg(stop).timeDependent()) {
                return true;
            }
        }
        return corridor.banks().stream()
                .anyMatch(bank -> bank.scarce()
                        || bank.hasGridCap()
                        || !bank.closures().isEmpty()
                        || bank.charger().pricePerKwh().varies());
    }

    /** Finds tolls, in steps that each route every fleet once. */
    public Tolls findTolls(Stint stint) {
        boolean contested = corridor.banks().stream().anyMatch(bank -> bank.scarce() || bank.hasGridCap());
        double progress = stint.progress(0);
        for (int round = 1; progress < 1 && (contested || round == 1); round++) {
            Tolls current = market.current();
            double[][][] demands = new double[crew.size()][][];
            crew.each(member -> demands[member] = demand(member, current));
            market.adjust(demands, FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, progress), Math.min(1, 6.0 / round));
            progress = stint.progress(round);
        }
        tolls = market.settled();
        return tolls;
    }

    private double[][] demand(int member, Tolls current) {
        double[][] demand = market.blank();
        for (int index = member; index < missions.size(); index += crew.size()) {
            Mission mission = missions.get(index);
            double horizon = horizon(index, estimates[index] + corridor.legWorth() / 2);
            TimedTrip trip =
                    new TimedTrip(mission, current, grain(mission, COARSE_LEVELS, false), horizon, scratches[member]);
            double cost = trip.solve();
            double later = free.get(index).costIfLaterThan(horizon);
            // A truck that can wait for free until the tolls end makes no demand.
            if (cost <= later || later > estimates[index]) {
                trip.trace((outlet, start, end, kwh) -> market.demand(demand, outlet, start, end, kwh, mission.trucks));
            }
            estimates[index] = Double.isFinite(cost) ? cost : estimates[index] + corridor.legWorth();
        }
        return demand;
    }

    /** Proves a bound under the tolls found: a rough one first, and then the finest that the stint's steps, in cells, allow. */
    public double prove(Stint stint) {
        double cells = missions.stream()
                .mapToDouble(mission -> cellsAt(mission, FIRST_PROOF_LEVELS))
                .sum();
        double before = stint.secondsLeft();
        proveAt(FIRST_PROOF_LEVELS, stint);
        double left = stint.secondsLeft();
        double affordable = Double.isFinite(left)
                ? Math.min(stint.steps() / cells, 0.8 * left / (before - left))
                : stint.steps() / cells;
        if (affordable > 1.5) {
            proveAt(Math.min(MOST_LEVELS, FIRST_PROOF_LEVELS * Math.sqrt(affordable)), stint);
        }
        return missions.stream()
                        .mapToDouble(mission -> mission.trucks * proofs[mission.index])
                        .sum()
                - market.takings(tolls);
    }

    private void proveAt(double levels, Stint stint) {
        crew.each(member -> {
            for (int index = member; index < missions.size() && stint.progress(0) < 1; index += crew.size()) {
                Mission mission = missions.get(index);
                double horizon = horizon(index, estimates[index]);
                double later = free.get(index).costIfLaterThan(horizon);
                if (later > proofs[index]) {
                    double cost = new TimedTrip(
                                    mission, tolls, grain(mission, levels, true), horizon, scratches[member])
                            .solve();
                    proofs[index] = Math.max(proofs[index], Math.min(cost, later));
                }
            }
        });
    }

    private double cellsAt(Mission mission, double levels) {
        double allowance = horizon(mission.index, estimates[mission.index]) - mission.earliestDeparture(mission.last);
        return (mission.last - mission.first)
                * levels
                * (1 + allowance / grain(mission, levels, true).stepSeconds());
    }

    private Grain grain(Mission mission, double levels, boolean proves) {
        double filling = Math.max(Corridor.HOUR / 2, (mission.high - mission.low) * corridor.secondsPerKwh());
        return new Grain(levels, CELL_SHARE * filling / levels, proves);
    }

    /** A time such that any trip that ends later costs at least so much, if there is one within reach. */
    private double horizon(int index, double cost) {
        FreeBound bound = free.get(index);
        double limit = Math.min(missions.get(index).latest, bound.earliestFinish() + LONGEST_HORIZON);
        double horizon = bound.earliestFinish() + Corridor.HOUR / 2;
        while (horizon < limit && bound.costIfLaterThan(horizon) < cost) {
            horizon += Corridor.HOUR / 4;
        }
        return Math.min(horizon, limit);
    }
}
