package org.fleetlang.language.validation;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.Curve;
import org.fleetlang.model.text.Words;

/** A fleet's day and its states of charge are possible for its vehicle. */
final class FleetRules {
    private FleetRules() {}

    static void check(FleetModel model, Report report) {
        for (Declaration fleet : model.all(Kind.FLEET)) {
            checkDay(fleet, report);
            fleet.body().groups("rest").forEach(rest -> checkRest(fleet, rest, report));
            Word type = fleet.body().group("vehicles").word("type");
            Declaration vehicle = type == null ? null : model.find(Namespace.VEHICLE, type.name());
            if (vehicle != null) {
                checkCharge(fleet, vehicle, report);
            }
        }
    }

    private static void checkDay(Declaration fleet, Report report) {
        double depart = fleet.body().window("depart").from();
        Amount latest = fleet.body().amount("latest");
        if (latest != null && latest.value() <= depart) {
            report.error(
                    latest.span(),
                    Code.CONFLICT,
                    fleet.label() + ": latest is " + latest.text() + ", but it departs at " + Words.clock(depart)
                            + "; make it later, and past midnight count on: "
                            + Words.clock(latest.value() + Curve.DAY));
        }
        Amount due = fleet.body().amount("due");
        if (latest != null && due != null && due.value() > latest.value()) {
            report.warning(
                    due.span(),
                    Code.UNUSED,
                    fleet.label() + ": due " + due.text() + " has no effect, as latest is " + latest.text()
                            + "; swap them, or remove due");
        }
    }

    /** The grammar allows only whole rules, but the columns of a table may give any parts. */
    private static void checkRest(Declaration fleet, Group rest, Report report) {
        List<String> parts =
                Stream.of("every", "between", "and").filter(rest::has).toList();
        if (!rest.damaged() && !parts.equals(List.of("every")) && !parts.equals(List.of("between", "and"))) {
            report.error(
                    rest.span(),
                    Code.MISSING,
                    fleet.label()
                            + ": the rest does not say when it is due; fill in either \"rest every\", or both \"rest between\" and \"rest and\"");
        }
    }

    private static void checkCharge(Declaration fleet, Declaration vehicle, Report report) {
        if (vehicle.body().lacks("battery")) {
            VehicleRules.withoutBattery(fleet, vehicle, List.of("soc", "reserve"), report);
        }
        double low = vehicle.body().window("soc").from();
        double high = Math.min(1, vehicle.body().window("soc").until());
        String range = " the " + Words.percent(low) + " .. " + Words.percent(high) + " of " + vehicle.label();
        Amount soc = fleet.body().amount("soc");
        if (soc != null && (soc.value() < low || soc.value() > high)) {
            report.error(
                    soc.span(),
                    Code.CONFLICT,
                    fleet.label() + ": soc is " + soc.text() + ", outside" + range + "; change one of them");
        }
        Amount reserve = fleet.body().amount("reserve");
        if (reserve != null && reserve.value() > high) {
            report.error(
                    reserve.span(),
                    Code.CONFLICT,
                    fleet.label() + ": reserve is " + reserve.text() + ", above" + range + "; lower it");
        } else if (reserve != null && reserve.value() < low) {
            report.warning(
                    reserve.span(),
                    Code.UNUSED,
                    fleet.label() + ": reserve " + reserve.text() + " has no effect, as it lies below" + range
                            + "; raise or remove it");
        }
    }
}
