package org.fleetlang.solver.corridor.search;

import java.util.SplittableRandom;
import org.fleetlang.model.Curve;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Standing;
import org.fleetlang.solver.corridor.trip.Trip;
import org.jspecify.annotations.Nullable;

/** Finds a good way on for one truck among the others' charges and departures, by a beam search from stop to stop. */
final class Router {
    private static final int LATER_STARTS = 4;

    private final Schedule schedule;
    private final SplittableRandom random;

    Router(Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
    }

    /**
     * Completes a trip, or returns null if it finds no way.
     *
     * @param hopes for each stop, the time from which a truck that is routed later could come along; infinity for none
     */
    @Nullable
    Trip complete(Trip begun, Style style, double[] hopes) {
        Trip trip = attempt(begun, style, hopes);
        if (trip == null && schedule.corridor.hasPlatoons()) {
            trip = attempt(begun, style.careful(false), hopes);
        }
        return trip == null ? attempt(begun, style.careful(true), hopes) : trip;
    }

    private @Nullable Trip attempt(Trip begun, Style style, double[] hopes) {
        Mission mission = begun.mission();
        Outlook outlook = style.guide().outlook(mission, style.partners());
        Beam beam = starts(mission, begun.end(), outlook);
        for (int stop = begun.end().stop; stop < mission.last && beam.size() > 0; stop++) {
            Leaving leaving = new Leaving(schedule, mission, stop, style, outlook, hopes[stop]);
            Stopover stopover = new Stopover(schedule.calendar, leaving, style, random);
            for (int rank = 0; rank < beam.size() && beam.promising(rank); rank++) {
                stopover.extend(beam.get(rank));
            }
            beam = leaving.arrivals;
        }
        if (beam.size() == 0) {
            return null;
        }
        Sketch sketch = Sketch.of(begun, begun.end().stop);
        beam.get(0).writeTo(sketch);
        return sketch.buildThrifty();
    }

    /** Waiting at home is the only waiting that costs no labor, so a paid driver tries some later starts too. */
    private Beam starts(Mission mission, Standing standing, Outlook outlook) {
        Beam beam = new Beam(mission, LATER_STARTS + 1, 0);
        beam.add(new Label(standing, standing.ready));
        double deadline =
                Math.min(mission.latest, mission.fleet.due() + Corridor.HOUR) - mission.secondsToGo(standing.stop);
        double room = Math.min(Curve.DAY, Math.min(mission.leaveBy, deadline) - standing.ready);
        if (!standing.working
                && mission.prices.labor() > 0
                && room > 0
                && Double.isFinite(outlook.need(standing.stop))) {
            double patient = outlook.bestStart(standing.kwh, standing.ready + room);
            for (int i = 0; i < LATER_STARTS; i++) {
                beam.add(new Label(
                        standing,
                        i == 0 ? patient : standing.ready + room * random.nextDouble() * random.nextDouble()));
            }
        }
        return beam;
    }
}
