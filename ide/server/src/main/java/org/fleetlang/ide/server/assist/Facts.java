package org.fleetlang.ide.server.assist;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.compiler.Symbol;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.text.Words;

/** What follows from a declaration: how far a truck gets, and how long it takes to charge. */
record Facts(Problem problem) {
    private static final int MOST_LINES = 4;

    List<String> about(Symbol symbol) {
        String name = symbol.name();
        Stream<String> facts = switch (symbol.kind()) {
            case VEHICLE ->
                vehicles().filter(vehicle -> vehicle.name().equals(name)).flatMap(this::vehicle);
            case FLEET ->
                problem.fleets().stream()
                        .filter(fleet -> fleet.name().equals(name))
                        .flatMap(this::fleet);
            case STATION ->
                problem.places().stream()
                        .filter(place -> place.name().equals(name))
                        .flatMap(this::station);
            default -> Stream.of();
        };
        return facts.toList();
    }

    private Stream<Vehicle> vehicles() {
        return problem.fleets().stream().map(Fleet::vehicle).distinct();
    }

    private Stream<String> vehicle(Vehicle vehicle) {
        if (!vehicle.hasBattery()) {
            return Stream.of("It has no battery and never charges.");
        }
        double usable = vehicle.highKwh() - vehicle.lowKwh();
        Stream<String> charging = problem.places().stream()
                .flatMap(place -> place.chargers().stream())
                .sorted(Comparator.comparingDouble(charger -> -charger.powerKw().max()))
                .map(charger -> "Charges " + charge(vehicle, charger) + " at "
                        + Words.power(charger.powerKw().max()))
                .distinct()
                .limit(MOST_LINES);
        return Stream.concat(
                Stream.of("Range " + range(vehicle, usable) + ", on " + Words.energy(usable) + " usable"), charging);
    }

    private Stream<String> fleet(Fleet fleet) {
        Vehicle vehicle = fleet.vehicle();
        String size = fleet.count() + " \u00d7 " + vehicle.name() + ", from " + fleet.home() + " to " + fleet.finish();
        return !vehicle.hasBattery()
                ? Stream.of(size)
                : Stream.of(
                        size, "Range before the first charge " + range(vehicle, fleet.startKwh() - vehicle.lowKwh()));
    }

    private Stream<String> station(Place station) {
        return station.chargers().stream()
                .flatMap(charger -> Stream.concat(
                        Stream.of(charger(charger)),
                        vehicles()
                                .filter(Vehicle::hasBattery)
                                .limit(MOST_LINES)
                                .map(vehicle -> "  " + vehicle.name() + " charges " + charge(vehicle, charger))));
    }

    private String charger(Charger charger) {
        Curve price = charger.pricePerKwh();
        return (charger.name() == null ? "" : charger.name() + ": ")
                + (charger.hasUnlimitedPlugs() ? "Unlimited plugs" : Words.count(charger.plugs(), "plug"))
                + " of " + Words.power(charger.powerKw().max()) + ", at " + Words.number(price.min(), 4)
                + (price.varies() ? " to " + Words.number(price.max(), 4) : "") + " " + problem.currency() + "/kWh";
    }

    private String range(Vehicle vehicle, double kwh) {
        String empty = Words.distance(kwh / vehicle.kwhPerKm(0), problem.distanceUnit());
        String loaded = Words.distance(kwh / vehicle.kwhPerKm(1), problem.distanceUnit());
        return empty.equals(loaded) ? empty : empty + " empty, " + loaded + " loaded";
    }

    private static String charge(Vehicle vehicle, Charger charger) {
        double seconds = new Charging(vehicle, charger)
                .upTo(vehicle.lowKwh(), vehicle.highKwh(), 0)
                .seconds();
        return "from " + Words.percent(vehicle.socLow()) + " to " + Words.percent(vehicle.socHigh()) + " in "
                + Words.duration(seconds);
    }
}
