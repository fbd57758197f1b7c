package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.MINUTE;
import static org.fleetlang.solver.delivery.milp.Algebra.minus;
import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Window;
import org.fleetlang.solver.delivery.milp.Hop.Arc;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** When each hop and each service starts, with windows, labor and lateness. All times of an unused gap are zero. */
final class Timetable {
    /** @param halts the time that a shortcut spends at the waypoints that it stands for */
    record Times(Terms leaves, Terms halts, Terms arrives) {}

    final double horizon;

    private final Routes routes;
    private final Algebra algebra;
    private final FleetFacts facts;
    private final Carried arrival;
    private final List<Terms> serviceStarts = new ArrayList<>();
    private final Map<String, List<Times>> byGap = new HashMap<>();

    Timetable(Routes routes, Horizon whole) {
        this.routes = routes;
        algebra = routes.algebra;
        facts = routes.facts;
        horizon = Math.min(whole.end(), facts.lastMinute());
        arrival = new Carried(
                routes, "arrival", target -> target == routes.end() ? horizon : latest(routes.calls.get(target)));
        routes.calls.forEach(call -> serviceStarts.add(service(call)));
        routes.gaps.forEach(this::chain);
        if (facts.fleet.depart().until() / MINUTE < horizon) {
            departInTime();
        }
    }

    Terms serviceStart(Call call) {
        return serviceStarts.get(call.index());
    }

    Times of(Gap gap, int hop) {
        return Objects.requireNonNull(byGap.get(gap.name())).get(hop);
    }

    /** How long the vehicle stands before a hop, service included. */
    Terms pauseBefore(Gap gap, int hop) {
        Terms since = hop > 0
                ? of(gap, hop - 1).arrives()
                : gap.origin() == null ? of(gap, 0).leaves() : arrival.into(gap.origin());
        return minus(of(gap, hop).leaves(), since);
    }

    private double latest(Call call) {
        return Math.min(horizon, facts.latest(call));
    }

    private Terms service(Call call) {
        String name = routes.name(call.name());
        Terms served = routes.serves(call);
        Terms start = algebra.amount(horizon, name + "_starts");
        algebra.atMost(arrival.into(call), start, name + "_after_arrival");
        algebra.atMost(start, times(latest(call), served), name + "_latest");
        algebra.atMost(
                times(Double.isFinite(facts.earliest(call)) ? facts.earliest(call) : 0, served),
                start,
                name + "_earliest");
        Window window = call.stop().window();
        penalise(
                CostTerm.EARLINESS,
                call.earlinessPerHour(facts.rates),
                minus(times(window.from() / MINUTE, served), start),
                name);
        penalise(
                CostTerm.LATENESS,
                call.latenessPerHour(facts.rates),
                minus(start, times(clamp(window.until()), served)),
                name);
        return start;
    }

    private void chain(Gap gap) {
        Call origin = gap.origin();
        Terms ready = origin == null
                ? times(facts.departMinute(), gap.used())
                : sum(serviceStart(origin), times(origin.serviceMinutes(), gap.used()));
        List<Times> chain = new ArrayList<>();
        for (Hop hop : gap.hops()) {
            Terms leaves = algebra.amount(horizon, hop.name() + "_leaves");
            algebra.atMost(ready, leaves, hop.name() + "_when_ready");
            if (!chain.isEmpty()) {
                algebra.atMost(
                        minus(leaves, ready),
                        times(horizon, gap.hops().get(chain.size() - 1).taken()),
                        hop.name() + "_no_stay");
            }
            Terms halts = halts(hop);
            ready = sum(leaves, hop.minutes(), halts);
            chain.add(new Times(leaves, halts, ready));
        }
        byGap.put(gap.name(), chain);
        algebra.equal(ready, arrival.outOf(gap), gap.name() + "_arrives");
        tightenArrivals(gap);
        payForDay(gap, chain.get(0).leaves());
    }

    private Terms halts(Hop hop) {
        if (!hop.hasShortcuts()) {
            return Algebra.zero();
        }
        Terms halts = algebra.amount(horizon, hop.name() + "_halts");
        algebra.atMost(halts, times(horizon, hop.whether(Arc::shortcut)), hop.name() + "_halts");
        return halts;
    }

    /** Implied once the choices are whole, but it keeps the linear relaxation from lending time between exits. */
    private void tightenArrivals(Gap gap) {
        Call origin = gap.origin();
        if (origin == null) {
            return;
        }
        gap.exits().forEach((target, taken) -> {
            int place = target == routes.end()
                    ? facts.finish
                    : routes.calls.get(target).place();
            double earliest =
                    facts.earliest(origin) + origin.serviceMinutes() + facts.leastMinutes(origin.place(), place);
            algebra.atMost(times(earliest, taken), arrival.on(gap, target), gap.name() + "_soonest_" + target);
        });
    }

    private void payForDay(Gap gap, Terms leaves) {
        double labor = facts.perMinute(CostTerm.LABOR, facts.rates.laborPerHour());
        // Summed piece by piece, a day's length stays positive in the linear relaxation too.
        algebra.pay(labor, minus(arrival.outOf(gap), gap.origin() == null ? leaves : arrival.into(gap.origin())));
        if (gap.exits().containsKey(routes.end())) {
            Terms due = times(clamp(facts.fleet.due()), gap.endsAt(routes.end()));
            penalise(
                    CostTerm.LATENESS,
                    facts.rates.latenessPerHour(),
                    minus(arrival.on(gap, routes.end()), due),
                    gap.name() + "_finish");
        }
    }

    private void penalise(CostTerm term, @Nullable Double perHour, Terms excess, String name) {
        if (perHour != null) {
            Terms minutes = algebra.amount(Program.INFINITY, name + "_" + term.keyword());
            algebra.atMost(excess, minutes, name + "_" + term.keyword());
            algebra.pay(facts.perMinute(term, perHour), minutes);
        }
    }

    private double clamp(double seconds) {
        return Math.min(horizon, seconds / MINUTE);
    }

    /** The first drive may come after charges and services at home, so the routes carry whether it is still to come. */
    private void departInTime() {
        Carried unmoved = new Carried(routes, "unmoved", target -> 1);
        Terms limit = algebra.constant(facts.fleet.depart().until() / MINUTE);
        for (Gap gap : routes.gaps) {
            Terms still = unmoved.before(gap, 1);
            for (int index = 0; index < gap.hops().size(); index++) {
                Hop hop = gap.hops().get(index);
                Terms moves = hop.whether(Arc::moves);
                Terms excused = sum(algebra.unless(still, horizon), algebra.unless(moves, horizon));
                algebra.atMost(of(gap, index).leaves(), sum(limit, excused), hop.name() + "_first_drive");
                Terms next = gap.isLast(index) ? unmoved.outOf(gap) : algebra.amount(1, hop.name() + "_unmoved");
                algebra.atMost(minus(still, moves), next, hop.name() + "_unmoved");
                still = next;
            }
        }
    }
}
