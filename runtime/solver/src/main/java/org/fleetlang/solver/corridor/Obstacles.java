package org.fleetlang.solver.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Says with numbers why a corridor has no plan, or why the best one leaves trucks out. */
final class Obstacles {
    private static final int MOST_NAMED = 5;

    private Obstacles() {}

    /** Tells the run if it can prove that there is no plan. */
    static boolean ruleOut(Corridor corridor, List<FreeBound> bounds, Run run) {
        String reason = proof(corridor, bounds);
        reason = reason == null ? crowding(corridor, run::stopped) : reason;
        if (reason != null) {
            run.infeasible(reason);
        }
        return reason != null;
    }

    /** A proof that some truck cannot do its trip even with the road to itself, or null. */
    private static @Nullable String proof(Corridor corridor, List<FreeBound> bounds) {
        for (FreeBound bound : bounds) {
            String reason = alone(corridor, bound);
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }

    /** A proof that the plugs of some stretch cannot serve all trucks in time, or null. Short stretches come first. */
    private static @Nullable String crowding(Corridor corridor, BooleanSupplier stopped) {
        for (int length = 1; length < corridor.stops(); length++) {
            for (int from = 0; from + length < corridor.stops() && !stopped.getAsBoolean(); from++) {
                String reason = crowded(corridor, from, from + length);
                if (reason != null) {
                    return reason;
                }
            }
        }
        return null;
    }

    private static @Nullable String alone(Corridor corridor, FreeBound bound) {
        Mission mission = bound.mission();
        if (mission.start.ready > mission.leaveBy + Corridor.SLACK_SECONDS) {
            return who(corridor, mission) + " must leave by " + Words.clock(mission.leaveBy) + ", but cannot before "
                    + Words.clock(mission.start.ready);
        }
        if (Double.isInfinite(bound.earliestFinish())) {
            return who(corridor, mission) + outOfRange(corridor, mission);
        }
        if (Double.isInfinite(bound.cost())) {
            return who(corridor, mission) + " must reach " + corridor.name(mission.last) + " by "
                    + Words.clock(mission.latest) + ", but with its charges and rests it arrives at "
                    + Words.clock(bound.earliestFinish()) + " at the earliest, even with every plug free";
        }
        return null;
    }

    private static String outOfRange(Corridor corridor, Mission mission) {
        double level = mission.start.kwh;
        for (int stop = mission.first; stop < mission.last; stop++) {
            level = (mission.outlets(stop).isEmpty() ? level : mission.high)
                    - mission.kwh(stop, corridor.mayDraft(mission, stop));
            if (level < mission.floor(stop + 1)) {
                return " reaches " + corridor.name(stop + 1) + " " + Words.energy(mission.floor(stop + 1) - level)
                        + " short, even if it fills up at every station"
                        + (corridor.hasPlatoons() ? " and has a partner wherever another truck can be" : "");
            }
        }
        return " cannot reach " + corridor.name(mission.last);
    }

    /** Whether the trucks with a hard deadline need more energy from the stops in a stretch than these can give in time. */
    private static @Nullable String crowded(Corridor corridor, int from, int until) {
        double[] opens = new double[until];
        double[] closes = new double[until];
        Arrays.fill(opens, Double.POSITIVE_INFINITY);
        double needed = 0;
        int trucks = 0;
        for (Mission mission : corridor.missions()) {
            double kwh = Double.isFinite(mission.latest) ? neededOn(corridor, mission, from, until) : 0;
            for (int stop = Math.max(from, mission.first); stop < Math.min(until, mission.last) && kwh > 0; stop++) {
                opens[stop] = Math.min(opens[stop], mission.earliestDeparture(stop));
                closes[stop] = Math.max(closes[stop], mission.latestDeparture(stop));
            }
            needed += kwh * mission.trucks;
            trucks += kwh > 0 ? mission.trucks : 0;
        }
        double available = 0;
        for (int stop = from; stop < until && needed > 0; stop++) {
            available += kwAt(corridor, stop) * Math.max(0, closes[stop] - opens[stop]) / Corridor.HOUR;
        }
        if (needed <= available + 0.01 * (1 + trucks)) {
            return null;
        }
        String where = from + 1 == until
                ? "at " + corridor.name(from)
                : "from " + corridor.name(from) + " to " + corridor.name(until - 1);
        return Words.count(trucks, "truck") + " must take " + Words.energy(needed) + " " + where
                + ", but the plugs there can give at most " + Words.energy(available)
                + " before the trucks have to move on";
    }

    private static double neededOn(Corridor corridor, Mission mission, int from, int until) {
        int first = Math.max(from, mission.first);
        int last = Math.min(until, mission.last);
        if (first >= last) {
            return 0;
        }
        double kwh = mission.floor(last)
                - (first == mission.first
                        ? mission.start.kwh
                        : mission.high - mission.kwh(first - 1, corridor.mayDraft(mission, first - 1)));
        for (int stop = first; stop < last; stop++) {
            kwh += mission.kwh(stop, corridor.mayDraft(mission, stop));
        }
        return Math.max(0, kwh);
    }

    private static double kwAt(Corridor corridor, int stop) {
        double kw = 0;
        for (Bank bank : corridor.banks()) {
            if (bank.stop() == stop) {
                kw = Math.min(
                        bank.gridKw(),
                        kw + bank.plugs() * bank.charger().powerKw().max());
            }
        }
        return kw;
    }

    /** A sentence for each of the first fleets that have trucks without a trip. */
    static List<String> leftOut(Timetable timetable, List<FreeBound> bounds) {
        Corridor corridor = timetable.corridor();
        List<String> notes = new ArrayList<>();
        for (Mission mission : corridor.missions()) {
            long count = timetable.trips().stream()
                    .filter(trip -> trip.mission().equals(mission) && !trip.complete())
                    .count();
            if (count > 0 && notes.size() < MOST_NAMED) {
                notes.add("No trip was found for " + (mission.trucks > 1 ? Words.count(count, "truck") + " of " : "")
                        + who(corridor, mission) + ": " + limits(corridor, bounds.get(mission.index)) + ".");
            }
        }
        return notes;
    }

    private static String limits(Corridor corridor, FreeBound bound) {
        Mission mission = bound.mission();
        String proof = alone(corridor, bound);
        if (proof != null) {
            return "it" + proof.substring(who(corridor, mission).length());
        }
        String ideal = "with a free plug" + (corridor.hasPlatoons() ? " and a partner" : "")
                + " everywhere and no traffic it would arrive at " + Words.clock(bound.earliestFinish());
        String deadline = Double.isFinite(mission.latest) ? ", and it must by " + Words.clock(mission.latest) : "";
        return ideal
                + deadline
                + (Double.isFinite(mission.leaveBy) ? "; it must leave by " + Words.clock(mission.leaveBy) : "");
    }

    private static String who(Corridor corridor, Mission mission) {
        return mission.trucks > 1 || (mission.fleet.count() == 1 && !mission.start.working)
                ? "fleet " + mission.fleet.name()
                : corridor.trucks().stream()
                        .filter(truck -> truck.mission().equals(mission))
                        .findFirst()
                        .orElseThrow()
                        .id();
    }
}
