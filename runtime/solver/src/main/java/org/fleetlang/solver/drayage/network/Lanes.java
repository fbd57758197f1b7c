package org.fleetlang.solver.drayage.network;

import java.util.function.Predicate;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.physics.Link;
import org.jspecify.annotations.Nullable;

/** Which links a truck may take, by what it carries. */
public interface Lanes {
    /** Whether any link to or from a place may be open. */
    boolean matters(int place);

    /** The links that are open to a fleet's trucks with this cargo, or empty if it is null. */
    Predicate<Link> open(Fleet fleet, @Nullable Haul cargo);
}
