package org.fleetlang.model.plan;

import org.fleetlang.model.Subject;

/**
 * A small change to a model with no plan that is confirmed to give one.
 *
 * @param change such as "one more truck in Regional"
 * @param cost of the plan found with it
 */
public record Remedy(Subject subject, String change, double cost) {}
