package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.zero;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Order;
import org.fleetlang.solver.mip.Terms;

/** Each order as a unit of flow along the routes, which gives pairing, precedence and the weight aboard at once. */
final class Cargo {
    private final Routes routes;
    private final Algebra algebra;
    private final Map<Order, Carried> flows = new LinkedHashMap<>();

    Cargo(Routes routes) {
        this.routes = routes;
        algebra = routes.algebra;

        List<Order> orders = routes.facts.problem.orders();
        orders.forEach(order -> flows.put(order, flow(order)));
        if (orders.stream().mapToDouble(Order::weightKg).sum() > routes.facts.vehicle.payloadKg()) {
            routes.gaps.forEach(this::limitPayload);
        }
        // Stops that take time cannot form a loop, since the clock would have to run backwards.
        if (routes.calls.stream().filter(call -> call.serviceMinutes() < 1).count() > 1) {
            rankStops();
        }
    }

    /** The share of the payload aboard during a gap. */
    Terms share(Gap gap) {
        Terms share = new Terms();
        flows.forEach((order, flow) -> share.add(flow.outOf(gap), share(order)));
        return share;
    }

    private double share(Order order) {
        return order.weightKg() / routes.facts.vehicle.payloadKg();
    }

    private Carried flow(Order order) {
        String name = "aboard_" + order.name();
        Carried flow = new Carried(routes, name, target -> mayBeAboardAt(order, target) ? 1 : 0);
        for (Gap gap : routes.gaps) {
            Call call = gap.origin();
            String label = gap.name() + "_" + name;
            if (call != null && call.order().equals(order)) {
                algebra.equal(flow.outOf(gap), call.pickup() ? gap.used() : zero(), label);
                algebra.equal(flow.into(call), call.pickup() ? zero() : gap.used(), label + "_before");
            } else if (call != null || order.pickup() != null) {
                algebra.equal(flow.outOf(gap), flow.before(gap, 0), label);
            }
        }
        return flow;
    }

    private boolean mayBeAboardAt(Order order, int target) {
        return target != routes.end() || order.deliver() == null;
    }

    private void limitPayload(Gap gap) {
        gap.exits().forEach((target, taken) -> {
            Terms aboard = new Terms();
            flows.forEach((order, flow) -> aboard.add(flow.on(gap, target), share(order)));
            algebra.atMost(aboard, taken, gap.name() + "_payload_" + target);
        });
    }

    private void rankStops() {
        Carried rank = new Carried(routes, "rank", target -> routes.calls.size());
        for (Gap gap : routes.gaps) {
            Terms next = gap.origin() == null ? zero() : sum(rank.into(gap.origin()), gap.used());
            algebra.equal(rank.outOf(gap), next, gap.name() + "_rank");
        }
    }
}
