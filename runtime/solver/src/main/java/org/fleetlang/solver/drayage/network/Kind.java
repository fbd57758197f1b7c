package org.fleetlang.solver.drayage.network;

/** What a truck can do besides waiting. A move refers to a link, an outlet or a haul by its index. */
public enum Kind {
    DRIVE,
    CHARGE,
    PICKUP,
    DROP
}
