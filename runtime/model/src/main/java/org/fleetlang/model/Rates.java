package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * What things cost, before weights.
 *
 * @param overnightPerKwh paid on the energy at the start minus the energy at the end, so a surplus is credited
 * @param earlinessPerHour null where starting early is forbidden
 * @param latenessPerHour null where being late is forbidden
 */
public record Rates(
        double perVehicle,
        double distancePerKm,
        double drivingPerHour,
        double laborPerHour,
        double chargingPerHour,
        double overnightPerKwh,
        @Nullable Double earlinessPerHour,
        @Nullable Double latenessPerHour) {
    public static final Rates NONE = new Rates(0, 0, 0, 0, 0, 0, null, null);

    public Rates {
        Require.amount(perVehicle, "costs", "vehicle");
        Require.amount(distancePerKm, "costs", "distance");
        Require.amount(drivingPerHour, "costs", "driving");
        Require.amount(laborPerHour, "costs", "labor");
        Require.amount(chargingPerHour, "costs", "charging");
        Require.amount(overnightPerKwh, "costs", "overnight");
        Require.amount(earlinessPerHour, "costs", "earliness");
        Require.amount(latenessPerHour, "costs", "lateness");
    }

    /** These rates with one replaced, in the unit of its component. Energy and revenue have no rate. */
    public Rates with(CostTerm term, double rate) {
        Require.that(term != CostTerm.ENERGY && term != CostTerm.REVENUE, term.keyword() + " has no rate of its own");
        return new Rates(
                term == CostTerm.VEHICLE ? rate : perVehicle,
                term == CostTerm.DISTANCE ? rate : distancePerKm,
                term == CostTerm.DRIVING ? rate : drivingPerHour,
                term == CostTerm.LABOR ? rate : laborPerHour,
                term == CostTerm.CHARGING ? rate : chargingPerHour,
                term == CostTerm.OVERNIGHT ? rate : overnightPerKwh,
                term == CostTerm.EARLINESS ? Double.valueOf(rate) : earlinessPerHour,
                term == CostTerm.LATENESS ? Double.valueOf(rate) : latenessPerHour);
    }
}
