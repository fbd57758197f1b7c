package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Which trucks there are to plan, and from which state: at home, or wherever a day that has begun leaves them. */
final class Roster {
    final List<Mission> missions = new ArrayList<>();
    final List<Truck> trucks = new ArrayList<>();
    final List<VehicleDay> finished = new ArrayList<>();
    final List<Session> pastSessions = new ArrayList<>();
    private final Corridor corridor;

    Roster(Corridor corridor, @Nullable Underway underway) {
        this.corridor = corridor;
        for (Fleet fleet : corridor.problem().fleets()) {
            Set<String> taken = new HashSet<>();
            for (VehicleState state : underway == null ? List.<VehicleState>of() : underway.vehicles()) {
                if (state.fleet().name().equals(fleet.name())) {
                    taken.add(state.id());
                    addUnderway(fleet, state);
                }
            }
            addAtHome(fleet, taken, underway == null ? 0 : underway.now());
        }
    }

    private void addAtHome(Fleet fleet, Set<String> taken, double now) {
        int count = fleet.count() - taken.size();
        if (count > 0) {
            Rests rests = restsOf(fleet);
            double ready = Math.max(now, fleet.depart().from());
            Mission mission = addMission(
                    fleet,
                    count,
                    new Standing(corridor.stop(fleet.home()), ready, ready, fleet.startKwh(), false, rests.atHome()),
                    rests);
            for (int index = 0, added = 0; added < count; index++) {
                if (!taken.contains(fleet.vehicleId(index))) {
                    trucks.add(new Truck(fleet.vehicleId(index), mission, List.of()));
                    added++;
                }
            }
        }
    }

    private void addUnderway(Fleet fleet, VehicleState state) {
        for (Activity activity : state.done()) {
            if (activity instanceof Activity.Charge charge) {
                Outlet outlet = corridor.stations().outletFor(fleet.vehicle(), corridor.stop(charge.at()), charge);
                if (outlet != null) {
                    pastSessions.add(new Session(outlet, charge.start(), charge.end(), 0, 0));
                }
            }
        }
        int stop = corridor.stop(state.place());
        if (stop >= corridor.stop(fleet.finish())) {
            finished.add(new VehicleDay(state.id(), fleet.name(), state.done()));
            return;
        }
        Rests rests = restsOf(fleet);
        double ready = Math.max(state.ready(), fleet.depart().from());
        Standing standing = new Standing(
                stop,
                state.hasLeft() ? state.pausedSince() : ready,
                ready,
                state.energyKwh(),
                !state.done().isEmpty(),
                debts(rests, state));
        trucks.add(new Truck(state.id(), addMission(fleet, 1, standing, rests), state.done()));
    }

    /** A past that has broken a rule already leaves the debts as they were before the breach. */
    private double[] debts(Rests rests, VehicleState state) {
        double[] debts = rests.atHome();
        double arrived = 0;
        for (Activity activity : state.done()) {
            if (activity instanceof Activity.Drive drive) {
                double[] next =
                        rests.after(debts, corridor.stop(drive.from()), drive.start() - arrived, drive.seconds());
                debts = next == null ? debts : next;
                arrived = drive.end();
            }
        }
        return debts;
    }

    private Rests restsOf(Fleet fleet) {
        return new Rests(fleet.rests(), corridor.stop(fleet.home()), corridor.stop(fleet.finish()), corridor::stop);
    }

    private Mission addMission(Fleet fleet, int count, Standing start, Rests rests) {
        Mission mission = new Mission(corridor, missions.size(), fleet, count, start, rests);
        missions.add(mission);
        return mission;
    }
}
