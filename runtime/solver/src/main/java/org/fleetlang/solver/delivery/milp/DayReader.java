package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.Charger;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** Follows one route of a solution. The solution says when and how much; every duration comes from the physics. */
final class DayReader {
    private static final double NO_ENERGY = 1e-6;
    private static final double NO_TIME = 1e-4;

    private final Formulation.Part part;
    private final Solution solution;
    private final FleetFacts facts;
    private final List<Activity> work = new ArrayList<>();
    private double clock;
    private double levelKwh;

    DayReader(Formulation.Part part, Solution solution) {
        this.part = part;
        this.solution = solution;
        facts = part.routes().facts;
        clock = facts.fleet.depart().from();
        levelKwh = facts.fleet.startKwh();
    }

    List<Activity> follow(Gap start) {
        int target = cross(start);
        while (target != part.routes().end()) {
            serve(part.routes().calls.get(target));
            target = cross(part.routes().gaps.get(target));
        }
        return work;
    }

    private int cross(Gap gap) {
        for (int index = 0; index < gap.hops().size(); index++) {
            Hop hop = gap.hops().get(index);
            for (Hop.Arc arc : hop.arcs()) {
                if (isSet(arc.taken())) {
                    waitFor(part.timetable().of(gap, index).leaves());
                    arc.leg()
                            .links()
                            .forEach(link -> drive(link, part.cargo().share(gap).valueIn(solution)));
                    Stay stay = part.batteries().stayAfter(hop);
                    if (stay != null) {
                        stay.spells.forEach(this::charge);
                    }
                }
            }
        }
        return gap.exits().keySet().stream()
                .filter(target -> isSet(gap.endsAt(target)))
                .findFirst()
                .orElseThrow();
    }

    private void drive(Link link, double share) {
        double end = clock + link.seconds(clock, facts.vehicle.speedKmh());
        work.add(new Activity.Drive(name(link.from()), name(link.to()), clock, end, null));
        levelKwh -= link.km() * facts.vehicle.kwhPerKm(share);
        clock = end;
    }

    private void serve(Call call) {
        waitFor(part.timetable().serviceStart(call));
        double end = clock + call.stop().serviceSeconds();
        String at = call.stop().place();
        String job = call.order().name();
        work.add(call.pickup() ? new Activity.Pickup(at, job, clock, end) : new Activity.Deliver(at, job, clock, end));
        clock = end;
    }

    private void charge(Stay.Spell spell) {
        for (Stay.Piece piece : spell.pieces()) {
            double kwh = piece.kwh().valueIn(solution);
            if (kwh > NO_ENERGY) {
                waitFor(spell.start());
                Charger charger = piece.outlet().charger();
                Charging.Session session = new Charging(facts.vehicle, charger).upTo(levelKwh, levelKwh + kwh, clock);
                addCharge(new Activity.Charge(
                        name(piece.outlet().place()),
                        clock,
                        clock + session.seconds(),
                        session.kwh(),
                        charger.name(),
                        null));
                levelKwh += session.kwh();
                clock += session.seconds();
            }
        }
    }

    /** Pieces that follow each other on one charger are one charge. */
    private void addCharge(Activity.Charge next) {
        if (!work.isEmpty()
                && work.get(work.size() - 1) instanceof Activity.Charge last
                && Objects.equals(last.charger(), next.charger())
                && last.end() == next.start()) {
            work.set(
                    work.size() - 1,
                    new Activity.Charge(
                            last.at(), last.start(), next.end(), last.kwh() + next.kwh(), last.charger(), null));
        } else {
            work.add(next);
        }
    }

    private void waitFor(Terms minute) {
        double time = minute.valueIn(solution) * MINUTE;
        if (time > clock + NO_TIME) {
            clock = time;
        }
    }

    private boolean isSet(Terms choice) {
        return choice.valueIn(solution) > 0.5;
    }

    private String name(int place) {
        return facts.network.place(place).name();
    }
}
