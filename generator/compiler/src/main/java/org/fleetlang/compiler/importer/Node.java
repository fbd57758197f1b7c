package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.List;
import org.fleetlang.compiler.importer.Instance.Site;
import org.fleetlang.compiler.importer.Instance.Stop;
import org.fleetlang.compiler.importer.Instance.Window;

/** A row of one of the three table formats. */
record Node(int line, Site site, Field demand, Window window, Field service) {

    /** From the six columns that all tables share: x, y, demand, ready time, due time and service time. */
    static Node of(String name, List<Field> fields) {
        Site site = new Site(name, fields.get(0).number(), fields.get(1).number());
        BigDecimal opens = fields.get(3).notNegative();
        BigDecimal closes = fields.get(4).notNegative();
        if (closes.compareTo(opens) < 0) {
            throw fields.get(4).fault("it must not be before the ready time, " + opens.toPlainString());
        }
        return new Node(fields.get(0).line(), site, fields.get(2), new Window(opens, closes), fields.get(5));
    }

    String name() {
        return site.name();
    }

    Stop stop() {
        return new Stop(site, window, service.notNegative());
    }

    /** A model has no place for cargo or service at a depot or a station, and must not drop them silently. */
    void requireNoWork(String kind) {
        for (Field field : List.of(demand, service)) {
            if (field.number().signum() != 0) {
                throw field.fault("it must be 0 at a " + kind);
            }
        }
    }
}
