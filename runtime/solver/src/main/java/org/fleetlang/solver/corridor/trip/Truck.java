package org.fleetlang.solver.corridor.trip;

import java.util.List;
import org.fleetlang.model.plan.Activity;

/** One vehicle that has still to reach its finish, with what it has done already. */
public record Truck(String id, Mission mission, List<Activity> done) {}
