package org.fleetlang.solver.delivery.instance;

/**
 * One way for one kind of truck to charge: a charger, at full power or held to a share of its site's grid.
 *
 * @param charger its index among the chargers of the site
 * @param capKw the power it is held to, or infinity
 * @param price weighted money per kWh
 */
public record Outlet(Site site, int charger, double capKw, ChargeCurve curve, Daily price) {

    /** What charging from one level to another costs when it starts at {@code time}. */
    public double bill(double from, double to, double time) {
        if (price.isConstant()) {
            return (to - from) * price.at(time);
        }
        double paid = 0;
        double level = from;
        double now = time;
        while (level < to) {
            double until = price.nextChange(now + 1e-7);
            double reached = Math.min(to, curve.levelAfter(level, until - now));
            paid += (reached - level) * price.at(now + 1e-7);
            level = reached;
            now = until;
        }
        return paid;
    }
}
