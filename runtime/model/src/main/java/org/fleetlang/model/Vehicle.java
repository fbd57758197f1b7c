package org.fleetlang.model;

/**
 * A type of truck.
 *
 * @param batteryKwh 0 for a truck that never charges and uses no energy
 * @param socLow the share of the battery that always stays in it
 * @param powerKw the most it accepts, over its state of charge
 */
public record Vehicle(
        String name,
        double batteryKwh,
        double socLow,
        double socHigh,
        double emptyKwhPerKm,
        double loadedKwhPerKm,
        double payloadKg,
        double speedKmh,
        Curve powerKw) {
    public Vehicle {
        String owner = "vehicle " + name;
        Require.amount(batteryKwh, owner, "battery");
        Require.between(socLow, 0, 1, owner, "the lowest state of charge");
        Require.between(socHigh, socLow, 1, owner, "the highest state of charge");
        Require.amount(emptyKwhPerKm, owner, "consumption");
        Require.amount(loadedKwhPerKm, owner, "consumption");
        Require.positive(payloadKg, owner, "payload");
        Require.positive(speedKmh, owner, "speed");
        Require.power(powerKw, owner);
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return builder(name)
                .batteryKwh(batteryKwh)
                .soc(socLow, socHigh)
                .kwhPerKm(emptyKwhPerKm, loadedKwhPerKm)
                .payloadKg(payloadKg)
                .speedKmh(speedKmh)
                .powerKw(powerKw);
    }

    public boolean hasBattery() {
        return batteryKwh > 0;
    }

    public double lowKwh() {
        return socLow * batteryKwh;
    }

    public double highKwh() {
        return socHigh * batteryKwh;
    }

    /** What it takes from the battery with this share of its payload aboard; a container is a share of 1. */
    public double kwhPerKm(double share) {
        return hasBattery() ? emptyKwhPerKm + (loadedKwhPerKm - emptyKwhPerKm) * share : 0;
    }

    /** Starts from a truck with no battery and no limits. */
    public static final class Builder {
        private final String name;
        private double batteryKwh;
        private double socLow;
        private double socHigh = 1;
        private double emptyKwhPerKm;
        private double loadedKwhPerKm;
        private double payloadKg = Double.POSITIVE_INFINITY;
        private double speedKmh = Double.POSITIVE_INFINITY;
        private Curve powerKw = Curve.constant(Double.POSITIVE_INFINITY);

        private Builder(String name) {
            this.name = name;
        }

        public Builder batteryKwh(double kwh) {
            batteryKwh = kwh;
            return this;
        }

        public Builder soc(double low, double high) {
            socLow = low;
            socHigh = high;
            return this;
        }

        public Builder kwhPerKm(double rate) {
            return kwhPerKm(rate, rate);
        }

        public Builder kwhPerKm(double empty, double loaded) {
            emptyKwhPerKm = empty;
            loadedKwhPerKm = loaded;
            return this;
        }

        public Builder payloadKg(double kg) {
            payloadKg = kg;
            return this;
        }

        public Builder speedKmh(double kmh) {
            speedKmh = kmh;
            return this;
        }

        public Builder powerKw(Curve curve) {
            powerKw = curve;
            return this;
        }

        public Vehicle build() {
            return new Vehicle(
                    name, batteryKwh, socLow, socHigh, emptyKwhPerKm, loadedKwhPerKm, payloadKg, speedKmh, powerKw);
        }
    }
}
