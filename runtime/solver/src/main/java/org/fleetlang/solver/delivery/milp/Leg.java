package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.physics.Link;

/** A way from one place to another, or with no links a stay where the vehicle is. */
record Leg(int from, int to, double km, double minutes, List<Link> links) {

    static Leg stay(int place) {
        return new Leg(place, place, 0, 0, List.of());
    }

    Leg then(Link link, double speedKmh) {
        List<Link> longer = new ArrayList<>(links);
        longer.add(link);
        return new Leg(from, link.to(), km + link.km(), minutes + link.leastSeconds(speedKmh) / Algebra.MINUTE, longer);
    }

    boolean moves() {
        return !links.isEmpty();
    }
}
