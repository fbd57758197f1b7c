package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.RestRule;
import org.fleetlang.solver.spi.VehicleState;

/**
 * Where a driver stands with the rest rules.
 *
 * @param driven the driving that counts against each rule of the fleet
 * @param paused how long the present pause has lasted, counted up to the longest rest
 * @param hasLeft whether the first drive is behind
 */
public record Fatigue(List<Double> driven, double paused, boolean hasLeft) {
    private static final Fatigue FREE = new Fatigue(List.of(), 0, true);

    static Fatigue of(FleetModel fleet, VehicleState state, double now) {
        List<Double> driven = fleet.rests.stream().map(state::drivenSinceRest).toList();
        return new Fatigue(driven, 0, state.hasLeft()).afterPause(fleet, now - state.pausedSince());
    }

    public Fatigue afterPause(FleetModel fleet, double seconds) {
        if (driven.isEmpty()) {
            return this;
        }
        List<Double> left = new ArrayList<>(driven);
        double longest = 0;
        for (int k = 0; k < left.size(); k++) {
            double rest = fleet.rests.get(k).seconds();
            longest = Math.max(longest, rest);
            if (paused + seconds >= rest - Instance.SLACK_SECONDS) {
                left.set(k, 0.0);
            }
        }
        return new Fatigue(left, Math.min(longest, paused + seconds), hasLeft);
    }

    public Fatigue afterDrive(double seconds) {
        if (driven.isEmpty()) {
            return FREE;
        }
        List<Double> more = new ArrayList<>(driven);
        more.replaceAll(before -> before + seconds);
        return new Fatigue(more, 0, true);
    }

    /** How much longer the present pause must last before such a drive; infinite if no pause is enough. */
    public double pauseNeeded(FleetModel fleet, double driveSeconds) {
        double needed = 0;
        for (int k = 0; k < driven.size(); k++) {
            RestRule.Every rule = fleet.rests.get(k);
            if (driveSeconds > rule.drivingSeconds() + Instance.SLACK_SECONDS) {
                return Double.POSITIVE_INFINITY;
            }
            if (driven.get(k) + driveSeconds > rule.drivingSeconds() + Instance.SLACK_SECONDS) {
                needed = Math.max(needed, rule.seconds() - paused);
            }
        }
        return needed;
    }

    public boolean isNoWorseThan(Fatigue other) {
        for (int k = 0; k < driven.size(); k++) {
            if (driven.get(k) > other.driven.get(k)) {
                return false;
            }
        }
        return paused >= other.paused && (hasLeft || !other.hasLeft);
    }
}
