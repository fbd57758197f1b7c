package org.fleetlang.solver.delivery.schedule;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;

/** The amounts for stations that {@link LinearCharging} has placed: at each, all that is needed and there is time for. */
final class LinearAmounts {

    private LinearAmounts() {}

    static Step[] decide(Truck truck, Step[] steps) {
        int n = steps.length;
        double[] kwh = new double[n];
        double[] seconds = new double[n];
        measureDrives(truck, steps, kwh, seconds);
        double[] leaveBy = new double[n];
        double[] need = new double[n];
        leaveBy[n - 1] = truck.shift.latest();
        need[n - 1] = truck.battery.reserve();
        for (int i = n - 1; i > 0; i--) {
            int stop = steps[i].stop;
            double start = stop == Stops.NONE
                    ? leaveBy[i]
                    : Math.min(leaveBy[i] - truck.stops.service[stop], truck.windows.hardClose[stop]);
            leaveBy[i - 1] = start - seconds[i];
            need[i - 1] = need[i] + kwh[i];
        }
        List<Step> result = new ArrayList<>();
        double time = truck.start.time();
        double level = truck.start.level();
        double pace = truck.stations.secondsPerKwh;
        for (int i = 0; i < n; i++) {
            Step step = steps[i];
            time += seconds[i];
            level -= kwh[i];
            if (step.outlet != null) {
                double wanted = Math.min(need[i], level + (leaveBy[i] + Driver.SECONDS / 10 - time) / pace);
                step.target = Math.max(
                        level,
                        truck.battery.fillsUp() ? truck.battery.ceiling() : Math.min(wanted, truck.battery.ceiling()));
                time += pace * (step.target - level);
                level = step.target;
                result.add(Step.drive(step.node));
            } else if (step.stop != Stops.NONE) {
                time = Math.max(time, truck.windows.hardOpen[step.stop]) + truck.stops.service[step.stop];
            }
            result.add(step);
        }
        return result.toArray(Schedule.NO_STEPS);
    }

    private static void measureDrives(Truck truck, Step[] steps, double[] kwh, double[] seconds) {
        double load = truck.start.load();
        for (Step step : steps) {
            load += step.stop == Stops.NONE ? 0 : truck.stops.preload[step.stop];
        }
        int at = truck.start.node();
        for (int i = 0; i < steps.length; i++) {
            kwh[i] = truck.legs.km(at, steps[i].node) * truck.battery.kwhPerKm(load);
            seconds[i] = truck.legs.seconds(at, steps[i].node);
            load += steps[i].stop == Stops.NONE ? 0 : truck.stops.loading[steps[i].stop];
            at = steps[i].node;
        }
    }
}
