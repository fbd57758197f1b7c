package org.fleetlang.language.tree;

import java.util.List;

/**
 * A scenario as it is written.
 *
 * @param events its incidents, closures, setbacks and cancellations, and the jobs that it adds
 */
public record ScenarioText(Declaration head, List<Assignment> assignments, List<Declaration> events) {}
