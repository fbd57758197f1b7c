package org.fleetlang.solver.drayage.milp;

import org.fleetlang.model.text.Words;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Outlet;
import org.jspecify.annotations.Nullable;

/** Readable names for an exported program; null where none are wanted. */
final class Names {
    private final Instance instance;
    private final boolean wanted;
    private final String owner;

    Names(Instance instance, boolean wanted) {
        this(instance, wanted, "");
    }

    private Names(Instance instance, boolean wanted, String owner) {
        this.instance = instance;
        this.wanted = wanted;
        this.owner = owner;
    }

    /** Names that start with a truck's. */
    Names of(String truck) {
        return new Names(instance, wanted, truck + "_");
    }

    @Nullable
    String say(String... words) {
        return wanted ? owner + String.join("_", words) : null;
    }

    @Nullable
    String at(int step, String... words) {
        return wanted
                ? say(words) + "_" + Words.clock(instance.clock().time(step)).replace(":", "")
                : null;
    }

    String outlet(Outlet outlet) {
        String charger = outlet.charger().name();
        return instance.placeName(outlet.place()) + (charger == null ? "" : "_" + charger);
    }

    String place(FleetGraph.Node node) {
        return instance.placeName(node.place());
    }

    String cargo(FleetGraph.Node node) {
        return node.cargo() == FleetGraph.EMPTY
                ? "empty"
                : instance.hauls().get(node.cargo()).name();
    }
}
