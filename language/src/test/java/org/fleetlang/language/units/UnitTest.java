package org.fleetlang.language.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "1, mi, DISTANCE, 1.609344",
        "500, m, DISTANCE, 0.5",
        "4.5, h, DURATION, 16200",
        "300, Wh, ENERGY, 0.3",
        "1.2, MW, POWER, 1200",
        "100, lb, MASS, 45.359237",
        "50, mph, SPEED, 80.4672",
        "10, m/s, SPEED, 36",
        "1, km/min, SPEED, 60",
        "13, %, SHARE, 0.13",
        "1.609344, kWh/mi, CONSUMPTION, 1",
        "120, kWh/100km, CONSUMPTION, 1.2",
        "1, USD/min, MONEY_PER_TIME, 60",
        "80, EUR/MWh, MONEY_PER_ENERGY, 0.08",
        "2, CHF/km, MONEY_PER_DISTANCE, 2",
        "5, kWh/h, POWER, 5",
        "3, km/kWh, OTHER, 3"
    })
    void convertsToBaseUnits(String number, String symbol, Dimension dimension, double value) {
        Unit unit = Unit.parse(symbol);
        assertThat(unit.dimension()).isEqualTo(dimension);
        assertThat(unit.convert(new BigDecimal(number))).isCloseTo(value, within(1e-12));
    }

    @Test
    void equalQuantitiesAreTheSameNumber() {
        assertThat(Unit.parse("t").convert(new BigDecimal("4.03"))).isEqualTo(4030);
        assertThat(Unit.parse("%").convert(new BigDecimal("70"))).isEqualTo(0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kwh", "KWH", "usd", "ABC", "km/", "/h", "km/h/h", "kWh/USD"})
    void knowsNoOtherSpelling(String symbol) {
        assertThat(Unit.parse(symbol)).isNull();
    }

    @Test
    void everyOfferedUnitHasItsDimension() {
        for (Dimension dimension : Dimension.values()) {
            assertThat(dimension.units("EUR"))
                    .allMatch(symbol -> dimension.accepts(Unit.parse(symbol).dimension()));
        }
    }
}
