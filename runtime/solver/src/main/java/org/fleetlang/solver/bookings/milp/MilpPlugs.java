package org.fleetlang.solver.bookings.milp;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Place;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;

/** Keeps the charges at one station apart: each takes one plug for one unbroken time. */
final class MilpPlugs {
    private record Session(MilpStay stay, int start, List<Integer> plugs) {}

    private MilpPlugs() {}

    static void add(Program program, Place station, List<MilpStay> stays) {
        if (station.hasGridCap()) {
            throw Refusal.of(MilpMethod.NAME, "the grid cap that vehicles share at " + station.name());
        }
        List<Session> sessions = new ArrayList<>();
        for (MilpStay stay : stays) {
            if (stay.slots.size() > 1 || stay.slots.get(0).supplies().size() > 1) {
                throw Refusal.of(
                        MilpMethod.NAME,
                        "shared plugs together with a tariff, a closure or several chargers at " + station.name());
            }
            // Plugs are alike, so the n-th charge never needs one beyond the n-th.
            int plugs = Math.min(
                    sessions.size() + 1,
                    stay.slots.get(0).supplies().get(0).charging.charger().plugs());
            Session session = new Session(stay, stay.freeStart(), new ArrayList<>());
            Terms unplugged = new Terms().add(stay.pluggedHours, 1);
            for (int plug = 1; plug <= plugs; plug++) {
                session.plugs().add(program.addBinary(0, "plug_" + plug + "_" + stay.name));
                unplugged.add(session.plugs().get(plug - 1), -stay.hours);
            }
            program.addAtMost(unplugged, 0, "needs_plug_" + stay.name);
            sessions.forEach(earlier -> keepApart(program, earlier, session));
            sessions.add(session);
        }
    }

    private static void keepApart(Program program, Session one, Session other) {
        if (mostOverlap(one, other) <= 0 || mostOverlap(other, one) <= 0) {
            return;
        }
        Terms ordered = Terms.of(before(program, one, other), -1).add(before(program, other, one), -1);
        for (int plug = 0; plug < Math.min(one.plugs().size(), other.plugs().size()); plug++) {
            Terms shared = Terms.of(one.plugs().get(plug), 1).add(other.plugs().get(plug), 1);
            program.addAtMost(shared.add(ordered, 1), 1, "share_" + one.stay().name + "_" + other.stay().name);
        }
    }

    private static int before(Program program, Session first, Session second) {
        String name = first.stay().name + "_before_" + second.stay().name;
        int before = program.addBinary(0, name);
        Terms overlap =
                Terms.of(first.start(), 1).add(first.stay().pluggedHours, 1).add(second.start(), -1);
        program.addAtMost(overlap.add(before, mostOverlap(first, second)), first.stay().hours, "if_" + name);
        return before;
    }

    private static double mostOverlap(Session first, Session second) {
        return first.stay().hours + (first.stay().ready - second.stay().ready) / Prices.HOUR;
    }
}
