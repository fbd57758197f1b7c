package org.fleetlang.model;

/**
 * What driving together brings on a corridor.
 *
 * @param saving the share of its energy that each member saves
 * @param size the most members, or {@link Limits#UNLIMITED}
 */
public record Platoon(double saving, int size) {
    public Platoon {
        Require.between(saving, 0, 1, "platoon", "saving");
        Require.positive(size, "platoon", "size");
    }
}
