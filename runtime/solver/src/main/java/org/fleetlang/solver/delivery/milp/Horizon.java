package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.MINUTE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;

/** The minutes within which some best plan lies, cut wherever a price changes or a station closes or opens. */
record Horizon(double end, List<Period> periods) {
    private static final double DAY = Curve.DAY / MINUTE;

    /** @param mixed whether prices change within it, as they do in the last period of a day with no end */
    record Period(double from, double until, boolean mixed) {}

    static Horizon of(List<FleetFacts> fleets, List<Call> calls, Scope scope) {
        Problem problem = fleets.get(0).problem;
        List<Curve> tariffs = fleets.stream()
                .flatMap(facts -> facts.chargers().stream())
                .map(Charger::pricePerKwh)
                .filter(Curve::varies)
                .distinct()
                .toList();
        // Once the last window has opened, waiting helps only for a price, so every price gets one more turn.
        double calm = lastOpening(problem, calls) + (tariffs.isEmpty() ? 0 : DAY);
        double work = fleets.stream()
                .mapToDouble(facts -> mostWork(facts, calls, scope))
                .max()
                .orElse(0);
        double start =
                fleets.stream().mapToDouble(FleetFacts::departMinute).min().orElse(0);
        double last = fleets.stream().mapToDouble(FleetFacts::lastMinute).max().orElse(0);
        double end = Math.max(start, Math.min(last, calm + work));
        // With a hard end, every price up to it is known exactly.
        double exactUntil = last <= calm + work ? end : calm;
        TreeSet<Double> cuts = new TreeSet<>();
        for (Curve tariff : tariffs) {
            for (double time = start * MINUTE; time < exactUntil * MINUTE; time = tariff.nextChange(time + 1e-6)) {
                cuts.add(time / MINUTE);
            }
            cuts.add(exactUntil);
        }
        for (Closure closure : problem.disruptions().closures()) {
            cuts.add(closure.during().from() / MINUTE);
            cuts.add(closure.during().until() / MINUTE);
        }
        List<Period> periods = new ArrayList<>();
        double from = start;
        for (double cut : cuts.subSet(start, false, end, false)) {
            periods.add(new Period(from, cut, from >= exactUntil));
            from = cut;
        }
        periods.add(new Period(from, end, from >= exactUntil));
        return new Horizon(end, periods);
    }

    private static double lastOpening(Problem problem, List<Call> calls) {
        DoubleStream.Builder times = DoubleStream.builder();
        problem.fleets().forEach(fleet -> times.add(fleet.depart().from()));
        calls.forEach(call -> times.add(call.stop().window().from()));
        problem.disruptions()
                .closures()
                .forEach(closure -> times.add(closure.during().until()));
        return times.build().filter(Double::isFinite).max().orElse(0) / MINUTE;
    }

    /** As if one vehicle did everything, the slowest way, and charged and rested at every chance. */
    private static double mostWork(FleetFacts facts, List<Call> calls, Scope scope) {
        Set<Integer> places = new LinkedHashSet<>(facts.waypoints);
        places.add(facts.home);
        places.add(facts.finish);
        calls.forEach(call -> places.add(call.place()));
        double drive = 0;
        for (int from : places) {
            for (int to : places) {
                drive = Math.max(drive, facts.mostMinutes(from, to));
            }
        }
        double slowestKw = facts.chargers().stream()
                .mapToDouble(charger -> charger.powerKw().min())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double charge =
                facts.capacity() / Math.min(slowestKw, facts.vehicle.powerKw().min()) * 60;
        double rest = facts.rests.stream().mapToDouble(RestRule::seconds).sum() / MINUTE;
        int hopsPerGap = scope.visits() + 1 + (scope.relaxed() ? facts.waypoints.size() + 1 : 0);
        int gaps = calls.size() + Math.max(1, Math.min(facts.fleet.count(), calls.size()));
        return calls.stream().mapToDouble(Call::serviceMinutes).sum()
                + (double) gaps * hopsPerGap * (drive + charge + rest);
    }
}
