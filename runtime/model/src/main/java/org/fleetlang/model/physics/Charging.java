package org.fleetlang.model.physics;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Vehicle;

/**
 * How energy flows from a charger into a vehicle.
 *
 * @param capKw a power that the charge never passes
 */
public record Charging(Vehicle vehicle, Charger charger, double capKw) {
    private static final double HOUR = 3600;
    private static final double NUDGE = 1e-9;

    /** A stretch of constant power and price. */
    public record Flow(double start, double end, double kw, double pricePerKwh) {
        public double kwh() {
            return kw * (end - start) / HOUR;
        }
    }

    /** One charge; its cost is the price of its energy, before weights. */
    public record Session(List<Flow> flows) {
        public double kwh() {
            return flows.stream().mapToDouble(Flow::kwh).sum();
        }

        public double cost() {
            return flows.stream()
                    .mapToDouble(flow -> flow.kwh() * flow.pricePerKwh())
                    .sum();
        }

        /** How long energy flows. */
        public double seconds() {
            return flows.isEmpty()
                    ? 0
                    : flows.get(flows.size() - 1).end() - flows.get(0).start();
        }
    }

    public Charging(Vehicle vehicle, Charger charger) {
        this(vehicle, charger, Double.POSITIVE_INFINITY);
    }

    /** The power with this much in the battery. */
    public double kwAt(double levelKwh) {
        double soc = soc(levelKwh);
        return Math.min(
                capKw, Math.min(vehicle.powerKw().at(soc), charger.powerKw().at(soc)));
    }

    /** The next level above this one at which the power may change, or infinity. */
    public double nextKneeKwh(double levelKwh) {
        double soc = soc(levelKwh);
        return Math.min(vehicle.powerKw().nextStart(soc), charger.powerKw().nextStart(soc)) * vehicle.batteryKwh();
    }

    /** Charges for so long, or until the battery is full. */
    public Session during(double levelKwh, double start, double seconds) {
        return flow(levelKwh, vehicle.highKwh(), start, start + seconds);
    }

    /** Charges until the battery holds that much, or is full. */
    public Session upTo(double levelKwh, double targetKwh, double start) {
        return flow(levelKwh, Math.min(targetKwh, vehicle.highKwh()), start, Double.POSITIVE_INFINITY);
    }

    private Session flow(double levelKwh, double targetKwh, double start, double end) {
        List<Flow> flows = new ArrayList<>();
        double level = levelKwh;
        double time = start;
        while (vehicle.hasBattery()
                && time < end - NUDGE
                && level < targetKwh - NUDGE
                && time - start < Limits.TIME_SECONDS) {
            double kw = kwAt(level);
            double moment = time + Math.max(NUDGE, Math.ulp(time));
            double nextLevel = Math.min(targetKwh, nextKneeKwh(level));
            double reached = time + (nextLevel - level) / kw * HOUR;
            double until = Math.min(reached, Math.min(end, charger.pricePerKwh().nextChange(moment)));
            Flow flow = new Flow(time, until, kw, charger.pricePerKwh().atTime(moment));
            flows.add(flow);
            level = until == reached ? nextLevel : level + flow.kwh();
            time = until;
        }
        return new Session(flows);
    }

    private double soc(double levelKwh) {
        return Math.max(0, levelKwh / vehicle.batteryKwh()) + 1e-12;
    }
}
