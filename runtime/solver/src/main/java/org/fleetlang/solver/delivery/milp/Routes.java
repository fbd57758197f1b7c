package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.CostTerm;
import org.fleetlang.solver.mip.Terms;

/**
 * Who follows whom on one fleet's routes. Vehicles have no index: a route is known by its first stop, so identical
 * vehicles add no symmetry.
 */
final class Routes {
    private static final double ROUNDING = 1e-9;

    final Algebra algebra;
    final FleetFacts facts;
    final List<Call> calls;
    /** First the gap after each call, at the call's index; then those that start a day. */
    final List<Gap> gaps = new ArrayList<>();

    Routes(Algebra algebra, FleetFacts facts, List<Call> calls, Scope scope) {
        this.algebra = algebra;
        this.facts = facts;
        this.calls = calls;
        GapBuilder builder = new GapBuilder(algebra, facts, calls, scope);
        calls.forEach(call -> gaps.add(builder.build(name("after_" + call.name()), call, successors(call))));
        for (Call call : calls) {
            if (call.opensOrder() && canServe(call)) {
                gaps.add(builder.build(name("before_" + call.name()), null, List.of(call.index())));
            }
        }
        for (int idle = 0; facts.chargingAlonePays() && idle < facts.fleet.count(); idle++) {
            gaps.add(builder.build(name("idle" + idle), null, List.of(end())));
        }
        calls.forEach(this::conserve);
        countVehicles();
        gaps.forEach(gap -> gap.hops().forEach(this::payForDriving));
    }

    /** The target that stands for the finish. */
    int end() {
        return calls.size();
    }

    Terms serves(Call call) {
        return gaps.get(call.index()).used();
    }

    List<Gap> starts() {
        return gaps.subList(calls.size(), gaps.size());
    }

    String name(String part) {
        return facts.fleet.name() + "_" + part;
    }

    private List<Integer> successors(Call from) {
        List<Integer> targets = new ArrayList<>();
        if (canServe(from)) {
            calls.stream().filter(to -> mayFollow(from, to)).forEach(to -> targets.add(to.index()));
            if (from.closesOrder()) {
                targets.add(end());
            }
        }
        return targets;
    }

    private boolean canServe(Call call) {
        return call.order().weightKg() <= facts.vehicle.payloadKg() + ROUNDING && inTime(facts.earliest(call), call);
    }

    private boolean mayFollow(Call from, Call to) {
        boolean backwards = from.order().equals(to.order()) && (to.pickup() || !from.pickup());
        double arrival = facts.earliest(from) + from.serviceMinutes() + facts.leastMinutes(from.place(), to.place());
        return !backwards && canServe(to) && inTime(arrival, to);
    }

    private boolean inTime(double arrival, Call call) {
        double finish = arrival + call.serviceMinutes() + facts.leastMinutes(call.place(), facts.finish);
        return Double.isFinite(finish)
                && arrival <= facts.latest(call) + ROUNDING
                && finish <= facts.lastMinute() + ROUNDING;
    }

    private void conserve(Call call) {
        Terms arrivals = new Terms();
        gaps.forEach(gap -> arrivals.add(gap.endsAt(call.index()), 1));
        algebra.equal(arrivals, serves(call), name("flow_" + call.name()));
    }

    private void countVehicles() {
        Terms vehicles = algebra.count(facts.fleet.count(), name("vehicles"));
        algebra.equal(vehicles, Algebra.sum(starts().stream().map(Gap::used).toArray(Terms[]::new)), name("starts"));
        algebra.pay(facts.weighted(CostTerm.VEHICLE, facts.rates.perVehicle()), vehicles);
    }

    private void payForDriving(Hop hop) {
        algebra.pay(facts.weighted(CostTerm.DISTANCE, facts.rates.distancePerKm()), hop.km());
        algebra.pay(facts.perMinute(CostTerm.DRIVING, facts.rates.drivingPerHour()), hop.minutes());
    }
}
