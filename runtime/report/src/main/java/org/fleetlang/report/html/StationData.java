package org.fleetlang.report.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Place;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Profile;
import org.fleetlang.report.digest.Rounded;
import org.fleetlang.report.digest.StationUse;

/** The stations' part of the page's data, cut to the hours that the page shows. */
record StationData(Digest digest, MapData map, double start, double end) {

    /** Adds the stations that are used or waited at, or would be with one more plug; along the route, or the busiest first. */
    void addTo(ArrayNode stations) {
        boolean alongRoute = !digest.problem().travel().route().isEmpty();
        digest.stations().stream()
                .filter(station -> station.charges() > 0
                        || station.plugWorth() > 0
                        || (alongRoute && station.waitingSeconds() > 0))
                .sorted(Comparator.comparingDouble(
                        station -> alongRoute ? map.index(station.place().name()) : -station.kwh()))
                .forEach(station -> add(stations.addObject(), station));
    }

    private void add(ObjectNode node, StationUse station) {
        Place place = station.place();
        node.put("name", place.name()).put("place", map.index(place.name())).put("brief", brief(station));
        if (station.plugs() != null) {
            node.put("plugs", station.plugs());
        }
        if (place.hasGridCap()) {
            node.put("grid", place.gridKw());
        }
        addLevels(node.putArray("inUse"), station.plugsInUse());
        addLevels(node.putArray("power"), station.powerKw());
        addLevels(node.putArray("shadow"), station.plugWorth() > 0 ? station.plugWorthByStep() : new Profile());
        ArrayNode tariffs = node.putArray("tariffs");
        for (Charger charger : place.chargers()) {
            addPrices(
                    tariffs.addObject()
                            .put("name", charger.name() == null ? "Price" : charger.name())
                            .putArray("prices"),
                    charger.pricePerKwh());
        }
        ArrayNode closed = node.putArray("closed");
        for (Closure closure : digest.problem().disruptions().closures()) {
            if (closure.station().equals(place.name())
                    && closure.during().from() < end
                    && closure.during().until() > start) {
                closed.addArray()
                        .add(shown(closure.during().from()))
                        .add(shown(closure.during().until()));
            }
        }
    }

    private String brief(StationUse station) {
        String waiting =
                station.waitingSeconds() == 0 ? "" : "; " + Rounded.duration(station.waitingSeconds()) + " of waiting";
        return Words.count(station.charges(), "charge") + ", " + Words.energy(station.kwh()) + ", "
                + digest.money(station.cost()) + waiting;
    }

    private void addLevels(ArrayNode points, Profile profile) {
        profile.levels().forEach(level -> PageData.addPoint(points, shown(level.time()), level.value()));
    }

    private void addPrices(ArrayNode points, Curve prices) {
        for (double time = start; time < end; time = prices.nextChange(time + 1e-6)) {
            PageData.addPoint(points, time, prices.atTime(time + 1e-6));
        }
    }

    private double shown(double time) {
        return Math.max(start, Math.min(end, time));
    }
}
