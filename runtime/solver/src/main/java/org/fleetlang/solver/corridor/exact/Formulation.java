package org.fleetlang.solver.corridor.exact;

import static org.fleetlang.solver.corridor.trip.Corridor.HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.SolveLimits;

/**
 * A corridor as a {@link Model}, in one of two forms. In the paper's, a truck charges once at a stop: every solution is
 * a plan, but a plan that interrupts a charge is no solution. In the split form every plan is a solution, so its bounds
 * hold for the model as written, but a solution may not fit onto the plugs.
 */
final class Formulation {
    final Model model = new Model();

    private final Corridor corridor;
    private final boolean split;
    private final List<TruckRows> trucks = new ArrayList<>();
    private final List<PlatoonRows> legs = new ArrayList<>();

    /** What a solution comes to, and the banks onto whose plugs it does not fit. */
    record Reading(Timetable timetable, Set<Integer> crowded) {}

    private Formulation(Timetable known, Horizons horizons, boolean split) {
        this.split = split;
        corridor = known.corridor();
        for (int truck = 0; truck < corridor.trucks().size(); truck++) {
            trucks.add(new TruckRows(
                    model,
                    corridor,
                    truck,
                    horizons.finish(corridor.trucks().get(truck).mission()),
                    split));
        }
        Timetable sorted = inOrderOfArrival(known);
        for (int stop = 0; stop < corridor.stops() - 1 && corridor.hasPlatoons(); stop++) {
            legs.add(new PlatoonRows(model, trucks, stop, sorted));
        }
        breakSymmetry();
    }

    /** The paper's form, with a known timetable as its start. */
    static Formulation whole(Timetable known, Horizons horizons) {
        Formulation formulation = new Formulation(known, horizons, false);
        known.corridor().banks().stream()
                .filter(Bank::scarce)
                .forEach(bank -> PlugRows.inTurn(formulation.model, formulation.visits(bank), bank.plugs()));
        return formulation;
    }

    /** The split form, with a limit on the plugs of the given banks only. */
    static Formulation split(Timetable known, Horizons horizons, Set<Integer> limited) {
        Formulation formulation = new Formulation(known, horizons, true);
        limited.stream()
                .map(known.corridor().banks()::get)
                .forEach(bank -> PlugRows.shared(formulation.model, formulation.visits(bank), bank.plugs()));
        return formulation;
    }

    /** The trucks of a fleet are alike, so they may as well arrive in the order of their numbers. */
    private void breakSymmetry() {
        for (int truck = 1; truck < trucks.size(); truck++) {
            TruckRows before = trucks.get(truck - 1);
            TruckRows after = trucks.get(truck);
            if (before.mission.equals(after.mission)) {
                model.atMost(
                        before.arrivals[after.mission.last], after.arrivals[after.mission.last], "alike_" + after.id);
            }
        }
    }

    private static Timetable inOrderOfArrival(Timetable timetable) {
        return new Timetable(
                timetable.corridor(),
                timetable.trips().stream()
                        .sorted(Comparator.<Trip>comparingInt(trip -> trip.mission().index)
                                .thenComparingDouble(trip -> trip.end().ready))
                        .toList());
    }

    private List<Visit> visits(Bank bank) {
        return trucks.stream()
                .flatMap(truck -> truck.visits.stream())
                .filter(visit -> visit.outlet().bank().index() == bank.index())
                .toList();
    }

    Reading read(double[] values, Backend backend, SolveLimits limits) {
        List<Sketch> sketches =
                trucks.stream().map(truck -> new Sketch(truck.mission)).toList();
        for (int stop = 0; stop < corridor.stops() - 1; stop++) {
            readLeg(stop, values, sketches);
        }
        Set<Integer> crowded = new TreeSet<>();
        for (Bank bank : corridor.banks()) {
            List<Sharing.Stay> stays = visits(bank).stream()
                    .filter(visit -> visit.hours().in(values) * HOUR > Corridor.SLACK_SECONDS / 10)
                    .map(visit -> new Sharing.Stay(
                            visit,
                            visit.start().in(values) * HOUR,
                            visit.end().in(values) * HOUR,
                            visit.hours().in(values) * HOUR))
                    .toList();
            List<Sharing.Turn> turns = split
                    ? Sharing.turns(stays, backend, limits)
                    : stays.stream()
                            .map(stay -> new Sharing.Turn(stay.visit(), stay.from(), stay.until()))
                            .toList();
            if (turns == null) {
                crowded.add(bank.index());
            } else {
                readTurns(turns, values, sketches);
            }
        }
        List<Trip> trips = new ArrayList<>();
        for (int truck = 0; truck < trucks.size(); truck++) {
            Trip trip = crowded.isEmpty() ? sketches.get(truck).build() : null;
            trips.add(trip == null ? Trip.empty(trucks.get(truck).mission) : trip);
        }
        return new Reading(new Timetable(corridor, trips), crowded);
    }

    private void readLeg(int stop, double[] values, List<Sketch> sketches) {
        List<int[]> groups = legs.isEmpty()
                ? IntStream.range(0, trucks.size())
                        .mapToObj(truck -> new int[] {truck})
                        .toList()
                : legs.get(stop).groups(values);
        for (int truck = 0; truck < trucks.size(); truck++) {
            int[] group = groups.get(truck);
            if (trucks.get(truck).mission.drivesFrom(stop)) {
                double kmh = Arrays.stream(group)
                        .mapToDouble(member -> trucks.get(member).mission.kmh)
                        .min()
                        .orElseThrow();
                sketches.get(truck)
                        .leave(
                                Math.max(
                                        0, trucks.get(group[0]).departures[stop].in(values) * HOUR),
                                kmh,
                                group.length > 1);
            }
        }
    }

    /** A truck's last turn ends at the solution's own level, so that rounding does not add up along the route. */
    private static void readTurns(List<Sharing.Turn> turns, double[] values, List<Sketch> sketches) {
        double seconds = 0;
        for (int i = 0; i < turns.size(); i++) {
            Sharing.Turn turn = turns.get(i);
            Visit visit = turn.visit();
            boolean last = i + 1 == turns.size() || !turns.get(i + 1).visit().equals(visit);
            seconds += turn.end() - turn.start();
            sketches.get(visit.truck())
                    .charge(
                            visit.outlet(),
                            Math.max(0, turn.start()),
                            last
                                    ? visit.toKwh().in(values)
                                    : visit.outlet().levelAfter(visit.fromKwh().in(values), seconds));
            seconds = last ? 0 : seconds;
        }
    }
}
