package org.fleetlang.solver.delivery.search;

import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Legs;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** Tries one job at every place in a tour, in constant time for each, and notes the promising ones. */
abstract class Scan {
    /** Overlooking a place now and then keeps the same removal from always ending in the same repair. */
    private static final int BLINK_ODDS = 100;

    final Candidates candidates;
    final End first = new End();
    final End second = new End();

    private final SplittableRandom random;
    private @Nullable Job aimedAt;
    private @Nullable Truck aimedFor;
    private int tourIndex;
    private double offset;
    private boolean blinks;

    Scan(Candidates candidates, SplittableRandom random) {
        this.candidates = candidates;
        this.random = random;
    }

    /** One stop of the job, as one kind of truck sees it. */
    static final class End {
        double[] kmIn = {};
        double[] kmOut = {};
        double[] secondsIn = {};
        double[] secondsOut = {};
        int node;
        int stop;
        double open;
        double close;
        double softOpen;
        double softClose;
        double service;
        private Legs.Row ownIn = new Legs.Row(0);
        private Legs.Row ownOut = ownIn;

        void aim(Truck truck, int target) {
            Legs legs = truck.legs;
            stop = target;
            node = truck.stops.node[stop];
            if (!legs.kept && ownIn.km.length == 0) {
                ownIn = new Legs.Row(legs.nodes());
                ownOut = new Legs.Row(legs.nodes());
            }
            Legs.Row in = legs.kept ? legs.to(node) : ownIn;
            Legs.Row out = legs.symmetric ? in : legs.kept ? legs.from(node) : ownOut;
            kmIn = in.km;
            kmOut = out.km;
            secondsIn = in.seconds;
            secondsOut = out.seconds;
            open = truck.windows.hardOpen[stop];
            close = truck.windows.hardClose[stop] + Tour.TOLERANCE;
            softOpen = truck.windows.open[stop];
            softClose = truck.windows.close[stop];
            service = truck.stops.service[stop];
        }

        /** Where rows are not kept, only the legs to and from these nodes are worked out. */
        void measure(Legs legs, int... others) {
            for (int other : others) {
                legs.measure(ownIn, node, other, false);
                if (!legs.symmetric) {
                    legs.measure(ownOut, node, other, true);
                }
            }
        }
    }

    /** Scans a tour; {@code offset} is added to every estimate. */
    final void scan(Job job, Tour tour, int tourIndex, double offset, boolean blinks) {
        Truck truck = tour.truck;
        if (aimedAt == null
                || aimedAt.index() != job.index()
                || aimedFor == null
                || aimedFor.legs != truck.legs
                || aimedFor.windows != truck.windows) {
            aimedAt = job;
            aimedFor = truck;
            first.aim(truck, job.first());
            if (job.paired()) {
                second.aim(truck, job.second());
            }
        }
        if (!truck.legs.kept) {
            first.measure(truck.legs, tour.node);
            if (job.paired()) {
                first.measure(truck.legs, second.node);
                second.measure(truck.legs, first.node);
                second.measure(truck.legs, tour.node);
            }
        }
        this.tourIndex = tourIndex;
        this.offset = offset;
        this.blinks = blinks;
        if (job.paired()) {
            scanPair(job, tour);
        } else {
            scanSingle(job, tour);
        }
    }

    abstract void scanPair(Job job, Tour tour);

    abstract void scanSingle(Job job, Tour tour);

    /** The extra cost from which a place in the current tour is of no interest. */
    final double bound() {
        return candidates.bound - offset;
    }

    /** Notes a place that keeps to the hard windows and the payload, and whose extra cost is below the bound. */
    final void offer(Job job, Tour tour, int i, int j, double extra) {
        if (blinks && random.nextInt(BLINK_ODDS) == 0) {
            return;
        }
        double value = offset + extra + (tour.energy == null ? 0 : tour.energy.extraCost(tour, job, i, j));
        if (value < candidates.bound) {
            candidates.add(tourIndex, i, j, value, tour.truck.isPlain());
        }
    }

    /** The first leg that can take a single stop: a pickup rides to the finish, so all later legs need room. */
    static int firstLegWithRoom(Job job, Tour tour) {
        double room = tour.truck.payload - job.weight() + Tour.TOLERANCE;
        if (tour.peakLoad <= room || !Stops.isPickup(job.first())) {
            return 0;
        }
        int leg = tour.stops.length + 1;
        while (tour.load[leg - 1] <= room) {
            leg--;
        }
        return leg;
    }

    /** The last leg that can take a single stop: a delivery rides from the start. */
    static int lastLegWithRoom(Job job, Tour tour) {
        double room = tour.truck.payload - job.weight() + Tour.TOLERANCE;
        if (tour.peakLoad <= room || Stops.isPickup(job.first())) {
            return tour.stops.length;
        }
        int leg = -1;
        while (tour.load[leg + 1] <= room) {
            leg++;
        }
        return leg;
    }
}
