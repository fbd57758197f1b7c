package org.fleetlang.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A whole planning problem, with units resolved. Its parts refer to places and fleets by name.
 *
 * @param stepSeconds the time grid of drayage; 0 for the other kinds
 * @param platoon null where trucks drive alone
 * @param fullRecharge whether every charge must fill the battery
 * @param chargeAnywhere whether vehicles on bookings may charge at any station
 * @param weights a factor for each cost term; a missing one is 1
 */
public record Problem(
        ProblemKind kind,
        double stepSeconds,
        @Nullable Platoon platoon,
        boolean fullRecharge,
        boolean chargeAnywhere,
        Travel travel,
        List<Place> places,
        List<Fleet> fleets,
        List<Load> loads,
        List<Order> orders,
        List<Booking> bookings,
        Rates rates,
        Map<CostTerm, Double> weights,
        Disruptions disruptions,
        String currency,
        DistanceUnit distanceUnit) {
    public Problem {
        places = List.copyOf(places);
        fleets = List.copyOf(fleets);
        loads = List.copyOf(loads);
        orders = List.copyOf(orders);
        bookings = List.copyOf(bookings);
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        weights.forEach((term, factor) -> Require.amount(Objects.requireNonNull(factor), "weights", term.keyword()));
        Require.amount(stepSeconds, "problem", "step");
        Require.that(
                (kind == ProblemKind.DRAYAGE) == (stepSeconds > 0),
                "drayage needs a step, and no other problem takes one");
        Require.that(
                (kind == ProblemKind.CORRIDOR) != travel.route().isEmpty(),
                "a corridor needs a route, and no other problem takes one");
        Require.that(kind == ProblemKind.CORRIDOR || platoon == null, "only a corridor has platoons");
        Require.that(kind == ProblemKind.DRAYAGE || loads.isEmpty(), "only drayage has loads");
        Require.that(kind == ProblemKind.DELIVERY || orders.isEmpty(), "only delivery has orders");
        Require.that(kind == ProblemKind.BOOKINGS || bookings.isEmpty(), "only a bookings problem has bookings");
        new References(places, fleets, travel).check(loads, orders, bookings, disruptions);
    }

    public static Builder builder(ProblemKind kind) {
        return new Builder(kind);
    }

    public Builder toBuilder() {
        return builder(kind)
                .stepSeconds(stepSeconds)
                .platoon(platoon)
                .fullRecharge(fullRecharge)
                .chargeAnywhere(chargeAnywhere)
                .travel(travel)
                .places(places)
                .fleets(fleets)
                .loads(loads)
                .orders(orders)
                .bookings(bookings)
                .rates(rates)
                .weights(weights)
                .disruptions(disruptions)
                .currency(currency)
                .distanceUnit(distanceUnit);
    }

    /** The loads, orders or bookings, whichever this kind has. */
    public List<? extends Job> jobs() {
        return kind == ProblemKind.DRAYAGE ? loads : kind == ProblemKind.DELIVERY ? orders : bookings;
    }

    public double weight(CostTerm term) {
        return weights.getOrDefault(term, 1.0);
    }

    /** The rates that apply to a fleet, before weights. */
    public Rates ratesOf(Fleet fleet) {
        return fleet.rates() == null ? rates : fleet.rates();
    }

    /** A duration or time rounded up to the step grid, where there is one. */
    public double wholeSteps(double seconds) {
        return stepSeconds == 0 ? seconds : Math.max(0, Math.ceil(seconds / stepSeconds - 1e-9)) * stepSeconds;
    }

    /** Starts from an empty problem in USD and km, with travel in straight lines. */
    public static final class Builder {
        private final ProblemKind kind;
        private double stepSeconds;
        private @Nullable Platoon platoon;
        private boolean fullRecharge;
        private boolean chargeAnywhere;
        private Travel travel = Travel.STRAIGHT_LINES;
        private List<Place> places = List.of();
        private List<Fleet> fleets = List.of();
        private List<Load> loads = List.of();
        private List<Order> orders = List.of();
        private List<Booking> bookings = List.of();
        private Rates rates = Rates.NONE;
        private Map<CostTerm, Double> weights = Map.of();
        private Disruptions disruptions = Disruptions.NONE;
        private String currency = "USD";
        private DistanceUnit distanceUnit = DistanceUnit.KM;

        private Builder(ProblemKind kind) {
            this.kind = kind;
        }

        public Builder stepSeconds(double value) {
            stepSeconds = value;
            return this;
        }

        public Builder platoon(@Nullable Platoon value) {
            platoon = value;
            return this;
        }

        public Builder fullRecharge(boolean value) {
            fullRecharge = value;
            return this;
        }

        public Builder chargeAnywhere(boolean value) {
            chargeAnywhere = value;
            return this;
        }

        public Builder travel(Travel value) {
            travel = value;
            return this;
        }

        public Builder places(List<Place> value) {
            places = value;
            return this;
        }

        public Builder fleets(List<Fleet> value) {
            fleets = value;
            return this;
        }

        public Builder loads(List<Load> value) {
            loads = value;
            return this;
        }

        public Builder orders(List<Order> value) {
            orders = value;
            return this;
        }

        public Builder bookings(List<Booking> value) {
            bookings = value;
            return this;
        }

        public Builder rates(Rates value) {
            rates = value;
            return this;
        }

        public Builder weights(Map<CostTerm, Double> value) {
            weights = value;
            return this;
        }

        public Builder disruptions(Disruptions value) {
            disruptions = value;
            return this;
        }

        public Builder currency(String value) {
            currency = value;
            return this;
        }

        public Builder distanceUnit(DistanceUnit value) {
            distanceUnit = value;
            return this;
        }

        public Problem build() {
            return new Problem(
                    kind,
                    stepSeconds,
                    platoon,
                    fullRecharge,
                    chargeAnywhere,
                    travel,
                    places,
                    fleets,
                    loads,
                    orders,
                    bookings,
                    rates,
                    weights,
                    disruptions,
                    currency,
                    distanceUnit);
        }
    }
}
