package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.List;
import org.fleetlang.compiler.importer.Instance.Objective;
import org.fleetlang.compiler.importer.Instance.Order;
import org.fleetlang.compiler.importer.Instance.Vehicle;

/** Li and Lim's format: a line for the fleet, then one for each node, the depot first. */
final class LiLimTable {
    private static final List<String> FLEET = List.of("the number of vehicles", "the capacity", "the speed");
    private static final List<String> NODE = List.of(
            "the id",
            "x",
            "y",
            "the demand",
            "the ready time",
            "the due time",
            "the service time",
            "the pickup's id",
            "the delivery's id");

    private LiLimTable() {}

    static Instance read(String text) {
        List<Row> rows = Row.of(text);
        if (rows.size() < 3) {
            throw new BadInput(
                    (int) text.lines().count(),
                    "the file ends early; expected a line for the fleet, one for the depot and one for each customer");
        }
        List<Field> fleet = rows.get(0).fields(FLEET);
        Field count = fleet.get(0);
        if (count.whole() == 0) {
            throw count.fault("it must be above 0");
        }
        // Some published files give the speed as 0; their records take it as 1.
        BigDecimal speed = fleet.get(2).notNegative().signum() == 0
                ? BigDecimal.ONE
                : fleet.get(2).number();
        Vehicle vehicle = new Vehicle(null, fleet.get(1).positive(), Decimals.times60(speed));
        Node depot = depot(rows.get(1).fields(NODE));
        return new Instance(
                "Li and Lim (2001)",
                Objective.VEHICLES_THEN_DISTANCE,
                vehicle,
                count.whole(),
                depot.site(),
                depot.window(),
                List.of(),
                orders(rows.subList(2, rows.size())));
    }

    private static Node depot(List<Field> fields) {
        if (fields.get(0).whole() != 0) {
            throw fields.get(0).fault("the first node must be the depot, with id 0");
        }
        Node depot = Node.of("D0", fields.subList(1, 7));
        depot.requireNoWork("depot");
        return depot;
    }

    private static List<Order> orders(List<Row> rows) {
        Identifiers ids = new Identifiers();
        Requests requests = new Requests();
        for (Row row : rows) {
            List<Field> fields = row.fields(NODE);
            Field id = fields.get(0);
            ids.claim(new Field(id.line(), id.meaning(), String.valueOf(id.whole())));
            int pickup = fields.get(7).whole();
            int delivery = fields.get(8).whole();
            if ((pickup == 0) == (delivery == 0)) {
                throw new BadInput(
                        row.line(),
                        "a customer names its pickup or its delivery, so exactly one of the last two values must be 0");
            }
            requests.add(Node.of("C" + id.whole(), fields.subList(1, 7)), pickup == 0, "C" + (pickup + delivery));
        }
        return requests.orders();
    }
}
