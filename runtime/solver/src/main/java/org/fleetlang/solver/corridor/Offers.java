package org.fleetlang.solver.corridor;

import java.util.List;
import java.util.function.Consumer;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Passes better timetables on to the run, but seldom enough that checking them costs little. */
final class Offers implements Consumer<Timetable> {
    /** The time between two offers, as a multiple of what the last one took. */
    private static final double REST = 30;

    private final Run run;
    private final List<Trip> earlier;
    private @Nullable Timetable offered;
    private double due;

    Offers(Run run) {
        this(run, List.of());
    }

    /** Each offer keeps as many of an earlier plan's trips as it can for free. */
    Offers(Run run, List<Trip> earlier) {
        this.run = run;
        this.earlier = earlier.stream().anyMatch(Trip::complete) ? earlier : List.of();
    }

    /** In a repeatable run an offer at a moment chosen by the clock could end the run, so there only {@link #now} offers. */
    @Override
    public void accept(Timetable timetable) {
        if (!run.repeatable() && run.elapsedSeconds() >= due) {
            now(timetable);
        }
    }

    void now(Timetable timetable) {
        if (timetable.offerable() && (offered == null || timetable.beats(offered))) {
            double began = run.elapsedSeconds();
            offered = timetable;
            run.offer((earlier.isEmpty() ? timetable : Search.restore(timetable, earlier)).days());
            due = run.elapsedSeconds() + Math.min(1, REST * (run.elapsedSeconds() - began));
        }
    }
}
