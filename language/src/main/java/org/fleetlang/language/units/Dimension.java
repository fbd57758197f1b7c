package org.fleetlang.language.units;

import java.util.List;

/** What a quantity measures. */
public enum Dimension {
    NUMBER("a plain number", ""),
    /** A moment: hh:mm, or a duration since the first midnight. */
    TIME("a time of day", "h min s"),
    DURATION("a duration", "min h s"),
    DISTANCE("a distance", "km mi m"),
    ENERGY("an energy", "kWh Wh MWh"),
    POWER("a power", "kW MW"),
    MASS("a weight", "t kg lb"),
    SPEED("a speed", "km/h mph m/s"),
    SHARE("a percentage", "%"),
    CONSUMPTION("an energy per distance", "kWh/km kWh/mi Wh/km kWh/100km"),
    MONEY("an amount of money", "USD"),
    MONEY_PER_TIME("money per time", "USD/h USD/min"),
    MONEY_PER_DISTANCE("money per distance", "USD/km USD/mi"),
    MONEY_PER_ENERGY("money per energy", "USD/kWh USD/MWh"),
    /** A quotient that no property takes. */
    OTHER("another kind of quantity", "");

    private final String words;
    private final String units;

    Dimension(String words, String units) {
        this.words = words;
        this.units = units;
    }

    /** Such as "an energy". */
    public String words() {
        return words;
    }

    /** The usual units, the most usual first. */
    public List<String> units(String currency) {
        return units.isEmpty()
                ? List.of()
                : List.of(units.replace("USD", currency).split(" ", -1));
    }

    public boolean accepts(Dimension given) {
        return given == this || (this == TIME && given == DURATION);
    }
}
