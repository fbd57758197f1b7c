package org.fleetlang.model.plan;

/**
 * A job that the plan leaves out.
 *
 * @param impossible whether it is proved that no plan can serve it, even alone
 */
public record Unserved(String job, String reason, boolean impossible) {}
