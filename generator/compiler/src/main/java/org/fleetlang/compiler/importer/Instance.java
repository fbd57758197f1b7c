package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the four formats have in common, in km, minutes, kWh, kW and kg. */
record Instance(
        String source,
        Objective objective,
        Vehicle vehicle,
        int vehicles,
        Site depot,
        Window day,
        List<Station> stations,
        List<Order> orders) {

    enum Objective {
        VEHICLES_THEN_DISTANCE,
        DRIVING_AND_CHARGING_TIME
    }

    record Vehicle(@Nullable Battery battery, @Nullable BigDecimal payload, BigDecimal kmPerHour) {}

    record Battery(BigDecimal kwh, BigDecimal kwhPerKm) {}

    record Site(String name, BigDecimal x, BigDecimal y) {}

    record Window(BigDecimal opens, BigDecimal closes) {}

    record Station(Site site, List<PowerStep> power) {}

    record PowerStep(BigDecimal fromPercent, BigDecimal kw) {}

    record Stop(Site site, @Nullable Window window, BigDecimal service) {}

    record Order(String name, BigDecimal weight, @Nullable Stop pickup, Stop delivery) {}
}
