package org.fleetlang.model.plan;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;

/** One thing that a vehicle does. Times are seconds after the first midnight. Gaps between activities are waiting. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Activity.Drive.class, name = "drive"),
    @JsonSubTypes.Type(value = Activity.Charge.class, name = "charge"),
    @JsonSubTypes.Type(value = Activity.Pickup.class, name = "pickup"),
    @JsonSubTypes.Type(value = Activity.Deliver.class, name = "deliver"),
    @JsonSubTypes.Type(value = Activity.Wait.class, name = "wait"),
    @JsonSubTypes.Type(value = Activity.Rest.class, name = "rest")
})
public sealed interface Activity {
    double start();

    double end();

    default double seconds() {
        return end() - start();
    }

    /** Whether it is only a label on a pause, and so bound by no rule. */
    default boolean idle() {
        return this instanceof Wait || this instanceof Rest;
    }

    /** One leg, road or straight line. Drives from one stop with the same platoon name go together. */
    record Drive(
            String from,
            String to,
            double start,
            double end,
            @Nullable String platoon) implements Activity {}

    /**
     * Holds a plug from start to end. Energy flows at full power until the battery is full.
     *
     * @param charger needed where the station has several
     * @param kw under a grid cap, a lower power that the charge never passes
     */
    record Charge(
            String at,
            double start,
            double end,
            double kwh,
            @Nullable String charger,
            @Nullable Double kw) implements Activity {}

    record Pickup(String at, String job, double start, double end) implements Activity {}

    record Deliver(String at, String job, double start, double end) implements Activity {}

    record Wait(@Nullable String at, double start, double end) implements Activity {}

    record Rest(@Nullable String at, double start, double end) implements Activity {}
}
