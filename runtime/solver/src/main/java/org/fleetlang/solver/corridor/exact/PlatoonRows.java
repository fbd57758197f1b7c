package org.fleetlang.solver.corridor.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;

/**
 * Who drives one leg with whom. One binary for each pair replaces the paper's numbered platoons and their symmetry: any
 * two or more trucks that leave together split into platoons of two and three, so only a size of two needs a row.
 */
final class PlatoonRows {
    private final List<TruckRows> trucks;
    private final int stop;
    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(int one, int other, Sum together) {}

    PlatoonRows(Model model, List<TruckRows> trucks, int stop, Timetable known) {
        this.trucks = trucks;
        this.stop = stop;
        Sum[] partners = new Sum[trucks.size()];
        Arrays.fill(partners, Sum.ZERO);
        for (int one = 0; one < trucks.size(); one++) {
            for (int other = one + 1; other < trucks.size(); other++) {
                if (trucks.get(one).mission.mayMeet(trucks.get(other).mission, stop)) {
                    Sum together = join(model, trucks.get(one), trucks.get(other));
                    pairs.add(new Pair(one, other, together));
                    partners[one] = partners[one].plus(together);
                    partners[other] = partners[other].plus(together);
                }
            }
            TruckRows truck = trucks.get(one);
            if (truck.mission.drivesFrom(stop)) {
                model.atMost(truck.drafts[stop], partners[one], "partner_" + truck.name(stop));
                if (known.corridor().pairsOnly()) {
                    model.atMost(partners[one], Sum.of(1), "size_" + truck.name(stop));
                }
            }
        }
        if (known.complete()) {
            hint(model, known);
        }
    }

    private Sum join(Model model, TruckRows one, TruckRows other) {
        String name = one.id + "_" + other.name(stop);
        Sum together = model.binary("with_" + name);
        for (boolean forward : new boolean[] {true, false}) {
            TruckRows first = forward ? one : other;
            TruckRows second = forward ? other : one;
            String way = (forward ? "a_" : "b_") + name;
            model.atMostIf(together, first.departures[stop], second.departures[stop], "leave_" + way);
            model.atMostIf(together, first.driving[stop], second.driving[stop], "pace_" + way);
            model.atMost(together, first.drafts[stop], "save_" + way);
        }
        return together;
    }

    private void hint(Model model, Timetable known) {
        boolean[] taken = new boolean[trucks.size()];
        for (Pair pair : pairs) {
            Trip.Drive one = known.trips().get(pair.one()).drive(stop);
            Trip.Drive other = known.trips().get(pair.other()).drive(stop);
            boolean together = one.drafting()
                    && other.drafting()
                    && one.leavesWith(other)
                    && !taken[pair.one()]
                    && !taken[pair.other()];
            taken[pair.one()] |= together && known.corridor().pairsOnly();
            taken[pair.other()] |= together && known.corridor().pairsOnly();
            model.hint(pair.together(), together);
        }
    }

    /** For each truck, the trucks that it leaves with, itself included, in rising order. */
    List<int[]> groups(double[] values) {
        int[] labels = IntStream.range(0, trucks.size()).toArray();
        for (Pair pair : pairs) {
            if (pair.together().in(values) > 0.5) {
                int from = labels[pair.other()];
                int to = labels[pair.one()];
                Arrays.setAll(labels, truck -> labels[truck] == from ? to : labels[truck]);
            }
        }
        return Arrays.stream(labels)
                .mapToObj(label -> IntStream.range(0, labels.length)
                        .filter(truck -> labels[truck] == label)
                        .toArray())
                .toList();
    }
}
