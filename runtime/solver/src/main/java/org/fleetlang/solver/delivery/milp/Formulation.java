package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** A delivery problem written into a program, and the way back from a solution to what the vehicles do. */
final class Formulation {
    /** One fleet's share of the program. */
    record Part(Routes routes, Cargo cargo, Timetable timetable, Batteries batteries) {}

    /** Far above any cost of serving an order in a model of this size, yet within a solver's precision. */
    private static final double PER_MISSED_ORDER = 1e7;
    /** Too small to outweigh any rate: it only chooses the earliest of equally cheap timetables. */
    private static final double PER_MINUTE_LATER = 1e-6;

    private final Algebra algebra;
    private final List<Part> parts = new ArrayList<>();

    private Formulation(Program program) {
        algebra = new Algebra(program);
    }

    static Formulation write(Problem problem, Scope scope, Program program) {
        Formulation formulation = new Formulation(program);
        formulation.add(problem, scope);
        return formulation;
    }

    private void add(Problem problem, Scope scope) {
        Network network = new Network(problem);
        List<Call> calls = Call.all(problem, network);
        List<FleetFacts> fleets = problem.fleets().stream()
                .filter(fleet -> fleet.count() > 0)
                .map(fleet -> new FleetFacts(problem, network, fleet))
                .toList();
        List<Routes> graphs = fleets.stream()
                .map(facts -> new Routes(algebra, facts, calls, scope))
                .toList();
        if (!fleets.isEmpty()) {
            addRules(graphs, Horizon.of(fleets, calls, scope), scope);
        }
        calls.stream().filter(Call::opensOrder).forEach(call -> serve(call, problem, scope));
    }

    /** Whether a solution of the relaxation needs more waypoints in a gap than it has. */
    boolean takesShortcut(Solution solution) {
        return hops().anyMatch(hop -> hop.whether(Hop.Arc::shortcut).valueIn(solution) > 0.5);
    }

    /** Leaves a linear program over the same routes, whose solution is free of the rounding that nearly whole choices cause. */
    void settle(Solution solution) {
        algebra.fixChoices(solution);
        for (Part part : parts) {
            for (Gap gap : part.routes().gaps) {
                for (int hop = 0; hop < gap.hops().size(); hop++) {
                    algebra.pay(PER_MINUTE_LATER, part.timetable().of(gap, hop).leaves());
                }
            }
        }
    }

    List<VehicleDay> days(Solution solution) {
        List<VehicleDay> days = new ArrayList<>();
        for (Part part : parts) {
            Fleet fleet = part.routes().facts.fleet;
            int vehicle = 0;
            for (Gap start : part.routes().starts()) {
                List<Activity> work =
                        start.used().valueIn(solution) > 0.5 ? new DayReader(part, solution).follow(start) : List.of();
                if (!work.isEmpty()) {
                    days.add(new VehicleDay(fleet.vehicleId(vehicle++), fleet.name(), work));
                }
            }
        }
        return days;
    }

    private void addRules(List<Routes> graphs, Horizon horizon, Scope scope) {
        long vehicles = 0;
        for (Routes routes : graphs) {
            Cargo cargo = new Cargo(routes);
            Timetable timetable = new Timetable(routes, horizon);
            Rests.add(routes, timetable);
            parts.add(new Part(routes, cargo, timetable, new Batteries(routes, cargo, timetable, horizon, scope)));
            vehicles += Math.min(routes.facts.fleet.count(), routes.starts().size());
        }
        if (!scope.relaxed()) {
            List<Stay> stays = parts.stream()
                    .flatMap(part -> part.batteries().stays().stream())
                    .toList();
            Plugs.share(algebra, stays, vehicles, horizon.end());
        }
    }

    private void serve(Call call, Problem problem, Scope scope) {
        Terms served = Algebra.sum(
                parts.stream().map(part -> part.routes().serves(call)).toArray(Terms[]::new));
        String name = "serve_" + call.order().name();
        Double revenue = call.order().revenue();
        if (revenue == null && scope.purpose() != Scope.Purpose.PARTIAL_PLAN) {
            algebra.equal(served, algebra.constant(1), name);
        } else {
            algebra.atMost(served, algebra.constant(1), name);
            algebra.pay(revenue == null ? -PER_MISSED_ORDER : -problem.weight(CostTerm.REVENUE) * revenue, served);
        }
    }

    private Stream<Hop> hops() {
        return parts.stream().flatMap(part -> part.routes().gaps.stream()).flatMap(gap -> gap.hops().stream());
    }
}
