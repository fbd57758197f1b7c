package org.fleetlang.model.check;

import org.jspecify.annotations.Nullable;

/**
 * A priced miss of a window or due time.
 *
 * @param job null for a vehicle that finishes after its fleet's due time
 * @param seconds late; negative for early
 */
public record Delay(@Nullable String job, String vehicle, double time, double seconds) {}
