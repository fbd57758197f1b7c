package org.fleetlang.report.digest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Place;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.ShadowPrice;
import org.jspecify.annotations.Nullable;

/** What the day asks of one station. */
public final class StationUse {
    private final Place place;
    private final Profile plugsInUse = new Profile();
    private final Profile powerKw = new Profile();
    private final Map<String, List<ShadowPrice>> shadowPricesByCharger = new LinkedHashMap<>();
    private int charges;
    private double kwh;
    private double cost;
    private double waitingSeconds;

    private StationUse(Place place) {
        this.place = place;
    }

    /** Every station, in the order of the places. */
    static List<StationUse> of(List<Place> places, List<Day> days, List<ShadowPrice> shadowPrices) {
        Map<String, StationUse> stations = new LinkedHashMap<>();
        places.stream()
                .filter(place -> !place.chargers().isEmpty())
                .forEach(place -> stations.put(place.name(), new StationUse(place)));
        for (Day day : days) {
            for (DayTrace.Step step : day.trace().steps()) {
                StationUse station =
                        step.activity() instanceof Activity.Charge charge ? stations.get(charge.at()) : null;
                if (station != null) {
                    station.charge(step);
                }
            }
            for (Step step : day.steps()) {
                StationUse station = step.activity() instanceof Activity.Wait ? stations.get(step.to()) : null;
                if (station != null) {
                    station.waitingSeconds += step.activity().seconds();
                }
            }
        }
        for (ShadowPrice price : shadowPrices) {
            StationUse station = stations.get(price.station());
            if (station != null) {
                station.shadowPricesByCharger
                        .computeIfAbsent(String.valueOf(price.charger()), key -> new ArrayList<>())
                        .add(price);
            }
        }
        return List.copyOf(stations.values());
    }

    private void charge(DayTrace.Step step) {
        Charging.Session session = new Charging.Session(step.flows());
        charges++;
        kwh += session.kwh();
        cost += session.cost();
        plugsInUse.add(step.activity().start(), step.activity().end(), 1);
        step.flows().forEach(flow -> powerKw.add(flow.start(), flow.end(), flow.kw()));
    }

    public Place place() {
        return place;
    }

    /** The plugs of all its chargers, or null where they never run out. */
    public @Nullable Long plugs() {
        return place.chargers().stream().anyMatch(Charger::hasUnlimitedPlugs)
                ? null
                : place.chargers().stream().mapToLong(Charger::plugs).sum();
    }

    public Profile plugsInUse() {
        return plugsInUse;
    }

    public Profile powerKw() {
        return powerKw;
    }

    public int charges() {
        return charges;
    }

    public double kwh() {
        return kwh;
    }

    /** The price of the energy, before weights. */
    public double cost() {
        return cost;
    }

    /** How long trucks stand here without charging, serving or resting. */
    public double waitingSeconds() {
        return waitingSeconds;
    }

    /** Those of the charger at which one more plug is worth most. */
    public List<ShadowPrice> shadowPrices() {
        return shadowPricesByCharger.values().stream()
                .max(Comparator.comparingDouble(StationUse::sum))
                .orElse(List.of());
    }

    /** What one more plug would save over the day, by the shadow prices. */
    public double plugWorth() {
        return sum(shadowPrices());
    }

    /** The shadow prices over time. */
    public Profile plugWorthByStep() {
        Profile profile = new Profile();
        shadowPrices().forEach(price -> profile.add(price.start(), price.end(), price.value()));
        return profile;
    }

    private static double sum(List<ShadowPrice> prices) {
        return prices.stream().mapToDouble(ShadowPrice::value).sum();
    }
}
