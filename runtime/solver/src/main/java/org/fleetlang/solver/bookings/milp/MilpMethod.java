package org.fleetlang.solver.bookings.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Travel;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.roster.Builder;
import org.fleetlang.solver.bookings.roster.Days;
import org.fleetlang.solver.bookings.roster.Reasons;
import org.fleetlang.solver.bookings.roster.Roster;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.mip.Terms;
import org.fleetlang.solver.spi.Exportable;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * The paper's MILP with two indexes, and the energy carried on each arc so that nothing is multiplied. Where it has to narrow
 * the choices, as for rests and shared plugs, its bound comes from a second model that leaves those rules out.
 */
public final class MilpMethod implements Method, Exportable {
    static final String NAME = "milp";
    private static final long MOST_PAIRS = 300_000;

    private record Model(List<MilpFleet> fleets, boolean restricted) {
        List<VehicleDay> days(Solution solution) {
            return fleets.stream()
                    .flatMap(fleet -> fleet.days(solution).stream())
                    .toList();
        }
    }

    @Override
    public void export(Problem problem, Backend backend) {
        try (Program program = backend.mip()) {
            build(accepted(problem), program, true, () -> false);
        }
    }

    @Override
    public void solve(Problem problem, Run run) {
        Instance instance = accepted(problem);
        Relaxation relaxation = new Relaxation(instance);
        boolean provable = relaxation.flaw() == null;
        boolean restricted;
        List<VehicleDay> days = List.of();
        try (Program program = run.backend().mip()) {
            Model model = build(instance, program, true, run::stopped);
            if (model == null) {
                return;
            }
            restricted = model.restricted();
            Solution solution = program.solve(limits(run, restricted ? 0.8 : 1));
            if (solution.found()) {
                days = model.days(solution);
                run.offer(days);
            }
            if (provable && !restricted) {
                prove(solution, run);
            }
        }
        if (provable && restricted) {
            proveByIdealModel(instance, run);
        }
        Roster roster = new Roster(instance, relaxation, new Penalties(instance), false);
        List<Route> routes = Days.routesOf(instance, days);
        new Builder(roster, run::stopped).load(routes);
        if (!days.isEmpty() || Double.isFinite(run.bestCost())) {
            new Reasons(roster, run).report();
        }
    }

    private static void proveByIdealModel(Instance instance, Run run) {
        try (Program program = run.backend().mip()) {
            if (build(instance, program, false, run::stopped) != null) {
                prove(program.solve(limits(run, 1)), run);
            }
        }
    }

    private static void prove(Solution solution, Run run) {
        if (solution.status() == Status.INFEASIBLE) {
            run.infeasible(
                    "the vehicles cannot serve all mandatory bookings, given the times, the ways between them and the chances to charge");
        } else {
            run.bound(solution.bound());
        }
    }

    private static SolveLimits limits(Run run, double share) {
        return SolveLimits.ofSeconds(share * run.secondsLeft())
                .withFewCuts()
                .withGap(run.gap())
                .withNodes(run.iterations())
                .withThreads(run.threads())
                .withSeed(run.seed())
                .withAbort(run::stopped);
    }

    private static Instance accepted(Problem problem) {
        Travel travel = problem.travel();
        if (Stream.concat(
                        Stream.ofNullable(travel.trafficKmh()),
                        travel.roads().stream().flatMap(road -> Stream.ofNullable(road.trafficKmh())))
                .anyMatch(Curve::varies)) {
            throw Refusal.of(NAME, "traffic that changes over the day");
        }
        if (!problem.disruptions().incidents().isEmpty()) {
            throw Refusal.of(NAME, "incidents");
        }
        long size = problem.bookings().size();
        if (size * size / 2 * problem.fleets().size() > MOST_PAIRS) {
            throw new Refusal("method milp is for small models: " + size + " bookings and "
                    + Words.count(problem.fleets().size(), "fleet") + " make more than " + MOST_PAIRS
                    + " pairs; use the default method");
        }
        Instance instance = new Instance(problem, null);
        for (Crew crew : instance.crews) {
            if (Double.isFinite(crew.lastDeparture())
                    && IntStream.range(0, instance.size).anyMatch(booking -> instance.place[booking] == crew.place)) {
                throw Refusal.of(
                        NAME,
                        "the departure window of " + crew.fleet.fleet.name() + " together with a pickup at its home");
            }
        }
        return instance;
    }

    /** Null if it was stopped. */
    private static @Nullable Model build(Instance instance, Program program, boolean real, BooleanSupplier stopped) {
        List<MilpFleet> fleets = instance.crews.stream()
                .map(crew -> new MilpFleet(instance, crew, program, real))
                .toList();
        if (!fleets.stream().allMatch(fleet -> fleet.addFlows(stopped))) {
            return null;
        }
        for (int booking = 0; booking < instance.size; booking++) {
            Terms visits = new Terms();
            for (MilpFleet fleet : fleets) {
                fleet.entries.get(booking).forEach(entry -> visits.add(entry.used(), 1));
            }
            program.addRow(
                    instance.isMandatory(booking) ? 1 : -Program.INFINITY,
                    1,
                    visits,
                    "serve_" + instance.bookings.get(booking).name());
        }
        Map<Integer, List<MilpStay>> shared = new TreeMap<>();
        for (MilpStay stay : fleets.stream()
                .flatMap(fleet -> fleet.stays.stream())
                .filter(stay -> real && !stay.slots.isEmpty())
                .toList()) {
            if (instance.problem.fullRecharge()
                    && (stay.slots.size() > 1 || stay.slots.get(0).supplies().size() > 1)) {
                throw Refusal.of(
                        NAME,
                        "recharge full together with a tariff, a closure or several chargers at "
                                + instance.network.place(stay.place).name());
            }
            if (instance.limited.get(stay.place)) {
                shared.computeIfAbsent(stay.place, place -> new ArrayList<>()).add(stay);
            }
        }
        shared.forEach((place, stays) -> MilpPlugs.add(program, instance.network.place(place), stays));
        fleets.forEach(MilpFleet::addTimes);
        return new Model(fleets, !shared.isEmpty() || fleets.stream().anyMatch(fleet -> fleet.restricted));
    }
}
