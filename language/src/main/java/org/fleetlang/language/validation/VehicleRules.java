package org.fleetlang.language.validation;

import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.model.ProblemKind;
import org.jspecify.annotations.Nullable;

/** A vehicle's properties fit together. */
final class VehicleRules {
    private VehicleRules() {}

    static void check(FleetModel model, Report report) {
        for (Declaration vehicle : model.all(Kind.VEHICLE)) {
            Group body = vehicle.body();
            if (body.has("battery") && body.lacks("consumption")) {
                report.error(
                        vehicle.span(),
                        Code.MISSING,
                        vehicle.label() + " has a battery but lacks consumption; add it, as in consumption 1.2 kWh/km");
            }
            if (body.lacks("battery")) {
                withoutBattery(vehicle, vehicle, List.of("soc", "consumption", "power"), report);
            }
            checkCargo(vehicle, model.problemKind(), report);
            if (model.problemKind() == ProblemKind.DELIVERY
                    && body.get("consumption") instanceof Group
                    && body.lacks("payload")) {
                report.error(
                        vehicle.spanOf("consumption"),
                        Code.MISSING,
                        vehicle.label()
                                + ": consumption depends on the share of the payload aboard, but there is no payload; add one, or give a single consumption");
            }
        }
    }

    /** Only warnings, so that one file of vehicles can serve every kind of problem. */
    private static void checkCargo(Declaration vehicle, @Nullable ProblemKind kind, Report report) {
        if (kind == null || kind == ProblemKind.DELIVERY) {
            return;
        }
        String reason = " has no effect, as no job of a " + kind.keyword() + " problem has a weight; ";
        Entry payload = vehicle.body().entry("payload");
        if (payload != null) {
            report.warning(payload.span(), Code.UNUSED, vehicle.label() + ": payload" + reason + "remove it");
        }
        Entry loaded = vehicle.body().group("consumption").entry("loaded");
        if (loaded != null && kind != ProblemKind.DRAYAGE) {
            report.warning(
                    loaded.span(), Code.UNUSED, vehicle.label() + ": loaded" + reason + "give a single consumption");
        }
    }

    /** Warns of the owner's properties that need a battery, which the vehicle lacks. */
    static void withoutBattery(Declaration owner, Declaration vehicle, List<String> keys, Report report) {
        for (String key : keys) {
            Entry entry = owner.body().entry(key);
            if (entry != null) {
                report.warning(
                        entry.span(),
                        Code.UNUSED,
                        owner.label() + ": " + key + " has no effect, as " + vehicle.label()
                                + " has no battery; give it one, or remove " + key);
            }
        }
    }
}
