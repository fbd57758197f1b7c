package org.fleetlang.compiler.lowering;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;

/** Builds fleets, their vehicles and their rates. */
final class FleetLowering {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final FleetModel model;
    private final Rates common;
    private final Map<String, Vehicle> vehicles = new HashMap<>();

    FleetLowering(FleetModel model, Rates common) {
        this.model = model;
        this.common = common;
    }

    /** The base with the rates that a costs block gives. */
    static Rates rates(Rates base, Group costs) {
        Rates rates = base;
        for (CostTerm term : CostTerm.values()) {
            Amount rate = costs.amount(term.keyword());
            rates = rate == null ? rates : rates.with(term, rate.value());
        }
        return rates;
    }

    Fleet fleet(Declaration fleet) {
        Group it = fleet.body();
        Vehicle vehicle = vehicles.computeIfAbsent(it.group("vehicles").name("type", ""), this::vehicle);
        String home = it.name("home", "");
        return Fleet.builder(fleet.name(), (int) it.group("vehicles").number("count", 0), vehicle, home)
                .finish(it.name("finish", home))
                .startSoc(it.number("soc", vehicle.socHigh()))
                .reserveSoc(it.number("reserve", vehicle.socLow()))
                .depart(it.window("depart"))
                .due(it.number("due", UNLIMITED))
                .latest(it.number("latest", UNLIMITED))
                .rests(it.groups("rest").stream().map(FleetLowering::rest).toList())
                .rates(it.has("costs") ? rates(common, it.group("costs")) : null)
                .build();
    }

    private Vehicle vehicle(String name) {
        Group it = Objects.requireNonNull(model.find(Namespace.VEHICLE, name)).body();
        Group byLoad = it.group("consumption");
        double consumption = it.number("consumption", 0);
        Window soc = it.window("soc");
        return Vehicle.builder(name)
                .batteryKwh(it.number("battery", 0))
                .soc(soc.from(), Math.min(1, soc.until()))
                .kwhPerKm(byLoad.number("empty", consumption), byLoad.number("loaded", consumption))
                .payloadKg(it.number("payload", UNLIMITED))
                .speedKmh(it.number("speed", UNLIMITED))
                .powerKw(Curves.of(it.get("power"), UNLIMITED))
                .build();
    }

    private static RestRule rest(Group it) {
        return it.has("between")
                ? new RestRule.Between(it.number("length", 0), it.name("between", ""), it.name("and", ""))
                : new RestRule.Every(it.number("length", 0), it.number("every", 0));
    }
}
