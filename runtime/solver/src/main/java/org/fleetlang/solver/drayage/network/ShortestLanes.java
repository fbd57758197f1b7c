package org.fleetlang.solver.drayage.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.jspecify.annotations.Nullable;

/** Holds a loaded truck to its load's shortest paths, and an empty one to those between its home, its loads' ends and its finish. */
public final class ShortestLanes implements Lanes {
    private static final double KM = 1e-9;

    private final Problem problem;
    private final Network network;
    private final Map<Integer, PathTree> trees = new HashMap<>();

    public ShortestLanes(Problem problem) {
        this.problem = problem;
        network = new Network(problem);
    }

    @Override
    public boolean matters(int place) {
        return true;
    }

    @Override
    public Predicate<Link> open(Fleet fleet, @Nullable Haul cargo) {
        if (cargo != null) {
            return link -> onShortestPath(link, cargo.from(), cargo.to());
        }
        int[] from = places(fleet, fleet.home(), Load::to);
        int[] to = places(fleet, fleet.finish(), Load::from);
        return link -> Arrays.stream(from)
                .anyMatch(start -> Arrays.stream(to).anyMatch(end -> onShortestPath(link, start, end)));
    }

    private int[] places(Fleet fleet, String base, Function<Load, String> end) {
        Stream<String> ends = problem.loads().stream()
                .filter(load -> load.by() == null || load.by().equals(fleet.name()))
                .map(end);
        return Stream.concat(Stream.of(base), ends)
                .mapToInt(network::index)
                .distinct()
                .toArray();
    }

    private boolean onShortestPath(Link link, int from, int to) {
        return Double.isFinite(km(from, to))
                && km(from, link.from()) + link.km() + km(link.to(), to) <= km(from, to) + KM;
    }

    private double km(int from, int to) {
        return trees.computeIfAbsent(from, place -> PathTree.shortest(network, place))
                .label(to);
    }
}
