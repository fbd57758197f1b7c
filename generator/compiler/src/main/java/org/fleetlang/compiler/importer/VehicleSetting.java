package org.fleetlang.compiler.importer;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The five lines under a Schneider table ({@code Q ... /77.75/}) or a Goeke table ({@code ... : 77.75}). */
enum VehicleSetting {
    BATTERY("the battery capacity", "(fuel tank|battery) capacity"),
    PAYLOAD("the load capacity", "(load|freight) capacity"),
    CONSUMPTION("the consumption rate", "consumption rate"),
    MINUTES_PER_KWH("the inverse recharging rate", "inverse (refueling|recharging) rate"),
    SPEED("the average velocity", "velocity");

    private static final Pattern LINE = Pattern.compile("([^/:]*)[/:] ?([^/]*?) ?/?");

    private final String meaning;
    private final Pattern label;

    VehicleSetting(String meaning, String label) {
        this.meaning = meaning;
        this.label = Pattern.compile(label);
    }

    String meaning() {
        return meaning;
    }

    static boolean isOn(Row row) {
        return row.text().contains("/") || row.text().contains(":");
    }

    static VehicleSetting of(Row row) {
        for (VehicleSetting setting : values()) {
            if (setting.label.matcher(row.text().toLowerCase(Locale.ROOT)).find()) {
                return setting;
            }
        }
        throw new BadInput(
                row.line(),
                BadInput.quote(row.text()) + " is neither a node nor a vehicle setting (battery capacity, load"
                        + " capacity, consumption rate, inverse recharging rate, average velocity)");
    }

    Field value(Row row) {
        Matcher parts = LINE.matcher(row.text());
        if (!parts.matches()) {
            throw new BadInput(row.line(), "expected one value for " + meaning + ", between slashes or after a colon");
        }
        return new Field(row.line(), meaning, parts.group(2));
    }
}
