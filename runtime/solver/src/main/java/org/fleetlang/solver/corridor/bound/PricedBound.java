package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private static final double FIRST_STEP = 1.5;
    private static final double LAST_STEP = 0.04;
    private static final int BATCHES = 12;

    /** The running average of the tolls spans about the last part in so many of all steps. */
    private static final double FORGETTING = 6;

    private static final double COARSE_LEVELS = 18;
    /** The coarse grid gets finer as the steps go on, by its first number of levels in so many steps. */
    private static final double STEPS_TO_REFINE = 70;

    private static final double MOST_REFINED = 3.5;
    private static final double FIRST_PROOF_LEVELS = 60;
    private static final double MOST_LEVELS = 1200;

    private final Corridor corridor;
    private final List<Mission> missions;
    private final List<FreeBound> free;
    private final Crew crew;
    private final Scratch[] scratches;
    private final Market market;
    /** What each truck is thought to cost under the tolls, and what it is proved to. */
    private final double[] estimates;

    private final double[] proofs;

    private final List<Squad> squads;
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

        squads = Squad.form(free, corridor.trucks().size());

        double from = missions.stream()
                .mapToDouble(mission -> mission.start.ready)
                .min()
                .orElse(0);
        double until =
                free.stream().mapToDouble(FreeBound::earliestFinish).max().orElse(0);
        market = new Market(corridor, from, until + Curve.DAY);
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

    /** Finds tolls, in steps that each route every squad once. The tolls move after every few squads. */
    public Tolls findTolls(Stint stint) {
        boolean contested = corridor.banks().stream().anyMatch(bank -> bank.scarce() || bank.hasGridCap());
        int batches = Math.max(1, Math.min(BATCHES, squads.size() / crew.size()));
        Tolls asked = tolls;
        double progress = stint.progress(0);
        for (int done = 1; progress < 1 && (contested || done <= batches); done++) {
            int batch = done % batches;
            List<Squad> moving = IntStream.range(0, squads.size())
                    .filter(index -> index % batches == batch)
                    .mapToObj(squads::get)
                    .toList();
            reorder(moving, asked, COARSE_LEVELS * Math.min(MOST_REFINED, 1 + done / (batches * STEPS_TO_REFINE)));
            double calm = StrictMath.pow(LAST_STEP / FIRST_STEP, progress);
            asked = market.adjust(FIRST_STEP * calm / batches, calm, Math.min(1, FORGETTING / done));
            progress = stint.progress(done / (double) batches);
        }
        tolls = market.settled();
        Arrays.fill(estimates, Double.NEGATIVE_INFINITY);
        squads.forEach(squad -> estimates[squad.mission.index] = Math.max(estimates[squad.mission.index], squad.cost));
        return tolls;
    }

    /** How many trips each step of {@link #findTolls} routes. */
    public int squads() {
        return squads.size();
    }

    private void reorder(List<Squad> moving, Tolls asked, double levels) {
        moving.forEach(squad -> market.order(squad.purchases, -squad.trucks));
        crew.each(member -> {
            for (int index = member; index < moving.size(); index += crew.size()) {
                moving.get(index).route(asked, levels, scratches[member]);
            }
        });
        moving.forEach(squad -> market.order(squad.purchases, squad.trucks));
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
                double horizon = free.get(index).horizon(estimates[index]);
                double later = free.get(index).costIfLaterThan(horizon);
                if (later > proofs[index]) {
                    double cost = new TimedTrip(
                                    mission, tolls, Grain.of(mission, levels, true), horizon, scratches[member])
                            .solve();
                    proofs[index] = Math.max(proofs[index], Math.min(cost, later));
                }
            }
        });
    }

    private double cellsAt(Mission mission, double levels) {
        double allowance =
                free.get(mission.index).horizon(estimates[mission.index]) - mission.earliestDeparture(mission.last);
        return (mission.last - mission.first)
                * levels
                * (1 + allowance / Grain.of(mission, levels, true).stepSeconds());
    }
}
