package org.fleetlang.solver.delivery.search;

import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;

/** The scan for trucks that pay leg by leg: hard windows and no labor. This is the search's innermost loop. */
final class DistanceScan extends Scan {

    DistanceScan(Candidates candidates, SplittableRandom random) {
        super(candidates, random);
    }

    @Override
    void scanSingle(Job job, Tour tour) {
        End stop = first;
        Truck truck = tour.truck;
        int last = lastLegWithRoom(job, tour);
        for (int i = firstLegWithRoom(job, tour); i <= last && tour.leave[i] <= stop.close; i++) {
            int from = tour.node[i];
            int to = tour.node[i + 1];
            double in = stop.secondsIn[from];
            double out = stop.secondsOut[to];
            double extra = truck.drivingCost(stop.kmIn[from] + stop.kmOut[to], in + out) - tour.legCost[i];
            if (extra < bound() && fits(stop, tour.leave[i] + in, tour.latest[i + 1] - out)) {
                offer(job, tour, i, i, extra);
            }
        }
    }

    @Override
    void scanPair(Job job, Tour tour) {
        End pickup = first;
        Truck truck = tour.truck;
        double[] leave = tour.leave;
        double[] latest = tour.latest;
        double room = truck.payload - job.weight() + Tour.TOLERANCE;
        double loadedAtBest = pickup.open + pickup.service;
        int n = tour.stops.length;
        int i = 0;
        while (i <= n && latest[i + 1] < loadedAtBest) {
            i++;
        }
        for (; i <= n && leave[i] <= pickup.close; i++) {
            int from = tour.node[i];
            int to = tour.node[i + 1];
            double in = pickup.secondsIn[from];
            double out = pickup.secondsOut[to];
            double arrival = leave[i] + in;
            double loaded = arrival > pickup.open ? arrival + pickup.service : loadedAtBest;
            if (loaded + out > latest[i + 1] || arrival > pickup.close || tour.load[i] > room) {
                continue;
            }
            double there = truck.drivingCost(pickup.kmIn[from], in) - tour.legCost[i];
            double extra = there + truck.drivingCost(pickup.kmOut[to], out);
            if (extra < bound()) {
                deliverAtOnce(job, tour, i, loaded, there);
                deliverLater(job, tour, i, loaded + out, extra, room);
            }
        }
    }

    private void deliverAtOnce(Job job, Tour tour, int i, double loaded, double there) {
        End delivery = second;
        int to = tour.node[i + 1];
        double in = delivery.secondsIn[first.node];
        double out = delivery.secondsOut[to];
        double extra = there + tour.truck.drivingCost(delivery.kmIn[first.node] + delivery.kmOut[to], in + out);
        if (extra < bound() && fits(delivery, loaded + in, tour.latest[i + 1] - out)) {
            offer(job, tour, i, i, extra);
        }
    }

    private void deliverLater(Job job, Tour tour, int i, double firstArrival, double pickupExtra, double room) {
        End delivery = second;
        Truck truck = tour.truck;
        double[] service = truck.stops.service;
        double arrival = firstArrival;
        for (int j = i + 1; j <= tour.stops.length && tour.load[j] <= room; j++) {
            double served = arrival + service[tour.stops[j - 1]];
            double leave = served > tour.leave[j] ? served : tour.leave[j];
            if (leave > delivery.close) {
                return;
            }
            int from = tour.node[j];
            int to = tour.node[j + 1];
            double in = delivery.secondsIn[from];
            double out = delivery.secondsOut[to];
            if (fits(delivery, leave + in, tour.latest[j + 1] - out)) {
                double extra = pickupExtra
                        + truck.drivingCost(delivery.kmIn[from] + delivery.kmOut[to], in + out)
                        - tour.legCost[j];
                if (extra < bound()) {
                    offer(job, tour, i, j, extra);
                }
            }
            arrival = leave + tour.legSeconds[j];
        }
    }

    private static boolean fits(End stop, double arrival, double leaveBy) {
        return arrival + stop.service <= leaveBy && arrival <= stop.close && stop.open + stop.service <= leaveBy;
    }
}
