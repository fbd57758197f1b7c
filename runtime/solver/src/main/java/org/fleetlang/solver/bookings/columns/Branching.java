package org.fleetlang.solver.bookings.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Route;

/** Chooses how to split a node whose optimum is fractional. */
final class Branching {
    private static final double WHOLE = 1e-4;

    private final Instance instance;
    private final Branch branch;
    private final List<Master.Share> shares;
    private final double[] staffed;
    private final double[] served;
    private final Map<Branch.Follows, Double> arcs = new LinkedHashMap<>();

    Branching(Instance instance, Branch branch, List<Master.Share> shares) {
        this.instance = instance;
        this.branch = branch;
        this.shares = shares;
        staffed = new double[instance.crews.size()];
        served = new double[instance.size];
        for (Master.Share share : shares) {
            int[] stops = share.route().stops;
            staffed[share.route().crew.index] += share.value();
            for (int k = 0; k < stops.length; k++) {
                served[stops[k]] += share.value();
                if (k > 0) {
                    arcs.merge(new Branch.Follows(stops[k - 1], stops[k], true), share.value(), Double::sum);
                }
            }
        }
    }

    /**
     * Two decisions that cover all plans, the likelier first, or none. Once the arcs are whole, what is left is an assignment
     * of chains to crews, whose optimum is whole too.
     */
    List<Branch.Decision> split() {
        for (int crew = 0; crew < staffed.length; crew++) {
            int floor = (int) staffed[crew];
            if (doubt(staffed[crew]) > WHOLE && floor >= branch.least[crew]) {
                return likelierFirst(
                        staffed[crew] - floor,
                        new Branch.Staffed(crew, floor + 1, branch.most[crew]),
                        new Branch.Staffed(crew, branch.least[crew], floor));
            }
        }
        List<Branch.Decision> split = List.of();
        double most = WHOLE;
        for (int booking = 0; booking < instance.size; booking++) {
            // Leaving a booking out moves the bound more than a change of arc does.
            if (2 * doubt(served[booking]) > most && doubt(served[booking]) > WHOLE && !branch.required.get(booking)) {
                most = 2 * doubt(served[booking]);
                split = likelierFirst(
                        served[booking], new Branch.Served(booking, true), new Branch.Served(booking, false));
            }
        }
        for (Map.Entry<Branch.Follows, Double> arc : arcs.entrySet()) {
            Branch.Follows follows = arc.getKey();
            if (doubt(arc.getValue()) > most && branch.next[follows.from()] == Branch.ANY) {
                most = doubt(arc.getValue());
                split = List.of(follows, new Branch.Follows(follows.from(), follows.to(), false));
            }
        }
        return split;
    }

    /** Decisions that fix the likeliest route not yet fixed, as a quick way down to a plan; none if all are whole. */
    List<Branch.Decision> dive() {
        for (Master.Share share : shares) {
            int[] stops = share.route().stops;
            List<Branch.Decision> fixed = new ArrayList<>();
            for (int k = 1; k < stops.length && doubt(share.value()) > WHOLE; k++) {
                if (branch.next[stops[k - 1]] == Branch.ANY) {
                    fixed.add(new Branch.Follows(stops[k - 1], stops[k], true));
                }
            }
            if (!fixed.isEmpty()) {
                return fixed;
            }
        }
        return List.of();
    }

    /** The routes in order of share, without the bookings that an earlier one has. */
    List<Route> rounded() {
        BitSet taken = new BitSet();
        List<Route> routes = new ArrayList<>();
        for (Master.Share share : shares) {
            int[] stops = share.route().stops;
            int[] free = Arrays.stream(stops).filter(stop -> !taken.get(stop)).toArray();
            if (4 * free.length > 3 * stops.length) {
                Arrays.stream(free).forEach(taken::set);
                routes.add(new Route(share.route().crew, free));
            }
        }
        return routes;
    }

    private static List<Branch.Decision> likelierFirst(double share, Branch.Decision up, Branch.Decision down) {
        return share >= 0.5 ? List.of(up, down) : List.of(down, up);
    }

    private static double doubt(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
