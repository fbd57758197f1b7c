package org.fleetlang.solver.delivery.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Road;
import org.fleetlang.model.Travel;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.solver.delivery.instance.Paths.Aim;
import org.jspecify.annotations.Nullable;

/** Works out the ways between places for trucks of one top speed. Off the roads, a truck drives direct if it can. */
final class Atlas {
    /** Up to this many places, a search over all their direct links is affordable. */
    private static final int SMALL = 400;

    private final Network network;
    private final Travel travel;
    private final double speedKmh;
    private final Paths paths;
    private final boolean disrupted;
    private final boolean evenSpeed;
    private final double secondsPerKm;
    private final Map<Curve, Daily> paces = new ConcurrentHashMap<>();
    private final @Nullable Daily generalPace;

    /** {@code worthOfKm} is the driving time in seconds that costs as much as one km. */
    Atlas(Problem problem, Network network, double speedKmh, double longestDrive, double worthOfKm) {
        this.network = network;
        this.speedKmh = speedKmh;
        travel = problem.travel();
        paths = new Paths(network, speedKmh, longestDrive, worthOfKm);
        disrupted = !problem.disruptions().incidents().isEmpty();
        evenSpeed = network.sparse()
                ? travel.roads().stream().allMatch(road -> road.seconds() == null && road.trafficKmh() == null)
                : travel.matrix() == null;
        generalPace = travel.trafficKmh() == null ? null : pace(travel.trafficKmh());
        secondsPerKm = generalPace == null ? Units.HOUR / speedKmh : 1 / generalPace.highest();
    }

    /** Whether each leg has one way, which always takes the same time. */
    boolean isFixed() {
        return !changesWithTime() && (evenSpeed || !network.sparse());
    }

    boolean changesWithTime() {
        return disrupted
                || (generalPace != null && !generalPace.isConstant())
                || travel.roads().stream()
                        .map(Road::trafficKmh)
                        .filter(Objects::nonNull)
                        .anyMatch(Curve::varies);
    }

    /** The speed in km/s, if every leg is one straight drive at it; otherwise null. */
    @Nullable
    Daily straightPace() {
        if (!network.directIsBest() || paths.limitsDrives()) {
            return null;
        }
        return generalPace == null ? Daily.constant(speedKmh / Units.HOUR) : generalPace;
    }

    double evenSecondsPerKm() {
        return evenSpeed ? secondsPerKm : 0;
    }

    boolean isSymmetric() {
        return evenSpeed && travel.roads().stream().allMatch(Road::twoWay);
    }

    /** How much longer than at best a drive takes on average between two times. */
    double slowness(double from, double until) {
        if (generalPace == null || until <= from) {
            return 1;
        }
        double km = 0;
        for (double time = from; time < until; ) {
            double next = Math.min(until, generalPace.nextChange(time + 1e-6));
            km += generalPace.at(time + 1e-6) * (next - time);
            time = next;
        }
        return km == 0 ? 1 : generalPace.highest() * (until - from) / km;
    }

    /** The length of the shortest way, or infinity. */
    double km(int from, int to) {
        double direct = network.sparse() ? Double.POSITIVE_INFINITY : network.km(from, to);
        return Double.isFinite(direct) || !searches() ? direct : paths.km(from, to, Aim.DISTANCE);
    }

    /** The least time of any way, given the shortest one's length. */
    double seconds(int from, int to, double km) {
        if (from == to || Double.isInfinite(km)) {
            return km;
        }
        if (evenSpeed) {
            return km * secondsPerKm;
        }
        if (network.sparse()) {
            return paths.leastSeconds(from, to, Aim.FREE_FLOW);
        }
        Link link = network.link(from, to);
        if (link == null) {
            return searches() ? paths.leastSeconds(from, to, Aim.DISTANCE) : Double.POSITIVE_INFINITY;
        }
        return link.leastSeconds(speedKmh);
    }

    /** The first of the ways worth trying, or null. */
    @Nullable
    Way ways(int from, int to) {
        List<List<Link>> found = network.sparse() ? onRoads(from, to) : offRoads(from, to);
        Way way = null;
        for (int i = found.size() - 1; i >= 0; i--) {
            List<Link> links = found.get(i);
            if (!links.isEmpty() && (i == 0 || found.indexOf(links) == i)) {
                Hop[] hops = new Hop[links.size()];
                for (int k = 0; k < hops.length; k++) {
                    hops[k] = hop(links.get(k));
                }
                way = new Way(hops, way);
            }
        }
        return way;
    }

    private boolean searches() {
        return network.sparse() || network.size() <= SMALL;
    }

    private List<List<Link>> onRoads(int from, int to) {
        List<List<Link>> found = new ArrayList<>();
        for (Aim aim : Aim.values()) {
            if (aim == Aim.DISTANCE || !evenSpeed || (aim == Aim.WORST_CASE && changesWithTime())) {
                found.add(paths.links(from, to, aim));
            }
        }
        return found;
    }

    private List<List<Link>> offRoads(int from, int to) {
        Link direct = network.link(from, to);
        if (direct == null) {
            return searches() ? List.of(paths.links(from, to, Aim.DISTANCE)) : List.of();
        }
        if (direct.incidents().isEmpty() && paths.alwaysAllows(direct)) {
            return List.of(List.of(direct));
        }
        List<Link> around = overOnePlace(from, to);
        if (around.isEmpty() && searches()) {
            around = paths.links(from, to, paths.allows(direct) ? Aim.WORST_CASE : Aim.DISTANCE);
        }
        return paths.allows(direct) ? List.of(List.of(direct), around) : List.of(around);
    }

    /** The quickest way round an incident, or past a place to rest. */
    private List<Link> overOnePlace(int from, int to) {
        List<Link> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int via = 0; via < network.size(); via++) {
            Link in = via == from || via == to ? null : network.link(from, via);
            Link out = in == null ? null : network.link(via, to);
            if (in != null && out != null && paths.alwaysAllows(in) && paths.alwaysAllows(out)) {
                double seconds = paths.worstSeconds(in) + paths.worstSeconds(out);
                if (seconds < least) {
                    least = seconds;
                    best = List.of(in, out);
                }
            }
        }
        return best;
    }

    private Hop hop(Link link) {
        Curve traffic = link.trafficKmh();
        return new Hop(link, speedKmh, traffic == null || !network.sparse() ? generalPace : pace(traffic));
    }

    private Daily pace(Curve traffic) {
        return paces.computeIfAbsent(traffic, curve -> Daily.of(curve, kmh -> Math.min(kmh, speedKmh) / Units.HOUR));
    }
}
