package org.fleetlang.solver.bookings.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.Booking;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Stations;
import org.jspecify.annotations.Nullable;

/** Turns the scheduler's best last segment into activities. */
public final class TimetableWriter {
    private static final double LEAST_KWH = 1e-6;

    /** A step of the day, with the level to have after it. */
    private record Move(@Nullable Object step, double level) {}

    private final Instance instance;
    private final FleetModel fleet;
    private final int[] route;
    private final List<Activity> activities = new ArrayList<>();
    private final List<Stations.Use> uses = new ArrayList<>();
    private int place;
    private double clock;
    private double level;
    private int served;
    private double saved;

    TimetableWriter(Instance instance, Crew crew, int[] route) {
        this.instance = instance;
        this.route = route;
        fleet = crew.fleet;
        place = crew.place;
        clock = crew.ready;
        level = crew.level;
    }

    Timetable write(Segment end) {
        Deque<Move> moves = new ArrayDeque<>();
        double target = end.low();
        for (Segment segment = end; segment != null; segment = segment.parent()) {
            moves.addFirst(new Move(segment.step(), target));
            target = segment.base() + segment.rate() * target;
        }
        for (Move move : moves) {
            if (move.step() instanceof TopUp topUp) {
                topUp(topUp, move.level());
            } else if (move.step() instanceof Scheduler.Driven driven) {
                drive(driven);
            }
        }
        return new Timetable(end.cost() - saved, activities, uses);
    }

    private void topUp(TopUp topUp, double target) {
        if (target - level < LEAST_KWH) {
            return;
        }
        Charging charging = topUp.supply().charging;
        Charging.Session session = charging.upTo(level, target, topUp.start());
        double start = topUp.late() ? Math.max(topUp.start(), topUp.end() - session.seconds()) : topUp.start();
        double end = Math.min(topUp.end(), start + session.seconds());
        session = charging.during(level, start, end - start);
        if (instance.limited.get(place)) {
            session.flows()
                    .forEach(flow ->
                            uses.add(new Stations.Use(place, charging.charger(), flow.start(), flow.end(), flow.kw())));
        }
        append(activities, charge(name(place), charging, start, end, session.kwh()));
        level += session.kwh();
        clock = end;
    }

    public static Activity.Charge charge(String station, Charging charging, double start, double end, double kwh) {
        Double kw = Double.isFinite(charging.capKw()) ? charging.capKw() : null;
        return new Activity.Charge(station, start, end, kwh, charging.charger().name(), kw);
    }

    /** A charge that runs on across a change of price is one activity. */
    public static void append(List<? super Activity.Charge> activities, Activity.Charge charge) {
        int last = activities.size() - 1;
        if (last >= 0
                && activities.get(last) instanceof Activity.Charge before
                && charge.start() - before.end() < Instance.SLACK_SECONDS
                && Objects.equals(before.charger(), charge.charger())
                && Objects.equals(before.kw(), charge.kw())) {
            activities.set(
                    last,
                    new Activity.Charge(
                            charge.at(),
                            before.start(),
                            charge.end(),
                            before.kwh() + charge.kwh(),
                            charge.charger(),
                            charge.kw()));
        } else {
            activities.add(charge);
        }
    }

    private void drive(Scheduler.Driven driven) {
        Journey journey = earlierIfNoDearer(driven);
        double delay = driven.slides() ? Math.max(0, clock - journey.departure()) : 0;
        List<Link> links = journey.way().links();
        for (int k = 0; k < links.size(); k++) {
            Link link = links.get(k);
            double start = journey.starts().get(k) + delay;
            noteRest(link.from(), start);
            clock = start + link.seconds(start, journey.way().speedKmh());
            activities.add(new Activity.Drive(name(link.from()), name(link.to()), start, clock, null));
        }
        level -= journey.way().km() * fleet.kwhPerKm;
        place = driven.leg().to();
        if (!driven.leg().closes()) {
            Booking booking = instance.bookings.get(route[served++]);
            noteRest(place, booking.time());
            activities.add(new Activity.Pickup(booking.place(), booking.name(), booking.time(), booking.time()));
            clock = booking.time();
        }
    }

    /** Labels the wait until then as a rest, if it is long enough to be one. */
    private void noteRest(int where, double until) {
        if (!activities.isEmpty()
                && until > clock
                && fleet.rests.stream().anyMatch(rule -> until - clock >= rule.seconds() - Instance.SLACK_SECONDS)) {
            activities.add(new Activity.Rest(name(where), clock, until));
        }
    }

    /** Waiting at the next pickup is safer than arriving at the last second, and in traffic it may be cheaper. */
    private Journey earlierIfNoDearer(Scheduler.Driven driven) {
        Journey planned = driven.journey();
        Leg leg = driven.leg();
        if (leg.opens() || driven.slides() || !fleet.rests.isEmpty() || clock >= planned.departure()) {
            return planned;
        }
        Journey early = Journey.of(fleet, planned.way(), clock, planned.fatigue());
        if (early == null || cost(leg, early) > cost(leg, planned) + 1e-9) {
            return planned;
        }
        saved += cost(leg, planned) - cost(leg, early);
        return early;
    }

    private double cost(Leg leg, Journey journey) {
        return journey.cost(fleet.prices) + (leg.closes() ? fleet.endCost(leg.ready(), journey.arrival()) : 0);
    }

    private String name(int where) {
        return instance.network.place(where).name();
    }
}
