package org.fleetlang.model.plan;

import org.jspecify.annotations.Nullable;

/** What one more plug would save during one time step, by the linear relaxation. */
public record ShadowPrice(String station, @Nullable String charger, double start, double end, double value) {}
