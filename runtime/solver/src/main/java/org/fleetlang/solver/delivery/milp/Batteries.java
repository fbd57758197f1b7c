package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.minus;
import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.times;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fleetlang.model.CostTerm;
import org.fleetlang.solver.delivery.milp.Hop.Arc;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** The energy aboard along each gap, with a {@link Stay} at each waypoint. */
final class Batteries {
    private final Routes routes;
    private final Algebra algebra;
    private final FleetFacts facts;
    private final Cargo cargo;
    private final Timetable timetable;
    private final Stay.Setting setting;
    private final Map<String, Stay> staysByHop = new LinkedHashMap<>();

    Batteries(Routes routes, Cargo cargo, Timetable timetable, Horizon horizon, Scope scope) {
        this.routes = routes;
        this.cargo = cargo;
        this.timetable = timetable;
        algebra = routes.algebra;
        facts = routes.facts;
        setting = new Stay.Setting(algebra, facts, horizon, scope);
        if (facts.vehicle.hasBattery()) {
            Carried energy = new Carried(routes, "kwh", target -> facts.capacity());
            routes.gaps.forEach(gap -> chain(gap, energy));
        }
    }

    Collection<Stay> stays() {
        return staysByHop.values();
    }

    @Nullable
    Stay stayAfter(Hop hop) {
        return staysByHop.get(hop.name());
    }

    private void chain(Gap gap, Carried energy) {
        Terms level = energy.before(gap, facts.startLevel());
        for (int index = 0; index < gap.hops().size(); index++) {
            Hop hop = gap.hops().get(index);
            Terms left = sum(
                    minus(level, consumption(gap, hop)),
                    chargeOnShortcut(hop, timetable.of(gap, index).halts()));
            level = gap.isLast(index) ? energy.outOf(gap) : algebra.amount(facts.capacity(), hop.name() + "_kwh");
            algebra.equal(level, left, hop.name() + "_kwh");
            if (!gap.isLast(index)) {
                Stay stay = new Stay(setting, gap, hop, level);
                stay.fitBetween(
                        timetable.of(gap, index).arrives(),
                        timetable.of(gap, index + 1).leaves());
                staysByHop.put(hop.name(), stay);
                level = stay.levelAfter();
            }
        }
        tightenArrivals(gap, energy);
        Terms ends = gap.endsAt(routes.end());
        Terms kept = energy.on(gap, routes.end());
        algebra.atMost(times(facts.fleet.reserveKwh() - facts.vehicle.lowKwh(), ends), kept, gap.name() + "_reserve");
        algebra.pay(
                facts.weighted(CostTerm.OVERNIGHT, facts.rates.overnightPerKwh()),
                minus(times(facts.startLevel(), ends), kept));
    }

    /** Implied once the choices are whole: the last leg of a gap starts with no more than a full battery. */
    private void tightenArrivals(Gap gap, Carried energy) {
        Hop last = gap.hops().get(gap.hops().size() - 1);
        for (int target : gap.exits().keySet()) {
            Terms most = last.total(
                    arc -> arc.target() == target ? facts.capacity() - arc.leg().km() * facts.leastKwhPerKm() : 0);
            algebra.atMost(energy.on(gap, target), most, gap.name() + "_fullest_" + target);
        }
    }

    /** Distance times load is a product, made linear by putting the gap's load on the one arc that is taken. */
    private Terms consumption(Gap gap, Hop hop) {
        Terms kwh = times(facts.vehicle.kwhPerKm(0), hop.km());
        double perShare = facts.vehicle.kwhPerKm(1) - facts.vehicle.kwhPerKm(0);
        if (perShare == 0) {
            return kwh;
        }
        Terms onArcs = new Terms();
        for (Arc arc : hop.arcs()) {
            Terms share = algebra.amount(1, hop.name() + "_load");
            algebra.atMost(share, arc.taken(), hop.name() + "_load");
            onArcs.add(share, 1);
            kwh.add(share, perShare * arc.leg().km());
        }
        algebra.atMost(onArcs, cargo.share(gap), hop.name() + "_load_most");
        algebra.atMost(minus(cargo.share(gap), minus(gap.used(), hop.taken())), onArcs, hop.name() + "_load_least");
        return kwh;
    }

    /** A shortcut charges as it goes, at the best power and the best price found anywhere. */
    private Terms chargeOnShortcut(Hop hop, Terms halts) {
        if (!hop.hasShortcuts() || facts.chargers().isEmpty()) {
            return Algebra.zero();
        }
        double bestKw = facts.chargers().stream()
                .mapToDouble(charger -> charger.powerKw().max())
                .max()
                .orElseThrow();
        double mostKwhPerKm = Math.max(facts.vehicle.kwhPerKm(0), facts.vehicle.kwhPerKm(1));
        Terms kwh = algebra.amount(Program.INFINITY, hop.name() + "_shortcut_kwh");
        Terms most =
                hop.total(arc -> arc.shortcut() ? facts.capacity() + arc.leg().km() * mostKwhPerKm : 0);
        algebra.atMost(kwh, most, hop.name() + "_shortcut_kwh");
        Terms minutes = times(60 / Math.min(bestKw, facts.vehicle.powerKw().max()), kwh);
        algebra.atMost(minutes, halts, hop.name() + "_shortcut_minutes");
        algebra.pay(facts.weighted(CostTerm.ENERGY, facts.leastPrice()), kwh);
        algebra.pay(facts.perMinute(CostTerm.CHARGING, facts.rates.chargingPerHour()), minutes);
        return kwh;
    }
}
