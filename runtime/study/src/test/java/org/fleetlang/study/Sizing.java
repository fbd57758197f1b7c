package org.fleetlang.study;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;

/** A study of one truck's battery and its charger's price, whose results can be worked out by hand. */
public final class Sizing {
    private static final double[] BATTERIES = {40, 60, 120};
    private static final double[] PRICES = {0.25, 0.5};

    public static final Grid GRID = new Grid(
            "Sizing",
            List.of(
                    new Axis("Truck.battery", List.of("40 kWh", "60 kWh", "120 kWh")),
                    new Axis("Half.price", List.of("0.25 USD/kWh", "0.5 USD/kWh"))));

    private Sizing() {}

    public static Configuration run(int run) {
        return configuration(BATTERIES[GRID.position(run, 0)], PRICES[GRID.position(run, 1)]);
    }

    /** 100 km with a charger half-way; the order is due on arrival of a truck that does not charge. */
    public static Configuration configuration(double batteryKwh, double price) {
        Vehicle truck = Vehicle.builder("Truck")
                .batteryKwh(batteryKwh)
                .kwhPerKm(1)
                .speedKmh(100)
                .build();
        Problem problem = Problem.builder(ProblemKind.DELIVERY)
                .places(List.of(
                        Place.at("Home", 0, 0),
                        Place.at("Half", 50, 0, Charger.of(1, 80, price)),
                        Place.at("End", 100, 0)))
                .fleets(List.of(
                        Fleet.builder("F", 1, truck, "Home").finish("End").build()))
                .orders(List.of(Order.of("O", 0, null, new Stop("End", new Window(0, 3600), 0))))
                .rates(Rates.NONE.with(CostTerm.DISTANCE, 1).with(CostTerm.LATENESS, 10))
                .build();
        return Configuration.of("sizing", problem, SolverSettings.DEFAULTS.withIterations(20));
    }
}
