package org.fleetlang.solver.corridor.exact;

import static org.fleetlang.solver.corridor.trip.Corridor.HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Fits given stays and charging times onto one station's plugs, with breaks where needed. A linear program shares out
 * each span between two events, and the shares fill one plug after another (McNaughton's rule).
 */
final class Sharing {
    private static final double TINY = 1e-5;

    private final List<Stay> stays;
    private final Outlet outlet;
    private final List<Period> spans = new ArrayList<>();

    /** A truck that must be on a plug for so many seconds between two times. */
    record Stay(Visit visit, double from, double until, double seconds) {}

    record Turn(Visit visit, double start, double end) {}

    private Sharing(List<Stay> stays) {
        this.stays = stays;
        outlet = stays.get(0).visit().outlet();
        TreeSet<Double> events = new TreeSet<>();
        stays.forEach(stay -> events.addAll(List.of(stay.from(), stay.until())));
        List<Double> times = List.copyOf(events);
        for (int i = 1; i < times.size(); i++) {
            spans.addAll(Period.between(outlet, times.get(i - 1), times.get(i)));
        }
    }

    /** The cheapest turns in order of time, or null if the stays do not fit. */
    static @Nullable List<Turn> turns(List<Stay> stays, Backend backend, SolveLimits limits) {
        if (stays.isEmpty()) {
            return List.of();
        }
        try (Program program = backend.lp()) {
            return new Sharing(stays).solve(program, limits);
        }
    }

    private @Nullable List<Turn> solve(Program program, SolveLimits limits) {
        Terms[] loads = new Terms[spans.size()];
        Arrays.setAll(loads, span -> new Terms());
        for (Stay stay : stays) {
            Terms total = new Terms();
            for (int index = 0; index < spans.size(); index++) {
                Period span = spans.get(index);
                boolean present = stay.from() <= span.from() && span.until() <= stay.until();
                // Of equal prices the earlier is better, which keeps a charge in one piece.
                double cost = span.price() * stay.visit().outlet().peakKw() / HOUR + 1e-6 * index;
                int share = program.addVariable(0, present ? span.until() - span.from() : 0, cost, null);
                total.add(share, 1);
                loads[index].add(share, 1);
            }
            program.addAtLeast(total, stay.seconds() - TINY, null);
            program.addAtMost(total, stay.seconds(), null);
        }
        for (int index = 0; index < spans.size(); index++) {
            program.addAtMost(
                    loads[index],
                    Math.min(stays.size(), outlet.bank().plugs())
                            * (spans.get(index).until() - spans.get(index).from()),
                    null);
        }
        Solution solution = program.solve(limits);
        return solution.found() ? joined(layOut(solution)) : null;
    }

    private List<Turn> layOut(Solution solution) {
        List<Turn> turns = new ArrayList<>();
        for (int index = 0; index < spans.size(); index++) {
            Period span = spans.get(index);
            double time = span.from();
            for (int stay = 0; stay < stays.size(); stay++) {
                Visit visit = stays.get(stay).visit();
                double share = solution.value(stay * spans.size() + index);
                double wrapped = time + share - span.until();
                time = outlet.bank().scarce() ? time : span.from();
                turns.add(new Turn(visit, time, Math.min(span.until(), time + share)));
                if (outlet.bank().scarce() && wrapped > 0) {
                    turns.add(new Turn(visit, span.from(), span.from() + wrapped));
                }
                time = wrapped > 0 ? span.from() + wrapped : time + share;
            }
        }
        return turns;
    }

    private static List<Turn> joined(List<Turn> pieces) {
        List<Turn> turns = new ArrayList<>();
        pieces.sort(Comparator.<Turn>comparingInt(turn -> turn.visit().truck()).thenComparingDouble(Turn::start));
        for (Turn piece : pieces) {
            Turn last = turns.isEmpty() ? null : turns.get(turns.size() - 1);
            if (last != null && last.visit().equals(piece.visit()) && piece.start() - last.end() < Corridor.NUDGE) {
                turns.set(turns.size() - 1, new Turn(last.visit(), last.start(), Math.max(last.end(), piece.end())));
            } else if (piece.end() > piece.start()) {
                turns.add(piece);
            }
        }
        return turns;
    }
}
