package org.fleetlang.solver.bookings.roster;

import java.util.List;
import org.fleetlang.model.Booking;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Reach;
import org.fleetlang.solver.bookings.route.Stops;
import org.fleetlang.solver.spi.Run;

/** Says why each booking of a roster is left out. */
public final class Reasons {
    /** How far past the deadline the reasons may run. */
    private static final double GRACE_SECONDS = 0.25;

    private static final int PLACES_TRIED = 20;

    private final Roster roster;
    private final Instance instance;
    private final Run run;
    private final Reach reach;

    public Reasons(Roster roster, Run run) {
        this.roster = roster;
        this.run = run;
        instance = roster.instance;
        reach = new Reach(instance);
    }

    public void report() {
        for (Roster.Duty duty : roster.snapshot().duties()) {
            Crew crew = duty.route().crew;
            if (crew.begun() && duty.cost() >= roster.penalties.forbidding) {
                run.note(crew.ids.get(0) + " can no longer get to " + crew.fleet.fleet.finish()
                        + " by any way found: it is at "
                        + instance.network.place(crew.place).name() + " at " + Words.clock(crew.ready) + " with "
                        + Words.energy(crew.level)
                        + ", and may charge only after a pickup.");
            }
        }
        double until = run.elapsedSeconds() + run.secondsLeft() + GRACE_SECONDS;
        for (int booking = 0; booking < instance.size && run.elapsedSeconds() < until; booking++) {
            if (roster.vehicleOf(booking) == Roster.NOBODY) {
                run.unserved(reason(booking));
            }
        }
    }

    private Unserved reason(int booking) {
        Booking job = instance.bookings.get(booking);
        List<Integer> candidates = Builder.candidates(roster, booking);
        double least = Double.POSITIVE_INFINITY;
        int tried = 0;
        for (int vehicle : candidates) {
            if (roster.stops(vehicle).length == 0 || tried++ < PLACES_TRIED) {
                roster.draft(vehicle, Stops.with(roster.stops(vehicle), booking));
                least = Math.min(least, roster.probe());
            }
        }
        if (Double.isFinite(least)) {
            return new Unserved(
                    job.name(),
                    least > 0 ? doesNotPay(booking, least) : "it would fit, but the method did not place it",
                    false);
        }
        String obstacle = reach.obstacle(booking);
        if (obstacle != null) {
            return new Unserved(job.name(), "cannot be reached: " + obstacle, reach.isProved());
        }
        String at = job.place() + " at " + Words.clock(job.time());
        String why = candidates.isEmpty()
                ? "none has time for " + at + " beside the bookings that it serves"
                : "those with time for " + at + " lack the charge or the rest for it";
        return new Unserved(job.name(), "no vehicle free: " + why, false);
    }

    private String doesNotPay(int booking, double loss) {
        String currency = instance.problem.currency();
        double revenue = instance.revenue[booking];
        return "does not pay, by " + Words.money(loss, currency) + ": adding it to this plan costs "
                + Words.money(loss + revenue, currency) + " and earns " + Words.money(revenue, currency);
    }
}
