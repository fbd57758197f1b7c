package org.fleetlang.solver.delivery.milp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Stop;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;

/**
 * Tries every day made of whole minutes, whole kWh and single roads, for models whose figures are all whole and whose
 * plugs are unlimited. Each such day is a real one, so the result is never below the optimum.
 */
final class BruteForce {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Orders are bits: those still to pick up, and those aboard. */
    private record State(
            int minute,
            int place,
            int kwh,
            int waiting,
            int aboard,
            int driven,
            int paused,
            boolean left,
            boolean justCharged) {
        State after(int minutes, int newKwh, int newWaiting, int newAboard, boolean charged, int rest) {
            return new State(
                    minute + minutes,
                    place,
                    newKwh,
                    newWaiting,
                    newAboard,
                    driven,
                    Math.min(rest, paused + minutes),
                    left,
                    charged);
        }
    }

    private final Problem problem;
    private final Network network;
    private final Fleet fleet;
    private final Rates rates;
    private final int restMinutes;
    private final double mostDriving;
    private final Map<State, Double> known = new HashMap<>();

    private BruteForce(Problem problem, Fleet fleet) {
        this.problem = problem;
        this.fleet = fleet;
        network = new Network(problem);
        rates = problem.ratesOf(fleet);
        RestRule.Every rule = fleet.rests().isEmpty()
                ? new RestRule.Every(0, NONE)
                : (RestRule.Every) fleet.rests().get(0);
        restMinutes = minutes(rule.seconds());
        mostDriving = rule.drivingSeconds() / 60;
    }

    static double cheapest(Problem problem) {
        int sets = 1 << problem.orders().size();
        double[] best =
                IntStream.range(0, sets).mapToDouble(set -> set == 0 ? 0 : NONE).toArray();
        for (Fleet fleet : problem.fleets()) {
            double[] day = IntStream.range(0, sets)
                    .mapToDouble(new BruteForce(problem, fleet)::day)
                    .toArray();
            for (int vehicle = 0; vehicle < fleet.count(); vehicle++) {
                double[] before = best.clone();
                for (int set = 0; set < sets; set++) {
                    for (int own = 0; own < sets; own++) {
                        if ((own & ~set) == 0) {
                            best[set] = Math.min(best[set], before[set & ~own] + day[own]);
                        }
                    }
                }
            }
        }
        return IntStream.range(0, sets)
                .mapToDouble(set -> best[set] - revenue(problem, set))
                .min()
                .orElseThrow();
    }

    private static double revenue(Problem problem, int served) {
        double revenue = 0;
        for (int i = 0; i < problem.orders().size(); i++) {
            Double own = problem.orders().get(i).revenue();
            revenue += has(served, i) ? Objects.requireNonNullElse(own, 0.0) : own == null ? -NONE : 0;
        }
        return revenue;
    }

    private double day(int orders) {
        int aboard = orders & matching(order -> order.pickup() == null);
        double best = NONE;
        for (int minute = minutes(fleet.depart().from()); minute <= minutes(fleet.latest()); minute++) {
            int kwh = (int) Math.round(fleet.startKwh());
            best = Math.min(
                    best,
                    onward(new State(
                            minute, network.index(fleet.home()), kwh, orders & ~aboard, aboard, 0, 0, false, false)));
        }
        return best + rates.perVehicle();
    }

    private double onward(State state) {
        if (state.minute() > minutes(fleet.latest())
                || kg(state) > fleet.vehicle().payloadKg()) {
            return NONE;
        }
        Double best = known.get(state);
        if (best == null) {
            State waited =
                    state.after(1, state.kwh(), state.waiting(), state.aboard(), state.justCharged(), restMinutes);
            best = DoubleStream.of(finish(state), step(state, waited), drive(state), serve(state), charge(state))
                    .min()
                    .orElseThrow();
            known.put(state, best);
        }
        return best;
    }

    private double step(State from, State to) {
        return rates.laborPerHour() / 60 * (to.minute() - from.minute()) + onward(to);
    }

    private double finish(State state) {
        boolean done = state.waiting() == 0 && (state.aboard() & matching(order -> order.deliver() != null)) == 0;
        if (!done
                || state.justCharged()
                || state.place() != network.index(fleet.finish())
                || state.kwh() < fleet.reserveKwh() - 1e-9) {
            return NONE;
        }
        return penalty(state.minute() - fleet.due() / 60, rates.latenessPerHour())
                + rates.overnightPerKwh() * (fleet.startKwh() - state.kwh());
    }

    private double kg(State state) {
        return IntStream.range(0, problem.orders().size())
                .filter(i -> has(state.aboard(), i))
                .mapToDouble(i -> problem.orders().get(i).weightKg())
                .sum();
    }

    private double drive(State state) {
        if (!state.left() && state.minute() * 60 > fleet.depart().until()) {
            return NONE;
        }
        double best = NONE;
        for (Link link : network.linksFrom(state.place())) {
            int minutes = minutes(link.leastSeconds(fleet.vehicle().speedKmh()));
            int kwh = state.kwh()
                    - (int) Math.round(link.km()
                            * fleet.vehicle()
                                    .kwhPerKm(kg(state) / fleet.vehicle().payloadKg()));
            int driven = minutes + (state.paused() >= restMinutes ? 0 : state.driven());
            if (kwh >= fleet.vehicle().lowKwh() - 1e-9 && driven <= mostDriving) {
                State there = new State(
                        state.minute() + minutes,
                        link.to(),
                        kwh,
                        state.waiting(),
                        state.aboard(),
                        restMinutes == 0 ? 0 : driven,
                        0,
                        true,
                        false);
                best = Math.min(
                        best,
                        rates.distancePerKm() * link.km() + rates.drivingPerHour() / 60 * minutes + step(state, there));
            }
        }
        return best;
    }

    private double serve(State state) {
        double best = NONE;
        for (int i = 0; i < problem.orders().size(); i++) {
            Order order = problem.orders().get(i);
            Stop stop = has(state.waiting(), i) ? order.pickup() : has(state.aboard(), i) ? order.deliver() : null;
            if (stop != null && network.index(stop.place()) == state.place()) {
                State served = state.after(
                        minutes(stop.serviceSeconds()),
                        state.kwh(),
                        state.waiting() & ~(1 << i),
                        state.aboard() ^ (1 << i),
                        false,
                        restMinutes);
                best = Math.min(
                        best,
                        step(state, served)
                                + penalty(stop.window().from() / 60 - state.minute(), rates.earlinessPerHour())
                                + penalty(state.minute() - stop.window().until() / 60, rates.latenessPerHour()));
            }
        }
        return best;
    }

    private double charge(State state) {
        int full = (int) Math.round(fleet.vehicle().highKwh());
        Place place = network.place(state.place());
        double best = NONE;
        for (Charger charger : state.kwh() < full ? place.chargers() : List.<Charger>of()) {
            int target = problem.fullRecharge() ? full : state.kwh() + 1;
            double start = state.minute() * 60.0;
            Charging.Session session = new Charging(fleet.vehicle(), charger).upTo(state.kwh(), target, start);
            int minutes = minutes(session.seconds());
            boolean open = problem.disruptions().closures().stream()
                    .noneMatch(closure -> closure.station().equals(place.name())
                            && start < closure.during().until()
                            && start + minutes * 60 > closure.during().from());
            if (open) {
                State charged = state.after(minutes, target, state.waiting(), state.aboard(), true, restMinutes);
                best = Math.min(best, session.cost() + rates.chargingPerHour() / 60 * minutes + step(state, charged));
            }
        }
        return best;
    }

    private static double penalty(double minutes, Double perHour) {
        return minutes <= 0 ? 0 : perHour == null ? NONE : minutes * perHour / 60;
    }

    private int matching(Predicate<Order> test) {
        return IntStream.range(0, problem.orders().size())
                .filter(i -> test.test(problem.orders().get(i)))
                .map(i -> 1 << i)
                .sum();
    }

    private static boolean has(int set, int order) {
        return (set >> order & 1) == 1;
    }

    private static int minutes(double seconds) {
        return (int) Math.round(seconds / 60);
    }
}
