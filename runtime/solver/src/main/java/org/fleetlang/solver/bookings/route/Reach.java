package org.fleetlang.solver.bookings.route;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;
import org.jspecify.annotations.Nullable;

/** Which bookings no ideal route can serve, whatever it costs and whichever other bookings it takes for their chargers. */
public final class Reach {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final Instance instance;
    private final Map<FleetModel, double[]> mostOnArrival = new HashMap<>();

    public Reach(Instance instance) {
        this.instance = instance;
    }

    public boolean isProved() {
        return instance.fleets.stream().allMatch(fleet -> fleet.arcs.roads.idealIsProved());
    }

    /** What stops the fleet that comes closest, or null if some ideal route serves the booking. */
    @Nullable
    public String obstacle(int booking) {
        String place = instance.bookings.get(booking).place();
        String obstacle = "no vehicle can be at " + place + " by " + Words.clock(instance.time[booking]);
        double best = NEVER;
        for (FleetModel fleet : instance.fleets) {
            if (fleet.crews.stream().allMatch(crew -> crew.outward(booking) == null)) {
                continue;
            }
            if (fleet.homeward(booking) == null) {
                obstacle = best > NEVER
                        ? obstacle
                        : "no vehicle can get from " + place + " to its finish by " + Words.clock(fleet.lastArrival);
                continue;
            }
            if (!instance.tabulated) {
                return null;
            }
            double level = mostOnArrival.computeIfAbsent(fleet, this::mostOnArrival)[booking];
            double spare =
                    level < fleet.low - Supply.SLACK_KWH ? level - fleet.low : spareAtFinish(fleet, booking, level);
            if (spare >= -Supply.SLACK_KWH) {
                return null;
            }
            if (spare > best) {
                best = spare;
                obstacle = "a vehicle of " + fleet.fleet.name() + " is at least " + Words.energy(-spare)
                        + " short of getting "
                        + (level < fleet.low - Supply.SLACK_KWH ? "to " + place : "from " + place + " to its finish")
                        + ", as it may charge only at home and after a pickup";
            }
        }
        return obstacle;
    }

    private double[] mostOnArrival(FleetModel fleet) {
        double[] most = new double[instance.size];
        Arrays.fill(most, NEVER);
        for (Crew crew : fleet.crews) {
            for (int booking = 0; booking < instance.size; booking++) {
                Roads.Ideal trip = crew.outward(booking);
                if (trip != null) {
                    most[booking] = Math.max(
                            most[booking],
                            charged(crew.level, crew.idealSlots, trip.leave()) - trip.km() * fleet.kwhPerKm);
                }
            }
        }
        for (int booking = 0; booking < instance.size; booking++) {
            spread(fleet, booking, most);
        }
        return most;
    }

    private double spareAtFinish(FleetModel fleet, int booking, double level) {
        double[] most = new double[instance.size];
        Arrays.fill(most, NEVER);
        most[booking] = level;
        double spare = NEVER;
        for (int last = booking; last < instance.size && spare < -Supply.SLACK_KWH; last++) {
            Roads.Ideal trip = fleet.homeward(last);
            if (trip != null && most[last] >= fleet.low - Supply.SLACK_KWH) {
                spare = Math.max(
                        spare,
                        charged(most[last], fleet.idealSlots(last), trip.leave())
                                - trip.km() * fleet.kwhPerKm
                                - fleet.reserve);
            }
            spread(fleet, last, most);
        }
        return spare;
    }

    private void spread(FleetModel fleet, int from, double[] most) {
        for (int to = from + 1; to < instance.size && most[from] >= fleet.low - Supply.SLACK_KWH; to++) {
            if (fleet.arcs.joins(from, to)) {
                double leaving = charged(most[from], fleet.idealSlots(from), fleet.arcs.leave(from, to));
                most[to] = Math.max(most[to], leaving - fleet.arcs.km(from, to) * fleet.kwhPerKm);
            }
        }
    }

    private static double charged(double level, List<Slot> slots, double until) {
        double reached = level;
        for (int k = 0; k < slots.size() && slots.get(k).start() < until; k++) {
            Slot slot = slots.get(k);
            reached = slot.supplies().get(0).reach(reached, Math.min(until, slot.end()) - slot.start());
        }
        return reached;
    }
}
