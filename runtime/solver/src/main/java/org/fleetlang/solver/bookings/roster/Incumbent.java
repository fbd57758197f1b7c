package org.fleetlang.solver.bookings.roster;

import java.util.List;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.spi.Run;

/** The best roster so far, and its way to the run. */
public final class Incumbent {
    private static final double SECONDS_BETWEEN_OFFERS = 0.5;
    /** An offer that takes longer than this needs time kept back for it. */
    private static final double SLOW_SECONDS = 0.1;

    private final Roster roster;
    private final Effort effort;
    private final Run run;
    private final Days days;
    private Roster.Snapshot best;
    private boolean published;
    private double nextOffer = SECONDS_BETWEEN_OFFERS;

    public Incumbent(Roster roster, Effort effort) {
        this.roster = roster;
        this.effort = effort;
        run = effort.run;
        days = new Days(roster, run.start());
        best = roster.snapshot();
    }

    /** With penalties. */
    public double total() {
        return best.total();
    }

    public List<Route> routes() {
        return best.duties().stream().map(Roster.Duty::route).toList();
    }

    /** Keeps the roster as it stands if it is better. */
    public void consider() {
        if (roster.total() < best.total() - 1e-6) {
            best = roster.snapshot();
            published = false;
        }
    }

    public void restore() {
        roster.restore(best);
    }

    public void publish() {
        if (!published) {
            published = true;
            double began = run.elapsedSeconds();
            List<VehicleDay> plan = days.of(best);
            if (plan != null) {
                run.offer(plan);
            }
            double took = run.elapsedSeconds() - began;
            nextOffer = began + Math.max(SECONDS_BETWEEN_OFFERS, 8 * took);
            effort.reserve(took > SLOW_SECONDS ? 2 * took : 0);
        }
    }

    public void publishNowAndThen() {
        if (!run.repeatable() && run.elapsedSeconds() > nextOffer) {
            publish();
        }
    }
}
