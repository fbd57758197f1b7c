package org.fleetlang.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Identical vehicles with a common home and working day.
 *
 * @param depart nothing starts before it, and the first drive starts inside it
 * @param due hard unless lateness has a rate
 * @param latest always hard
 * @param rates all of this fleet's rates, those it takes from the problem included; null where it has none of its own
 */
public record Fleet(
        String name,
        int count,
        Vehicle vehicle,
        String home,
        String finish,
        double startSoc,
        double reserveSoc,
        Window depart,
        double due,
        double latest,
        List<RestRule> rests,
        @Nullable Rates rates) {
    public Fleet {
        String owner = "fleet " + name;
        rests = List.copyOf(rests);
        Require.notNegative(count, owner, "the number of vehicles");
        Require.between(startSoc, vehicle.socLow(), vehicle.socHigh(), owner, "the state of charge at the start");
        Require.between(reserveSoc, 0, vehicle.socHigh(), owner, "reserve");
        Require.notNegative(due, owner, "due");
        Require.notNegative(latest, owner, "latest");
    }

    public static Builder builder(String name, int count, Vehicle vehicle, String home) {
        return new Builder(name, count, vehicle, home);
    }

    public Builder toBuilder() {
        Builder builder = builder(name, count, vehicle, home)
                .finish(finish)
                .startSoc(startSoc)
                .reserveSoc(reserveSoc)
                .depart(depart)
                .due(due)
                .latest(latest)
                .rates(rates);
        return builder.rests(rests);
    }

    /** The id in a plan of the vehicle with this index, counted from 0: Linehaul-1 for the first. */
    public String vehicleId(int index) {
        return name + "-" + (index + 1);
    }

    public double startKwh() {
        return startSoc * vehicle.batteryKwh();
    }

    /** The least energy with which a day may end. */
    public double reserveKwh() {
        return Math.max(reserveSoc, vehicle.socLow()) * vehicle.batteryKwh();
    }

    /** Starts from a fleet that leaves full, at any time, and comes home. */
    public static final class Builder {
        private final String name;
        private final String home;
        private int count;
        private Vehicle vehicle;
        private String finish;
        private double startSoc;
        private double reserveSoc;
        private Window depart = Window.ALWAYS;
        private double due = Double.POSITIVE_INFINITY;
        private double latest = Double.POSITIVE_INFINITY;
        private List<RestRule> rests = List.of();
        private @Nullable Rates rates;

        private Builder(String name, int count, Vehicle vehicle, String home) {
            this.name = name;
            this.count = count;
            this.vehicle = vehicle;
            this.home = home;
            finish = home;
            startSoc = vehicle.socHigh();
            reserveSoc = vehicle.socLow();
        }

        public Builder count(int vehicles) {
            count = vehicles;
            return this;
        }

        public Builder vehicle(Vehicle type) {
            vehicle = type;
            return this;
        }

        public Builder finish(String place) {
            finish = place;
            return this;
        }

        public Builder startSoc(double share) {
            startSoc = share;
            return this;
        }

        public Builder reserveSoc(double share) {
            reserveSoc = share;
            return this;
        }

        public Builder depart(Window window) {
            depart = window;
            return this;
        }

        public Builder due(double time) {
            due = time;
            return this;
        }

        public Builder latest(double time) {
            latest = time;
            return this;
        }

        public Builder rests(List<RestRule> rules) {
            rests = rules;
            return this;
        }

        public Builder rates(@Nullable Rates own) {
            rates = own;
            return this;
        }

        public Fleet build() {
            return new Fleet(
                    name, count, vehicle, home, finish, startSoc, reserveSoc, depart, due, latest, rests, rates);
        }
    }
}
