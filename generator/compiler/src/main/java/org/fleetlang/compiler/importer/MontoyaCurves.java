package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlang.compiler.importer.Instance.PowerStep;

/** Montoya's charging functions, hours to reach each level in Wh, as power over the state of charge. */
final class MontoyaCurves {
    private final Map<String, List<PowerStep>> byType = new TreeMap<>();

    MontoyaCurves(XmlElement functions, BigDecimal capacity) {
        Identifiers types = new Identifiers();
        for (XmlElement function : functions.holding("function").all("function")) {
            byType.put(types.claim(function.attribute("cs_type")), steps(function, capacity));
        }
    }

    List<PowerStep> of(Field type) {
        List<PowerStep> steps = byType.get(type.text());
        if (steps == null) {
            throw type.fault("there are charging functions only for " + byType.keySet());
        }
        return steps;
    }

    private static List<PowerStep> steps(XmlElement function, BigDecimal capacity) {
        List<XmlElement> points = function.holding("breakpoint").all("breakpoint");
        if (points.size() < 2
                || level(points.get(0)).number().signum() != 0
                || level(points.get(points.size() - 1)).number().compareTo(capacity) != 0) {
            throw function.fault(
                    "the breakpoints must run from level 0 to the battery's capacity, " + capacity.toPlainString());
        }
        List<PowerStep> steps = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            XmlElement from = points.get(i - 1);
            BigDecimal kwh = rise(level(from), level(points.get(i))).movePointLeft(3);
            BigDecimal hours = rise(from.value("charging_time"), points.get(i).value("charging_time"));
            BigDecimal percent = Decimals.divide(level(from).number().movePointRight(2), capacity);
            steps.add(new PowerStep(percent, Decimals.divide(kwh, hours)));
        }
        return steps;
    }

    private static Field level(XmlElement point) {
        return point.holding("battery_level", "charging_time").value("battery_level");
    }

    private static BigDecimal rise(Field from, Field to) {
        BigDecimal rise = to.number().subtract(from.notNegative());
        if (rise.signum() <= 0) {
            throw to.fault("it must be above the previous breakpoint's " + from.text());
        }
        return rise;
    }
}
