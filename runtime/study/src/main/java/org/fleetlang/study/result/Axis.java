package org.fleetlang.study.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A varied quantity and its values, as the model writes them. */
public record Axis(String path, List<String> values) {
    private static final Pattern QUANTITY = Pattern.compile("(-?\\d{1,18}(?:\\.\\d{1,18})?)\\s*([\\p{L}%/]*)");

    /** The values as plain numbers in one unit, which may be empty. */
    public record Numbers(List<BigDecimal> values, String unit) {
        public List<String> texts() {
            return values.stream().map(BigDecimal::toPlainString).toList();
        }
    }

    public Axis {
        values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new IllegalArgumentException(path + " needs at least one value");
        }
    }

    /** The path, with the unit that all values share. */
    public String heading() {
        return path
                + numbers()
                        .map(Numbers::unit)
                        .filter(unit -> !unit.isEmpty())
                        .map(unit -> " (" + unit + ")")
                        .orElse("");
    }

    /** Nothing where the values are clock times or curves, or differ in their unit. */
    public Optional<Numbers> numbers() {
        List<BigDecimal> numbers = new ArrayList<>();
        Set<String> units = new HashSet<>();
        for (String value : values) {
            Matcher parts = QUANTITY.matcher(value);
            if (!parts.matches()) {
                return Optional.empty();
            }
            numbers.add(new BigDecimal(parts.group(1)));
            units.add(parts.group(2));
        }
        return units.size() == 1
                ? Optional.of(new Numbers(numbers, units.iterator().next()))
                : Optional.empty();
    }
}
