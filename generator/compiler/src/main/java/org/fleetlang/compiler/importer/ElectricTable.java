package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fleetlang.compiler.importer.Instance.Battery;
import org.fleetlang.compiler.importer.Instance.Objective;
import org.fleetlang.compiler.importer.Instance.Order;
import org.fleetlang.compiler.importer.Instance.PowerStep;
import org.fleetlang.compiler.importer.Instance.Station;
import org.fleetlang.compiler.importer.Instance.Vehicle;
import org.jspecify.annotations.Nullable;

/** Schneider's format, and Goeke's, which adds a column that pairs the customers. */
final class ElectricTable {
    private static final List<String> COLUMNS =
            List.of("StringID", "Type", "x", "y", "demand", "ReadyTime", "DueDate", "ServiceTime", "PartnerID");

    private final boolean paired;
    private final List<String> columns;
    private final Identifiers ids = new Identifiers();
    private final Map<VehicleSetting, Field> settings = new EnumMap<>(VehicleSetting.class);
    private final List<Node> stations = new ArrayList<>();
    private final List<Order> deliveries = new ArrayList<>();
    private final Requests requests = new Requests();
    private @Nullable Node depot;
    private int lastLine = 1;

    private ElectricTable(boolean paired) {
        this.paired = paired;
        this.columns = paired ? COLUMNS : COLUMNS.subList(0, COLUMNS.size() - 1);
    }

    static Instance schneider(String text) {
        return new ElectricTable(false).read(text, "Schneider, Stenger and Goeke (2014)");
    }

    static Instance goeke(String text) {
        return new ElectricTable(true).read(text, "Goeke (2019)");
    }

    private Instance read(String text, String source) {
        List<Row> rows = Row.of(text);
        String header = String.join(" ", columns);
        if (rows.isEmpty() || !rows.get(0).text().equalsIgnoreCase(header)) {
            throw new BadInput(rows.isEmpty() ? 1 : rows.get(0).line(), "expected the header '" + header + "'");
        }
        for (Row row : rows.subList(1, rows.size())) {
            lastLine = row.line();
            if (VehicleSetting.isOn(row)) {
                addSetting(row);
            } else {
                addNode(row.fields(columns));
            }
        }
        return instance(source);
    }

    private void addSetting(Row row) {
        VehicleSetting setting = VehicleSetting.of(row);
        Field earlier = settings.put(setting, setting.value(row));
        if (earlier != null) {
            throw new BadInput(row.line(), setting.meaning() + " is on line " + earlier.line() + " already; keep one");
        }
    }

    private void addNode(List<Field> fields) {
        Node node = Node.of(ids.claim(fields.get(0)), fields.subList(2, 8));
        Field type = fields.get(1);
        String letters = type.text().toLowerCase(Locale.ROOT);
        if (letters.equals("d")) {
            if (depot != null) {
                throw type.fault("the format has one depot, and that is on line " + depot.line());
            }
            node.requireNoWork("depot");
            depot = node;
        } else if (letters.equals("f")) {
            node.requireNoWork("station");
            stations.add(node);
        } else if (!paired && letters.equals("c")) {
            deliveries.add(new Order(Requests.orderName(node), node.demand().notNegative(), null, node.stop()));
        } else if (paired && (letters.equals("cp") || letters.equals("cd"))) {
            requests.add(node, letters.equals("cp"), fields.get(8).identifier());
        } else {
            throw type.fault("it must be d (depot), f (station)"
                    + (paired ? ", cp (pickup) or cd (delivery)" : " or c (customer)"));
        }
    }

    private Instance instance(String source) {
        if (depot == null) {
            throw new BadInput(lastLine, "the file has no depot; add a node of type d");
        }
        List<Order> orders = paired ? requests.orders() : deliveries;
        if (orders.isEmpty()) {
            throw new BadInput(lastLine, "the file has no customers; is it cut short?");
        }
        Vehicle vehicle = new Vehicle(
                new Battery(setting(VehicleSetting.BATTERY), setting(VehicleSetting.CONSUMPTION)),
                setting(VehicleSetting.PAYLOAD),
                Decimals.times60(setting(VehicleSetting.SPEED)));
        // The format sets no limit on vehicles, and no plan needs more than one for each order.
        return new Instance(
                source,
                Objective.VEHICLES_THEN_DISTANCE,
                vehicle,
                orders.size(),
                depot.site(),
                depot.window(),
                stations(depot),
                orders);
    }

    private List<Station> stations(Node depot) {
        BigDecimal kw = Decimals.divide(BigDecimal.valueOf(60), setting(VehicleSetting.MINUTES_PER_KWH));
        List<Station> all = new ArrayList<>();
        for (Node station : stations) {
            if (station.window().opens().compareTo(depot.window().opens()) > 0
                    || station.window().closes().compareTo(depot.window().closes()) < 0) {
                throw new BadInput(
                        station.line(),
                        "station " + station.name() + " is open for less time than the depot; give it the depot's"
                                + " times, then close it with 'closed' in a scenario of the model");
            }
            all.add(new Station(station.site(), List.of(new PowerStep(BigDecimal.ZERO, kw))));
        }
        return all;
    }

    private BigDecimal setting(VehicleSetting setting) {
        Field field = settings.get(setting);
        if (field == null) {
            throw new BadInput(
                    lastLine, "the file ends without a line for " + setting.meaning() + "; is it cut short?");
        }
        return field.positive();
    }
}
