package org.fleetlang.solver.delivery.milp;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fleetlang.solver.mip.Terms;

/** One step of a {@link Gap}: at most one of its arcs is taken. */
record Hop(String name, List<Arc> arcs) {

    /** @param target where the gap ends with this arc, or one of the two constants */
    record Arc(Leg leg, int target, Terms taken) {
        static final int WAYPOINT = -1;
        /** A waypoint too, reached by one of the {@link Shortcuts}. */
        static final int SHORTCUT = -2;

        boolean shortcut() {
            return target == SHORTCUT;
        }

        boolean moves() {
            return shortcut() || leg.moves();
        }
    }

    /** A figure of the arc that is taken, or zero. */
    Terms total(ToDoubleFunction<Arc> figure) {
        Terms total = new Terms();
        for (Arc arc : arcs) {
            double value = figure.applyAsDouble(arc);
            if (value != 0) {
                total.add(arc.taken(), value);
            }
        }
        return total;
    }

    Terms whether(Predicate<Arc> test) {
        return total(arc -> test.test(arc) ? 1 : 0);
    }

    Terms taken() {
        return whether(arc -> true);
    }

    Terms reaches(int place) {
        return whether(arc -> arc.leg().to() == place);
    }

    Terms km() {
        return total(arc -> arc.leg().km());
    }

    Terms minutes() {
        return total(arc -> arc.leg().minutes());
    }

    boolean hasShortcuts() {
        return arcs.stream().anyMatch(Arc::shortcut);
    }

    List<Integer> ends() {
        return arcs.stream().map(arc -> arc.leg().to()).distinct().toList();
    }
}
