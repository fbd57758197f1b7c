package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Stop;
import org.fleetlang.model.physics.Network;
import org.jspecify.annotations.Nullable;

/** One end of an order, with the index of its place in the network. */
record Call(int index, Order order, Stop stop, boolean pickup, int place) {

    static List<Call> all(Problem problem, Network network) {
        List<Call> calls = new ArrayList<>();
        for (Order order : problem.orders()) {
            if (order.pickup() != null) {
                calls.add(new Call(
                        calls.size(),
                        order,
                        order.pickup(),
                        true,
                        network.index(order.pickup().place())));
            }
            if (order.deliver() != null) {
                calls.add(new Call(
                        calls.size(),
                        order,
                        order.deliver(),
                        false,
                        network.index(order.deliver().place())));
            }
        }
        return calls;
    }

    String name() {
        return (pickup ? "pickup_" : "deliver_") + order.name();
    }

    /** Whether nothing of its order has to happen before it. */
    boolean opensOrder() {
        return pickup || order.pickup() == null;
    }

    boolean closesOrder() {
        return !pickup || order.deliver() == null;
    }

    double serviceMinutes() {
        return stop.serviceSeconds() / Algebra.MINUTE;
    }

    @Nullable
    Double earlinessPerHour(Rates rates) {
        return order.earlinessUnder(rates);
    }

    @Nullable
    Double latenessPerHour(Rates rates) {
        return order.latenessUnder(rates);
    }
}
