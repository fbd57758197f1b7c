package org.fleetlang.solver.corridor.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The limit on a station's plugs, at every instant. */
final class PlugRows {
    private PlugRows() {}

    /** For charges without a break: each takes one plug, and of two on the same plug one ends before the other starts. */
    static void inTurn(Model model, List<Visit> visits, int plugs) {
        List<List<Sum>> choices = new ArrayList<>();
        for (Visit visit : visits) {
            List<Sum> choice = choosePlug(model, visit, Math.min(plugs, choices.size() + 1));
            for (int earlier = 0; earlier < choices.size(); earlier++) {
                Visit other = visits.get(earlier);
                Sum ordered = precedes(model, visit, other).plus(precedes(model, other, visit));
                model.atMost(ordered, Sum.of(1), "order_" + visit.name() + "_" + other.name());
                for (int plug = 0; plug < choices.get(earlier).size(); plug++) {
                    model.atMost(
                            choice.get(plug).plus(choices.get(earlier).get(plug)),
                            ordered.plus(1),
                            "share" + (plug + 1) + "_" + visit.name() + "_" + other.name());
                }
            }
            choices.add(choice);
        }
    }

    /** The plugs are alike, so the nth truck needs only the first n. */
    private static List<Sum> choosePlug(Model model, Visit visit, int plugs) {
        List<Sum> choice = new ArrayList<>();
        Sum any = Sum.ZERO;
        for (int plug = 0; plug < plugs; plug++) {
            choice.add(model.binary("plug" + (plug + 1) + "_" + visit.name()));
            any = any.plus(choice.get(plug));
        }
        model.atMost(any, Sum.of(1), "one_plug_" + visit.name());
        model.atMostIf(any.not(), visit.hours(), Sum.ZERO, "needs_plug_" + visit.name());
        return choice;
    }

    private static Sum precedes(Model model, Visit first, Visit second) {
        String name = first.name() + "_" + second.name();
        Sum before = model.binary("before_" + name);
        model.atMostIf(before, first.end(), second.start(), "turn_" + name);
        return before;
    }

    /**
     * For charges that may be interrupted: from any arrival to any departure, the plugs have time for what each truck cannot
     * charge outside that span. Every plan keeps these rows, and with one plug they are enough.
     */
    static void shared(Model model, List<Visit> visits, int plugs) {
        Sum[][] laterStart = excesses(model, visits, Visit::start, "start_");
        Sum[][] laterEnd = excesses(model, visits, Visit::end, "end_");
        for (int first = 0; first < visits.size(); first++) {
            for (int last = 0; last < visits.size(); last++) {
                String name = visits.get(first).name() + "_" + visits.get(last).name();
                Sum work = Sum.ZERO;
                for (int truck = 0; truck < visits.size(); truck++) {
                    Visit visit = visits.get(truck);
                    Sum inside = model.variable(0, model.highest(visit.hours()), "inside" + truck + "_" + name);
                    model.atMost(
                            visit.hours(),
                            inside.plus(laterStart[first][truck]).plus(laterEnd[truck][last]),
                            "work" + truck + "_" + name);
                    work = work.plus(inside);
                }
                Sum span = visits.get(last).end().minus(visits.get(first).start());
                model.atMost(
                        work,
                        (first == last
                                        ? span
                                        : parts(model, span, "span_" + name).above())
                                .times(plugs),
                        "plugs_" + name);
            }
        }
    }

    /** By how much one truck's time is later than another's, or zero. */
    private static Sum[][] excesses(Model model, List<Visit> visits, Function<Visit, Sum> time, String what) {
        Sum[][] later = new Sum[visits.size()][visits.size()];
        for (int one = 0; one < visits.size(); one++) {
            later[one][one] = Sum.ZERO;
            for (int other = 0; other < one; other++) {
                Parts parts = parts(
                        model,
                        time.apply(visits.get(one)).minus(time.apply(visits.get(other))),
                        what + visits.get(one).name() + "_" + visits.get(other).name());
                later[one][other] = parts.above();
                later[other][one] = parts.below();
            }
        }
        return later;
    }

    private record Parts(Sum above, Sum below) {}

    private static Parts parts(Model model, Sum difference, String name) {
        Parts parts = new Parts(
                model.variable(0, model.highest(difference), "above_" + name),
                model.variable(0, -model.lowest(difference), "below_" + name));
        Sum positive = model.binary("positive_" + name);
        model.equal(difference, parts.above().minus(parts.below()), "parts_" + name);
        model.atMostIf(positive, parts.below(), Sum.ZERO, "not_below_" + name);
        model.atMostIf(positive.not(), parts.above(), Sum.ZERO, "not_above_" + name);
        return parts;
    }
}
