package org.fleetlang.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place; with chargers, a station.
 *
 * @param gridKw the most that all its chargers draw together
 */
public record Place(String name, @Nullable Position position, List<Charger> chargers, double gridKw) {
    public Place {
        chargers = List.copyOf(chargers);
        Require.positive(gridKw, "station " + name, "grid");
        Require.that(
                chargers.size() < 2
                        || chargers.stream()
                                        .map(Charger::name)
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                == chargers.size(),
                "station " + name + ": each of several chargers needs a name of its own");
    }

    public static Place of(String name, Charger... chargers) {
        return new Place(name, null, List.of(chargers), Double.POSITIVE_INFINITY);
    }

    public static Place at(String name, double xKm, double yKm, Charger... chargers) {
        return new Place(name, new Position.Plane(xKm, yKm), List.of(chargers), Double.POSITIVE_INFINITY);
    }

    public Place withGridKw(double kw) {
        return new Place(name, position, chargers, kw);
    }

    public boolean hasGridCap() {
        return Double.isFinite(gridKw);
    }

    /** The charger that a plan means by this name, or null. A single charger needs no name. */
    public @Nullable Charger charger(@Nullable String chargerName) {
        for (Charger charger : chargers) {
            if (Objects.equals(charger.name(), chargerName) || (chargers.size() == 1 && chargerName == null)) {
                return charger;
            }
        }
        return null;
    }
}
