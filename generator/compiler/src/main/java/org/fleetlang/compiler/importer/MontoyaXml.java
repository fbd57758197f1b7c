package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.compiler.importer.Instance.Battery;
import org.fleetlang.compiler.importer.Instance.Objective;
import org.fleetlang.compiler.importer.Instance.Order;
import org.fleetlang.compiler.importer.Instance.Site;
import org.fleetlang.compiler.importer.Instance.Station;
import org.fleetlang.compiler.importer.Instance.Stop;
import org.fleetlang.compiler.importer.Instance.Vehicle;
import org.fleetlang.compiler.importer.Instance.Window;

/** Montoya's VRP-REP files, which measure in km, hours and Wh. */
final class MontoyaXml {
    private static final int FEWEST_DECIMALS = 9;

    private final Map<String, Site> depots = new HashMap<>();
    private final Map<String, Site> customers = new HashMap<>();
    private final List<Station> stations = new ArrayList<>();

    private MontoyaXml() {}

    static Instance read(String text) {
        XmlElement root = XmlElement.parse(text).holding("instance").one("instance");
        return new MontoyaXml().instance(root.holding("info", "network", "fleet", "requests"));
    }

    private Instance instance(XmlElement root) {
        XmlElement profile = root.one("fleet")
                .holding("vehicle_profile")
                .one("vehicle_profile")
                .holding("departure_node", "arrival_node", "max_travel_time", "speed_factor", "custom");
        XmlElement electric =
                profile.one("custom").holding("consumption_rate", "battery_capacity", "charging_functions");
        BigDecimal capacity = electric.value("battery_capacity").positive();
        readNetwork(root.one("network"), new MontoyaCurves(electric.one("charging_functions"), capacity));
        Battery battery = new Battery(
                capacity.movePointLeft(3),
                electric.value("consumption_rate").positive().movePointLeft(3));
        Vehicle vehicle =
                new Vehicle(battery, null, profile.value("speed_factor").positive());
        // Nothing depends on the clock, so a limit on a route's duration is a day of that length.
        Window day = new Window(
                BigDecimal.ZERO,
                Decimals.times60(profile.value("max_travel_time").positive()));
        List<Order> orders = orders(root.one("requests"));
        return new Instance(
                "Montoya, Gu\u00e9ret, Mendoza and Villegas (2017)",
                Objective.DRIVING_AND_CHARGING_TIME,
                vehicle,
                orders.size(),
                depot(profile),
                day,
                stations,
                orders);
    }

    private void readNetwork(XmlElement network, MontoyaCurves curves) {
        network.holding("nodes", "euclidean", "decimals");
        if (!network.all("decimals").isEmpty() && network.value("decimals").whole() < FEWEST_DECIMALS) {
            throw network.value("decimals")
                    .fault("a model does not round distances, so remove it to import them exactly");
        }
        Identifiers ids = new Identifiers();
        for (XmlElement node : network.one("nodes").holding("node").all("node")) {
            String id = ids.claim(node.attribute("id"));
            switch (node.attribute("type").text()) {
                case "0" -> depots.put(id, site("D" + id, node.holding("cx", "cy")));
                case "1" -> customers.put(id, site("C" + id, node.holding("cx", "cy")));
                case "2" ->
                    stations.add(new Station(
                            site("S" + id, node.holding("cx", "cy", "custom")),
                            curves.of(node.one("custom").holding("cs_type").value("cs_type"))));
                default -> throw node.attribute("type").fault("it must be 0 (depot), 1 (customer) or 2 (station)");
            }
        }
    }

    private static Site site(String name, XmlElement node) {
        return new Site(name, node.value("cx").number(), node.value("cy").number());
    }

    private Site depot(XmlElement profile) {
        Field departure = profile.value("departure_node");
        Site depot = depots.get(departure.text());
        if (depot == null) {
            throw departure.fault("it must be the id of a node of type 0");
        }
        if (!profile.value("arrival_node").text().equals(departure.text())) {
            throw profile.value("arrival_node").fault("routes return to the departure node, " + departure.text());
        }
        return depot;
    }

    private List<Order> orders(XmlElement requests) {
        Identifiers ids = new Identifiers();
        List<Order> orders = new ArrayList<>();
        for (XmlElement request : requests.holding("request").all("request")) {
            Site site = customers.get(request.attribute("node").text());
            if (site == null) {
                throw request.attribute("node").fault("it must be the id of a node of type 1");
            }
            BigDecimal hours =
                    request.holding("service_time").value("service_time").notNegative();
            Stop stop = new Stop(site, null, Decimals.times60(hours));
            orders.add(new Order("O" + ids.claim(request.attribute("id")), BigDecimal.ZERO, null, stop));
        }
        if (orders.isEmpty()) {
            throw requests.fault("<requests> needs a <request>");
        }
        return orders;
    }
}
