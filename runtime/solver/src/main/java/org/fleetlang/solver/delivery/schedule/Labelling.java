package org.fleetlang.solver.delivery.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Windows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best day for one order of stops under all rules, by carrying a front of {@link Label}s along it. Labels
 * branch on the way, the station and charger, on resting early and on serving early.
 */
final class Labelling {
    private static final double REFINEMENT = 0.1;

    final Driver driver;
    final Truck truck;
    final Outlook outlook;
    final Labels labels;
    final Effort effort;
    final double cutoff;

    private final int[] stops;
    private final Step step = new Step();
    private @Nullable LeastDetours leastDetours;

    Labelling(Driver driver, int[] stops, Labels labels, Effort effort, double cutoff) {
        this.driver = driver;
        this.truck = driver.truck;
        this.stops = stops;
        this.outlook = new Outlook(truck, stops);
        this.labels = labels;
        this.effort = effort;
        // Fine scheduling may bring a day below the cutoff that the labels put above it.
        this.cutoff = effort.refined == 0 ? cutoff : cutoff + REFINEMENT * Math.abs(cutoff - truck.rates.vehicle());
    }

    /** The best day found, or null if there is none below the cutoff. */
    @Nullable
    Schedule run() {
        Front here = new Front();
        Front there = new Front();
        Detours detours = new Detours(this);
        Label root = labels.root(truck, outlook.preload);
        if (isPromising(root, 0)) {
            here.insert(root);
        }
        for (int next = 1; next <= outlook.last && here.size() > 0; next++) {
            there.clear();
            proceed(here, next, there);
            proceed(detours.from(here, next), next, there);
            there.trim(effort.width);
            Front spent = here;
            here = there;
            there = spent;
        }
        return bestOf(here);
    }

    private void proceed(Front from, int next, Front into) {
        for (int i = 0; i < from.size(); i++) {
            Label label = from.get(i);
            int to = outlook.node[next];
            if (label.node == to) {
                if (next < outlook.last || !hasJustCharged(label)) {
                    arrive(label, step.toNode(to, 0, 0), next, into);
                }
                if (Double.isNaN(label.arrived) && next < outlook.last && outlastsDeparture(label, stops[next - 1])) {
                    driveOutAndBack(label, next, into);
                }
                continue;
            }
            for (int way = truck.legs.ways(label.node, to) - 1; way >= 0; way--) {
                arrive(label, step.toNode(to, way, 0), next, into);
                for (int rule = 0; rule < truck.rests.length; rule++) {
                    if (mayRestEarly(label, rule, next)) {
                        arrive(label, step.toNode(to, way, truck.rests[rule].length()), next, into);
                    }
                }
            }
        }
    }

    private boolean outlastsDeparture(Label label, int stop) {
        return Math.max(label.time, truck.windows.open[stop]) + truck.stops.service[stop] > truck.shift.lastDeparture();
    }

    /** The first drive must start in its window, so a late stop at home can only be served on the way back. */
    private void driveOutAndBack(Label label, int next, Front into) {
        int home = label.node;
        Label away = IntStream.range(0, truck.legs.nodes())
                .filter(node -> node != home)
                .boxed()
                .min(Comparator.comparingDouble(node -> truck.legs.km(home, node) + truck.legs.km(node, home)))
                .map(node -> labels.advance(driver, label, Step.drive(node), truck.battery.floor()))
                .orElse(null);
        if (away != null) {
            arrive(away, step.toNode(home, 0, 0), next, into);
        }
    }

    /** A day must not end with a charge. */
    private boolean hasJustCharged(Label label) {
        if (label.parent != null) {
            return label.step.outlet != null;
        }
        List<Activity> done = truck.past == null ? List.of() : truck.past.done();
        return !done.isEmpty() && done.get(done.size() - 1) instanceof Activity.Charge;
    }

    /** The driver rests at the last moment by itself; resting sooner may use a wait, or keep a later window. */
    boolean mayRestEarly(Label label, int rule, int next) {
        double ahead = truck.legs.seconds(label.node, outlook.node[next]) + outlook.driving[next];
        return label.driven[rule] > 0
                && label.time < label.arrived + truck.rests[rule].length()
                && label.driven[rule] + 1.25 * truck.slowness * ahead > truck.rests[rule].every();
    }

    private void arrive(Label label, Step drive, int next, Front into) {
        if (next == outlook.last) {
            finish(label, drive, into);
            return;
        }
        int stop = stops[next - 1];
        Windows windows = truck.windows;
        double punctual = Math.min(windows.open[stop], outlook.latest[next]);
        Label served = serve(label, drive.serving(stop, punctual), next, into);
        if (windows.hardOpen[stop] >= punctual || (served != null && served.started > punctual)) {
            return;
        }
        boolean pressed = outlook.calm[next] < punctual;
        if (pressed) {
            serve(label, drive.serving(stop, outlook.calm[next]), next, into);
        }
        boolean forced = outlook.latest[next] < windows.open[stop];
        if (forced || windows.earlyRate[stop] < truck.rates.labor() || !effort.frugal()) {
            serve(label, drive.serving(stop, Step.AT_ONCE), next, into);
        }
    }

    private @Nullable Label serve(Label label, Step service, int position, Front into) {
        Label served = labels.advance(driver, label, service, truck.battery.floor());
        if (served != null && isPromising(served, position)) {
            into.add(served, truck);
        }
        return served;
    }

    private boolean isPromising(Label label, int position) {
        return outlook.measure(label, position + 1)
                && outlook.judge(
                        label,
                        position + 1,
                        label.chargesNeeded == 0 ? 0 : detours().from(position, label.top),
                        cutoff);
    }

    /** Worked out when first asked for, since a tour within range needs none. */
    LeastDetours detours() {
        if (leastDetours == null) {
            leastDetours = new LeastDetours(truck, outlook, effort);
        }
        return leastDetours;
    }

    private void finish(Label label, Step drive, Front into) {
        Label home = labels.advance(driver, label, drive, Math.max(truck.battery.floor(), truck.battery.reserve()));
        if (home == null) {
            return;
        }
        keep(home, into);
        if (truck.gainPerKwh() > 0 && home.source != null) {
            double room = Math.min(home.freeRoom, home.idle + truck.shift.due() - home.time);
            for (double seconds : new double[] {room, Math.min(room, home.idle)}) {
                double level = home.source.curve().levelAfter(home.sourceLevel, seconds);
                double extra = Math.min(level, truck.battery.ceiling()) - home.sourceLevel;
                Label richer = extra > Driver.KWH ? labels.topUp(driver, home, extra) : null;
                if (richer != null) {
                    keep(richer, into);
                }
            }
        }
    }

    private void keep(Label home, Front into) {
        home.score = driver.total(home) - truck.rates.labor() * home.savedWaiting();
        home.chargesNeeded = 0;
        home.top = home.level;
        if (home.score < cutoff) {
            into.insert(home);
        }
    }

    private @Nullable Schedule bestOf(Front finished) {
        Schedule best = null;
        int tries = Math.min(
                finished.size(), truck.rates.labor() > 0 ? 1 + 2 * effort.refined : Math.max(1, effort.refined));
        for (int i = 0; i < tries; i++) {
            Schedule day = Departure.postpone(driver, Labels.stepsTo(finished.get(i)));
            if (day != null && i < effort.refined && truck.timingMatters()) {
                day = FineScheduler.refine(driver, day);
            }
            if (day != null && (best == null || day.cost() < best.cost())) {
                best = day;
            }
        }
        return best;
    }
}
