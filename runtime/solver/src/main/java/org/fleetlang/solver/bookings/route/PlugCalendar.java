package org.fleetlang.solver.bookings.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.Charger;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Stations;
import org.jspecify.annotations.Nullable;

/** The plugs and power held at the stations where vehicles can get in each other's way, those of the fixed past included. */
public final class PlugCalendar {
    private final Instance instance;
    private final Map<Integer, List<Stations.Use>> uses = new HashMap<>();

    public PlugCalendar(Instance instance) {
        this.instance = instance;
    }

    public List<Stations.Use> at(int place) {
        return uses.getOrDefault(place, List.of());
    }

    public void clear() {
        uses.clear();
        instance.crews.forEach(this::addPast);
    }

    public void add(@Nullable Timetable timetable) {
        if (timetable != null) {
            timetable.uses().forEach(this::add);
        }
    }

    public void remove(@Nullable Timetable timetable) {
        if (timetable != null) {
            timetable.uses().forEach(use -> at(use.place()).remove(use));
        }
    }

    /** Whether all its charges find a plug and their power. */
    public boolean admits(Timetable timetable) {
        for (Stations.Use use : timetable.uses()) {
            if (!fits(use, use.start())) {
                return false;
            }
            for (Stations.Use other : at(use.place())) {
                if (other.start() > use.start()
                        && other.start() < use.end() - Instance.SLACK_SECONDS
                        && !fits(use, other.start())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean fits(Stations.Use use, double time) {
        double moment = time + Instance.SLACK_SECONDS;
        int plugs = 1;
        double kw = use.kw();
        for (Stations.Use other : at(use.place())) {
            if (other.start() <= moment && moment < other.end()) {
                plugs += other.charger().equals(use.charger()) ? 1 : 0;
                kw += other.kw();
            }
        }
        return plugs <= use.charger().plugs()
                && kw <= instance.network.place(use.place()).gridKw() + 1e-6;
    }

    private void add(Stations.Use use) {
        uses.computeIfAbsent(use.place(), place -> new ArrayList<>()).add(use);
    }

    /** Only the last thing that a vehicle did can still be going on. It keeps the most power that it could draw. */
    private void addPast(Crew crew) {
        if (crew.begun() && crew.done.get(crew.done.size() - 1) instanceof Activity.Charge charge) {
            Charger charger = instance.network.place(crew.place).charger(charge.charger());
            if (charger != null) {
                double peakKw = Math.min(
                        charger.powerKw().max(), crew.fleet.vehicle.powerKw().max());
                add(new Stations.Use(
                        crew.place,
                        charger,
                        charge.start(),
                        charge.end(),
                        Math.min(peakKw, Objects.requireNonNullElse(charge.kw(), peakKw))));
            }
        }
    }
}
