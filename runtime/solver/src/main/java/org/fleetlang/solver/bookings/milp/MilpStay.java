package org.fleetlang.solver.bookings.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;
import org.fleetlang.solver.bookings.route.TimetableWriter;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** The variables and rows for a fleet's time after one pickup, or at home before one first booking. Times are hours since ready. */
final class MilpStay {
    /** Energy from one supply in one slot, within one piece of the curves. */
    private record Block(Slot slot, Supply supply, int kwh) {}

    final int place;
    final double ready;
    final String name;
    final List<MilpArc> exits;
    /** The longest that the stay can last. */
    final double hours;
    /** Time on a plug in all slots. */
    final Terms pluggedHours = new Terms();

    final List<Slot> slots;

    private final Program program;
    private final FleetModel fleet;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Terms> slotHours = new ArrayList<>();
    private int sessionStart = -1;

    MilpStay(
            Program program,
            FleetModel fleet,
            int place,
            double ready,
            List<Slot> slots,
            List<MilpArc> exits,
            String name) {
        this.program = program;
        this.fleet = fleet;
        this.place = place;
        this.ready = ready;
        this.exits = exits;
        this.name = name;
        hours = exits.stream().mapToDouble(MilpArc::spareHours).max().orElse(0);
        this.slots = slots.stream().filter(slot -> since(slot.start()) < hours).toList();
    }

    /** Adds the charging that takes the energy on arrival to the energy on leaving. */
    void balance(Terms arrival, boolean full, Predicate<MilpArc> mayCharge) {
        Terms level = new Terms().add(arrival, 1);
        for (Slot slot : slots) {
            Terms time = addBlocks(slot, level);
            Terms overrun = new Terms().add(time, 1);
            for (MilpArc exit : exits) {
                double available = Math.min(exit.spareHours(), since(slot.end())) - since(slot.start());
                overrun.add(exit.used(), mayCharge.test(exit) ? -Math.max(0, available) : 0);
            }
            program.addAtMost(overrun, 0, "charge_in_time_" + name);
            slotHours.add(time);
            pluggedHours.add(time, 1);
        }
        if (full && !slots.isEmpty()) {
            int charges = indicator(pluggedHours, "charges_");
            program.addAtLeast(new Terms().add(level, 1).add(charges, fleet.low - fleet.high), 0, "fill_" + name);
        }
        exits.forEach(exit -> level.add(exit.energy(), -1));
        program.addEqual(level, 0, "energy_" + name);
    }

    /** Gives the one slot's charge a start of its own, so that it can wait for a plug, and returns that variable. */
    int freeStart() {
        Slot slot = slots.get(0);
        double opens = since(slot.start());
        sessionStart = program.addVariable(opens, hours, 0, "plug_in_" + name);
        Terms end = new Terms().add(pluggedHours, 1).add(sessionStart, 1);
        exits.forEach(exit ->
                end.add(exit.used(), -Math.max(0, Math.min(exit.spareHours(), since(slot.end())) - opens)));
        program.addAtMost(end, opens, "unplug_" + name);
        return sessionStart;
    }

    /** A new variable for the departure, which comes after all charging and in time for the trip taken. */
    int departure() {
        int departure = program.addVariable(0, hours, 0, "stay_" + name);
        for (int k = 0; k < slots.size(); k++) {
            double opens = since(slots.get(k).start());
            Terms end = new Terms().add(slotHours.get(k), 1).add(departure, -1);
            double slack = 0;
            if (sessionStart >= 0) {
                end.add(sessionStart, 1);
                slack = opens;
            }
            if (opens > 0) {
                end.add(indicator(slotHours.get(k), "charges_"), opens);
            }
            program.addAtMost(end, slack, "leave_after_charge_" + name);
        }
        Terms late = Terms.of(departure, 1);
        exits.forEach(exit -> late.add(exit.used(), -exit.spareHours()));
        program.addAtMost(late, 0, "leave_in_time_" + name);
        return departure;
    }

    /** At home, pays for the time from the first charge to leaving at the last moment. */
    void payLead(double perHour) {
        int lead = program.addVariable(0, hours, perHour, "lead_" + name);
        for (int k = 0; k < slots.size(); k++) {
            Terms needed = Terms.of(lead, -1);
            double idle = Math.max(0, hours - since(slots.get(k).end()));
            if (sessionStart >= 0) {
                needed.add(sessionStart, -1).add(indicator(slotHours.get(k), "charges_"), hours);
            } else {
                needed.add(slotHours.get(k), 1);
                if (idle > 0) {
                    needed.add(indicator(slotHours.get(k), "charges_"), idle);
                }
            }
            program.addAtMost(needed, 0, "lead_before_charge_" + name);
        }
    }

    /** A new binary variable that is 1 whenever this time is positive. */
    int indicator(Terms time, String prefix) {
        int indicator = program.addBinary(0, prefix + name);
        program.addAtMost(new Terms().add(time, 1).add(indicator, -hours), 0, "only_if_" + prefix + name);
        return indicator;
    }

    /** The charges of a solution, from this level and over by {@code until}; with {@code late}, at the end of their slots. */
    List<Activity.Charge> charges(Solution solution, String station, double arrivalLevel, double until, boolean late) {
        List<Activity.Charge> charges = new ArrayList<>();
        double level = arrivalLevel;
        for (int k = 0; k < slots.size(); k++) {
            Slot slot = slots.get(k);
            double closes = Math.min(slot.end(), until);
            double time = sessionStart >= 0
                    ? ready + Prices.HOUR * solution.value(sessionStart)
                    : late ? closes - Prices.HOUR * slotHours.get(k).valueIn(solution) : slot.start();
            time = Math.max(time, slot.start());
            for (Block block : blocks) {
                double kwh = solution.value(block.kwh());
                if (block.slot().equals(slot) && kwh > 1e-6 && time < closes) {
                    Charging charging = block.supply().charging;
                    double end = Math.min(
                            closes,
                            time + charging.upTo(level, level + kwh, time).seconds());
                    double given = charging.during(level, time, end - time).kwh();
                    TimetableWriter.append(charges, TimetableWriter.charge(station, charging, time, end, given));
                    level += given;
                    time = end;
                }
            }
        }
        return charges;
    }

    /** Adds the slot's energy to {@code level}, piece by piece, and returns its time. */
    private Terms addBlocks(Slot slot, Terms level) {
        Terms time = new Terms();
        double[] knees = Supply.bestOf(slot.supplies()).levels;
        double capacity = fleet.high - fleet.low;
        for (int p = 0; p + 1 < knees.length; p++) {
            Terms piece = new Terms();
            for (Supply supply : slot.supplies()) {
                int own = supply.piece(knees[p]);
                int kwh = program.addVariable(0, knees[p + 1] - knees[p], supply.unitCost[own], "kwh_" + name);
                blocks.add(new Block(slot, supply, kwh));
                piece.add(kwh, 1);
                time.add(kwh, supply.pace[own] / Prices.HOUR);
            }
            if (knees.length > 2) {
                int inPiece = program.addBinary(0, "on_curve_" + name);
                program.addAtMost(
                        new Terms().add(piece, 1).add(inPiece, knees[p] - knees[p + 1]), 0, "curve_amount_" + name);
                program.addAtLeast(
                        new Terms().add(level, 1).add(inPiece, fleet.low - knees[p]), 0, "curve_from_" + name);
                program.addAtMost(
                        new Terms().add(level, 1).add(piece, 1).add(inPiece, fleet.high - knees[p + 1]),
                        capacity,
                        "curve_to_" + name);
            }
            level.add(piece, 1);
        }
        return time;
    }

    private double since(double time) {
        return (time - ready) / Prices.HOUR;
    }
}
