package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.MINUTE;
import static org.fleetlang.solver.delivery.milp.Algebra.minus;
import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.solver.delivery.milp.Horizon.Period;
import org.fleetlang.solver.mip.Terms;

/**
 * The charging at one waypoint: an amount for each period of the clock, band of the battery and charger, within which
 * power and price are constant. So a stay may pause for a tariff or a closure, and change chargers.
 */
final class Stay {
    record Setting(Algebra algebra, FleetFacts facts, Horizon horizon, Scope scope) {}

    record Outlet(int place, Charger charger) {}

    record Piece(Outlet outlet, Terms kwh) {}

    /** What is charged in one period, in order and without a break. */
    record Spell(Terms start, Terms end, List<Piece> pieces) {}

    final Gap gap;
    final Hop hop;
    final List<Outlet> outlets = new ArrayList<>();
    final List<Spell> spells = new ArrayList<>();
    final double capacity;

    private final Setting setting;
    private final Algebra algebra;
    private final FleetFacts facts;
    private final Bands bands;
    private Terms level;

    Stay(Setting setting, Gap gap, Hop hop, Terms levelBefore) {
        this.setting = setting;
        this.gap = gap;
        this.hop = hop;
        algebra = setting.algebra();
        facts = setting.facts();
        capacity = facts.capacity();
        level = levelBefore;
        hop.ends()
                .forEach(place -> facts.chargersAt(place).forEach(charger -> outlets.add(new Outlet(place, charger))));
        bands = new Bands(facts, outlets);
        List<Terms> filled = bands.split(algebra, level, hop.name() + "_filled");
        for (Period period : setting.horizon().periods()) {
            filled = addSpell(period, filled, hop.name() + "_period" + spells.size());
        }
        algebra.atMost(levelBefore, times(capacity, gap.used()), hop.name() + "_room_before");
        algebra.atMost(level, times(capacity, gap.used()), hop.name() + "_room");
        for (int place : hop.ends()) {
            algebra.atMost(
                    kwh(outlet -> outlet.place() == place), times(capacity, hop.reaches(place)), hop.name() + "_there");
        }
        if (facts.problem.fullRecharge()) {
            fillInOneGo();
        }
    }

    Terms levelAfter() {
        return level;
    }

    Terms start() {
        return spells.get(0).start();
    }

    Terms end() {
        return spells.get(spells.size() - 1).end();
    }

    Terms kwh(Predicate<Outlet> from) {
        Terms kwh = new Terms();
        spells.stream()
                .flatMap(spell -> spell.pieces().stream())
                .filter(piece -> from.test(piece.outlet()))
                .forEach(piece -> kwh.add(piece.kwh(), 1));
        return kwh;
    }

    void fitBetween(Terms arrival, Terms departure) {
        Terms free = arrival;
        for (Spell spell : spells) {
            algebra.atMost(free, spell.start(), hop.name() + "_charges_after");
            free = spell.end();
        }
        algebra.atMost(free, departure, hop.name() + "_charges_before");
    }

    private List<Terms> addSpell(Period period, List<Terms> filledBefore, String name) {
        List<Piece> pieces = new ArrayList<>();
        List<Terms> filled = new ArrayList<>();
        Terms minutes = new Terms();
        for (int band = 0; band < bands.count(); band++) {
            Terms inBand = sum(filledBefore.get(band));
            for (Outlet outlet : outlets.stream()
                    .filter(candidate -> isOpen(candidate, period))
                    .toList()) {
                Terms kwh = algebra.amount(
                        bands.kwh(band),
                        name + "_band" + band + "_"
                                + facts.network.place(outlet.place()).name());
                algebra.pay(facts.weighted(CostTerm.ENERGY, price(outlet.charger(), period)), kwh);
                minutes.add(kwh, 60 / bands.kw(band, outlet.charger()));
                inBand.add(kwh, 1);
                pieces.add(new Piece(outlet, kwh));
            }
            filled.add(inBand);
        }
        bands.keepInOrder(algebra, filled, name);
        level = sum(filled.toArray(Terms[]::new));
        algebra.pay(facts.perMinute(CostTerm.CHARGING, facts.rates.chargingPerHour()), minutes);
        Terms start = algebra.amount(setting.horizon().end(), name + "_starts");
        Spell spell = new Spell(start, sum(start, minutes), pieces);
        if (setting.horizon().periods().size() > 1) {
            keepWithin(period, spell, name);
        }
        spells.add(spell);
        return filled;
    }

    private void keepWithin(Period period, Spell spell, String name) {
        Terms charges = algebra.choice(name);
        algebra.atMost(
                minus(spell.end(), spell.start()), times(period.until() - period.from(), charges), name + "_length");
        algebra.atMost(
                sum(spell.pieces().stream().map(Piece::kwh).toArray(Terms[]::new)),
                times(capacity, charges),
                name + "_kwh");
        algebra.atMost(times(period.from(), charges), spell.start(), name + "_from");
        Terms excused = algebra.unless(charges, setting.horizon().end() - period.until());
        algebra.atMost(spell.end(), sum(algebra.constant(period.until()), excused), name + "_until");
    }

    private void fillInOneGo() {
        Terms charges = new Terms();
        for (Outlet outlet : outlets) {
            Terms chosen = algebra.choice(hop.name() + "_fills");
            algebra.atMost(kwh(outlet::equals), times(capacity, chosen), hop.name() + "_chosen");
            charges.add(chosen, 1);
        }
        algebra.atMost(charges, hop.taken(), hop.name() + "_one_charger");
        algebra.atMost(times(capacity, charges), level, hop.name() + "_full");
        for (int i = 1; i < spells.size(); i++) {
            algebra.equal(spells.get(i - 1).end(), spells.get(i).start(), hop.name() + "_no_break");
        }
    }

    private boolean isOpen(Outlet outlet, Period period) {
        double middle = middle(period);
        return facts.problem.disruptions().closures().stream()
                .filter(closure -> facts.network.index(closure.station()) == outlet.place())
                .noneMatch(closure -> closure.during().from() <= middle
                        && middle < closure.during().until());
    }

    private double price(Charger charger, Period period) {
        Curve tariff = charger.pricePerKwh();
        if (period.mixed()) {
            return setting.scope().relaxed() ? tariff.min() : tariff.max();
        }
        return tariff.atTime(middle(period));
    }

    private static double middle(Period period) {
        return (period.from() + period.until()) / 2 * MINUTE;
    }
}
