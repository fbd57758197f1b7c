package org.fleetlang.solver.corridor.trip;

import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Window;

/**
 * The plugs of one charger at one stop.
 *
 * @param index its place in {@link Corridor#banks()}
 * @param gridKw the cap that it shares with the stop's other banks
 * @param scarce whether more trucks pass than it has plugs
 */
public record Bank(int index, int stop, Charger charger, double gridKw, List<Window> closures, boolean scarce) {
    public int plugs() {
        return charger.plugs();
    }

    public boolean hasGridCap() {
        return Double.isFinite(gridKw);
    }
}
