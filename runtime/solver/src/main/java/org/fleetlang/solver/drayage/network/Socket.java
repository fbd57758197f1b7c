package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Place;
import org.fleetlang.model.Vehicle;

/** An outlet as one fleet sees it: its curve, and the powers among which the planner chooses. */
public final class Socket {
    private static final int MOST_SHARERS = 4;

    private final Outlet outlet;
    private final ChargeCurve curve;
    private final double gridKw;
    private final double[] caps;

    Socket(Outlet outlet, Place station, Vehicle vehicle, Clock clock) {
        this.outlet = outlet;
        curve = new ChargeCurve(vehicle, outlet.charger(), clock.stepHours());
        gridKw = station.gridKw();
        caps = station.hasGridCap() ? capsUnderGrid(station) : new double[] {Double.POSITIVE_INFINITY};
    }

    /** Full power, half of it, what others at full power leave over, and even shares of the cap. */
    private double[] capsUnderGrid(Place station) {
        double most = mostKw();
        long plugs = station.chargers().stream().mapToLong(Charger::plugs).sum();
        long atFullPower = (long) (gridKw / most);
        List<Double> powers = new ArrayList<>(List.of(most, most / 2));
        if (atFullPower < plugs) {
            powers.add(gridKw - atFullPower * most);
        }
        for (long sharers = atFullPower + 1; sharers <= Math.min(plugs, atFullPower + MOST_SHARERS); sharers++) {
            powers.add(gridKw / sharers);
        }
        return powers.stream()
                .filter(kw -> kw > most / 20)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(kw -> kw >= curve.highestKw() ? Double.POSITIVE_INFINITY : kw)
                .toArray();
    }

    public Outlet outlet() {
        return outlet;
    }

    public ChargeCurve curve() {
        return curve;
    }

    public boolean underGrid() {
        return Double.isFinite(gridKw);
    }

    /** The most that one truck can draw here. */
    public double mostKw() {
        return Math.min(gridKw, curve.highestKw());
    }

    public int powers() {
        return caps.length;
    }

    /** The cap of one of the powers, the highest first; infinity for full power. */
    public double capKw(int power) {
        return caps[power];
    }
}
