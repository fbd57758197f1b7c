package org.fleetlang.compiler.importer;

import static org.fleetlang.compiler.importer.Decimals.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.compiler.importer.Instance.Order;
import org.fleetlang.compiler.importer.Instance.PowerStep;
import org.fleetlang.compiler.importer.Instance.Site;
import org.fleetlang.compiler.importer.Instance.Station;
import org.fleetlang.compiler.importer.Instance.Stop;
import org.fleetlang.compiler.importer.Instance.Vehicle;

/** Writes an instance as a model. */
final class ModelText {
    private final Instance instance;
    private final List<Site> places;
    private final Set<String> names = new HashSet<>();
    private final StringBuilder out = new StringBuilder();

    private ModelText(Instance instance) {
        this.instance = instance;
        Stream<Site> customers = instance.orders().stream()
                .flatMap(order -> Stream.concat(Stream.ofNullable(order.pickup()), Stream.of(order.delivery())))
                .map(Stop::site);
        places =
                Stream.concat(Stream.of(instance.depot()), customers).distinct().toList();
        places.forEach(site -> names.add(site.name()));
        instance.stations().forEach(station -> names.add(station.site().name()));
    }

    static String of(Instance instance, String fileName) {
        return new ModelText(instance).write(fileName);
    }

    private String write(String fileName) {
        paragraph(List.of("// " + BadInput.printable(fileName) + ", in the format of " + instance.source() + "."));
        paragraph(List.of(
                instance.vehicle().battery() == null ? "problem delivery" : "problem delivery { recharge partial }"));
        String type = unusedName("Truck");
        paragraph(List.of(vehicle(type, instance.vehicle())));
        paragraph(List.of(fleet(type)));
        paragraph(costs());
        paragraph(instance.stations().stream().map(ModelText::station).toList());
        paragraph(places.stream().map(site -> "place " + site(site)).toList());
        paragraph(instance.orders().stream().map(this::order).toList());
        return out.toString();
    }

    private void paragraph(List<String> lines) {
        if (!out.isEmpty() && !lines.isEmpty()) {
            out.append('\n');
        }
        lines.forEach(line -> out.append(line).append('\n'));
    }

    private static String vehicle(String type, Vehicle vehicle) {
        List<String> properties = new ArrayList<>();
        if (vehicle.battery() != null) {
            properties.add("battery " + plain(vehicle.battery().kwh()) + " kWh");
            properties.add("consumption " + plain(vehicle.battery().kwhPerKm()) + " kWh/km");
        }
        if (vehicle.payload() != null) {
            properties.add("payload " + plain(vehicle.payload()) + " kg");
        }
        properties.add("speed " + plain(vehicle.kmPerHour()) + " km/h");
        return "vehicle " + type + " " + block(properties);
    }

    private String fleet(String type) {
        return "fleet " + unusedName("Trucks") + " "
                + block(List.of(
                        "vehicles " + instance.vehicles() + " " + type,
                        "home " + spell(instance.depot().name()),
                        "depart " + plain(instance.day().opens()) + " min",
                        "latest " + plain(instance.day().closes()) + " min"));
    }

    private List<String> costs() {
        return switch (instance.objective()) {
            case VEHICLES_THEN_DISTANCE ->
                List.of(
                        "// Fewest vehicles first, then least distance.",
                        "costs { vehicle 100000 USD, distance 1 USD/km }");
            case DRIVING_AND_CHARGING_TIME ->
                List.of("// Least time spent driving and charging.", "costs { driving 100 USD/h, charging 100 USD/h }");
        };
    }

    private static String station(Station station) {
        List<PowerStep> steps = station.power();
        String power = steps.size() == 1
                ? plain(steps.get(0).kw()) + " kW"
                : steps.stream()
                        .map(step -> plain(step.kw()) + " kW from " + plain(step.fromPercent()) + " %")
                        .collect(Collectors.joining(", ", "{ ", " }"));
        return "station " + site(station.site()) + " { power " + power + " }";
    }

    private String order(Order order) {
        List<String> properties = new ArrayList<>();
        if (order.weight().signum() > 0) {
            properties.add("weight " + plain(order.weight()) + " kg");
        }
        if (order.pickup() != null) {
            properties.add("pickup " + stop(order.pickup()));
        }
        properties.add("deliver " + stop(order.delivery()));
        return "order " + unusedName(order.name()) + " " + block(properties);
    }

    private static String stop(Stop stop) {
        String window = stop.window() == null
                ? ""
                : " during " + plain(stop.window().opens()) + " min .. "
                        + plain(stop.window().closes()) + " min";
        String service = stop.service().signum() == 0 ? "" : " for " + plain(stop.service()) + " min";
        return spell(stop.site().name()) + window + service;
    }

    private static String site(Site site) {
        return spell(site.name()) + " at (" + plain(site.x()) + " km, " + plain(site.y()) + " km)";
    }

    private static String block(List<String> properties) {
        return "{ " + String.join(", ", properties) + " }";
    }

    /** The file's own ids are kept, so it is the names made up here that give way. */
    private String unusedName(String wanted) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        return spell(name);
    }

    private static String spell(String name) {
        return name.matches("[A-Z][A-Za-z0-9_]*") ? name : '"' + name + '"';
    }
}
