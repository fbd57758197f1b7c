package org.fleetlang.model.check;

import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One broken rule.
 *
 * @param vehicle null where it concerns no single vehicle
 * @param time null where it concerns no moment
 * @param message what is wrong, and by how much
 */
public record Violation(
        Rule rule, @Nullable String vehicle, @Nullable Double time, String message) {
    /** One line with the vehicle, the time and the message. */
    public String describe() {
        String who = vehicle == null ? "" : vehicle;
        String when = time == null ? "" : (vehicle == null ? "at " : " at ") + Words.clock(time);
        return (vehicle == null && time == null ? "" : who + when + ": ") + message + " [" + rule.keyword() + "]";
    }
}
