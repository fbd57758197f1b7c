package org.fleetlang.solver.bookings;

import java.util.List;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.spi.Run;

/** The best roster so far, and its way to the run. */
final class Incumbent {
    private static final double SECONDS_BETWEEN_OFFERS = 0.5;

    private final Roster roster;
    private final Run run;
    private final Days days;
    private Roster.Snapshot best;
    private boolean published;
    private double publishedAt;

    Incumbent(Roster roster, Run run) {
        this.roster = roster;
        this.run = run;
        days = new Days(roster, run.start());
        best = roster.snapshot();
    }

    /** With penalties. */
    double total() {
        return best.total();
    }

    List<Route> routes() {
        return best.duties().stream().map(Roster.Duty::route).toList();
    }

    /** Keeps the roster as it stands if it is better. */
    void consider() {
        if (roster.total() < best.total() - 1e-6) {
            best = roster.snapshot();
            published = false;
        }
    }

    void restore() {
        roster.restore(best);
    }

    void publish() {
        if (!published) {
            published = true;
            List<VehicleDay> plan = days.of(best);
            if (plan != null) {
                run.offer(plan);
            }
            publishedAt = run.elapsedSeconds();
        }
    }

    void publishNowAndThen() {
        if (!run.repeatable() && run.elapsedSeconds() > publishedAt + SECONDS_BETWEEN_OFFERS) {
            publish();
        }
    }
}
