package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.MINUTE;
import static org.fleetlang.solver.delivery.milp.Algebra.minus;
import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.times;

import org.fleetlang.model.RestRule;
import org.fleetlang.solver.delivery.milp.Hop.Arc;
import org.fleetlang.solver.mip.Terms;

/** One rest rule. Routes carry the driving since the last rest, and the pause so far, which may span several stops. */
final class Rests {
    private final Algebra algebra;
    private final Timetable timetable;
    private final String name;
    private final double length;
    private final double mostDriving;
    private final Carried driving;
    private final Carried pause;

    private Rests(Routes routes, Timetable timetable, RestRule.Every rule, String name) {
        algebra = routes.algebra;
        this.timetable = timetable;
        this.name = name;
        length = rule.seconds() / MINUTE;
        mostDriving = rule.drivingSeconds() / MINUTE;
        driving = new Carried(routes, name + "_driven", target -> mostDriving);
        pause = new Carried(routes, name + "_paused", target -> length);
    }

    static void add(Routes routes, Timetable timetable) {
        for (int rule = 0; rule < routes.facts.rests.size(); rule++) {
            Rests rests = new Rests(routes, timetable, routes.facts.rests.get(rule), "rest" + rule);
            routes.gaps.forEach(rests::chain);
        }
    }

    private void chain(Gap gap) {
        Terms driven = driving.before(gap, 0);
        Terms paused = pause.before(gap, 0);
        for (int index = 0; index < gap.hops().size(); index++) {
            Hop hop = gap.hops().get(index);
            String label = hop.name() + "_" + name;
            Terms stood = sum(paused, timetable.pauseBefore(gap, index));
            Terms rests = algebra.choice(label);
            algebra.atMost(times(length, rests), stood, label + "_long_enough");

            Terms next = gap.isLast(index) ? driving.outOf(gap) : algebra.amount(mostDriving, label + "_driven");
            Terms excused = restsOnShortcut(hop, timetable.of(gap, index).halts(), label);
            algebra.atMost(hop.minutes(), sum(next, excused), label + "_drive");
            algebra.atMost(
                    sum(driven, hop.minutes()), sum(next, times(mostDriving, rests), excused), label + "_driven");
            driven = next;

            paused = gap.isLast(index) ? pause.outOf(gap) : algebra.amount(length, label + "_paused");
            algebra.atMost(paused, stood, label + "_paused");
            algebra.atMost(paused, times(length, minus(gap.used(), hop.whether(Arc::moves))), label + "_unbroken");
        }
    }

    /** The driving that is forgotten when a shortcut takes a rest on its way. */
    private Terms restsOnShortcut(Hop hop, Terms halts, String label) {
        if (!hop.hasShortcuts()) {
            return Algebra.zero();
        }
        Terms rests = algebra.choice(label + "_on_shortcut");
        algebra.atMost(rests, hop.whether(Arc::shortcut), label + "_on_shortcut");
        algebra.atMost(times(length, rests), halts, label + "_halts");
        double longest = hop.arcs().stream()
                .mapToDouble(arc -> arc.leg().minutes())
                .max()
                .orElse(0);
        return times(mostDriving + longest, rests);
    }
}
