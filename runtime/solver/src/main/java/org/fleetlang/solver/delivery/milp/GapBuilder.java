package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.delivery.milp.Hop.Arc;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** Lays out the arcs of a gap: a layer of waypoints for each visit, and an exit from every layer. */
final class GapBuilder {
    private static final int MOST_WAYPOINTS = 100;

    private final Algebra algebra;
    private final FleetFacts facts;
    private final List<Call> calls;
    private final int visits;
    private final List<Leg> shortcuts;

    GapBuilder(Algebra algebra, FleetFacts facts, List<Call> calls, Scope scope) {
        if (facts.waypoints.size() > MOST_WAYPOINTS) {
            throw new Refusal("milp is for a handful of stations: " + facts.fleet.name() + " could charge or rest at "
                    + facts.waypoints.size() + " places, over its limit of " + MOST_WAYPOINTS
                    + ". Use the method search.");
        }
        this.algebra = algebra;
        this.facts = facts;
        this.calls = calls;
        visits = scope.visits();
        shortcuts = scope.relaxed() ? Shortcuts.of(facts) : List.of();
    }

    Gap build(String name, @Nullable Call origin, List<Integer> targets) {
        int start = origin == null ? facts.home : origin.place();
        List<Hop> hops = targets.isEmpty() ? new ArrayList<>() : hopsToWaypoints(name, start, origin == null);
        Map<Integer, Terms> exits = new LinkedHashMap<>();
        List<Arc> last = new ArrayList<>();
        for (int target : targets) {
            last.addAll(exitArcs(name + "_direct", start, target, false, exits));
        }
        for (int layer = 0; layer < hops.size(); layer++) {
            Hop hop = hops.get(layer);
            for (int place : hop.ends()) {
                Terms onward = layer + 1 < hops.size()
                        ? hops.get(layer + 1).whether(arc -> arc.leg().from() == place)
                        : new Terms();
                for (int target : targets) {
                    List<Arc> arcs = exitArcs(hop.name() + "_exit", place, target, true, exits);
                    arcs.forEach(arc -> onward.add(arc.taken(), 1));
                    last.addAll(arcs);
                }
                algebra.equal(hop.reaches(place), onward, hop.name() + "_through_" + placeName(place));
            }
        }
        hops.add(new Hop(name + "_last", last));
        exits.replaceAll((target, arcs) -> asChoice(arcs, name + "_to_" + targetName(target)));
        Gap gap = new Gap(name, origin, hops, exits);
        algebra.atMost(gap.used(), algebra.constant(1), name + "_once");
        return gap;
    }

    /** Branching on the order of stops settles more than branching on one way between them. */
    private Terms asChoice(Terms arcs, String name) {
        if (arcs.size() == 1) {
            return arcs;
        }
        Terms choice = algebra.choice(name);
        algebra.equal(choice, arcs, name);
        return choice;
    }

    private List<Hop> hopsToWaypoints(String gap, int start, boolean fromHome) {
        List<Hop> hops = new ArrayList<>();
        List<Integer> origins = List.of(start);
        for (int layer = 1; layer <= visits; layer++) {
            String name = gap + "_visit" + layer;
            List<Arc> arcs = new ArrayList<>();
            for (int from : origins) {
                for (Leg leg : legsToWaypoints(from)) {
                    if (layer > 1 ? leg.moves() : !(fromHome && gainsNothingAtStart(leg))) {
                        arcs.add(arc(name, leg, Arc.WAYPOINT));
                    }
                }
            }
            for (Leg leg : layer == visits ? shortcuts : List.<Leg>of()) {
                if (origins.contains(leg.from())) {
                    arcs.add(arc(name + "_shortcut", leg, Arc.SHORTCUT));
                }
            }
            if (arcs.isEmpty()) {
                break;
            }
            hops.add(new Hop(name, arcs));
            origins = hops.get(hops.size() - 1).ends();
        }
        return hops;
    }

    private List<Leg> legsToWaypoints(int from) {
        return facts.waypoints.stream()
                .flatMap(to -> facts.legs(from, to).stream())
                .toList();
    }

    private boolean gainsNothingAtStart(Leg leg) {
        return leg.km() == 0 && facts.startLevel() >= facts.capacity() && facts.rests.isEmpty();
    }

    private List<Arc> exitArcs(String name, int from, int target, boolean fromWaypoint, Map<Integer, Terms> exits) {
        boolean toFinish = target == calls.size();
        int to = toFinish ? facts.finish : calls.get(target).place();
        List<Arc> arcs = new ArrayList<>();
        // A day does not end with a charge, so a drive must follow the last waypoint.
        for (Leg leg : toFinish && fromWaypoint ? facts.drives(from, to) : facts.legs(from, to)) {
            Arc arc = arc(name + "_" + targetName(target), leg, target);
            exits.computeIfAbsent(target, key -> new Terms()).add(arc.taken(), 1);
            arcs.add(arc);
        }
        return arcs;
    }

    private Arc arc(String name, Leg leg, int target) {
        return new Arc(leg, target, algebra.choice(name + "_" + placeName(leg.from()) + "_" + placeName(leg.to())));
    }

    private String placeName(int place) {
        return facts.network.place(place).name();
    }

    private String targetName(int target) {
        return target == calls.size() ? "finish" : calls.get(target).name();
    }
}
