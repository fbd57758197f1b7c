package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.compiler.importer.Instance.Order;

/** Collects the customers of a table and pairs each pickup with its delivery. */
final class Requests {
    private record End(Node node, boolean pickup, String partner) {}

    private final Map<String, End> ends = new LinkedHashMap<>();

    void add(Node node, boolean pickup, String partner) {
        ends.put(node.name(), new End(node, pickup, partner));
    }

    List<Order> orders() {
        List<Order> orders = new ArrayList<>();
        for (End end : ends.values()) {
            Node partner = partnerOf(end);
            if (end.pickup()) {
                orders.add(order(end.node(), partner));
            }
        }
        return orders;
    }

    /** C30 gives O30, so that a plan can be read beside the published one. */
    static String orderName(Node node) {
        return "O" + node.name().replaceFirst("^\\p{L}(?=\\d)", "");
    }

    private Node partnerOf(End end) {
        String wanted = end.pickup() ? "delivery" : "pickup";
        String claim = end.node().name() + " names " + end.partner() + " as its " + wanted;
        End partner = ends.get(end.partner());
        if (partner == null) {
            throw new BadInput(end.node().line(), claim + ", but there is no such customer; is the file cut short?");
        }
        if (partner.pickup() == end.pickup()
                || !partner.partner().equals(end.node().name())) {
            throw new BadInput(
                    end.node().line(),
                    claim + ", but line " + partner.node().line() + " is not a " + wanted + " that names it back");
        }
        return partner.node();
    }

    private static Order order(Node pickup, Node delivery) {
        BigDecimal weight = pickup.demand().notNegative();
        if (delivery.demand().number().negate().compareTo(weight) != 0) {
            throw delivery.demand()
                    .fault("it must be " + weight.negate().toPlainString() + " to match the pickup on line "
                            + pickup.line());
        }
        return new Order(orderName(pickup), weight, pickup.stop(), delivery.stop());
    }
}
