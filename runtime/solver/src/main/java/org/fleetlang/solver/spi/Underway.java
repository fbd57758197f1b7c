package org.fleetlang.solver.spi;

import java.util.List;
import java.util.Map;

/**
 * The part of a day that is fixed when it is planned again. The fixed charges hold their plugs and power until they end, which
 * may be after now.
 *
 * @param now nothing new starts before it; on the step grid in drayage
 * @param vehicles those with a past or a setback; all others are at home, and take the ids that these leave free
 * @param completed how many containers of each load are dropped, and 1 for each order or booking that is done. A job that is
 *     begun, here or aboard a vehicle, must be finished even if it is optional
 */
public record Underway(double now, List<VehicleState> vehicles, Map<String, Integer> completed) {}
