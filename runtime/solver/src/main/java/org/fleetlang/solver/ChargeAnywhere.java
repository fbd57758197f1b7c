package org.fleetlang.solver;

import java.util.List;
import java.util.Map;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;

/** Bookings whose vehicles may charge at any station are a delivery problem: weightless pickups with point windows. */
final class ChargeAnywhere {

    private ChargeAnywhere() {}

    static boolean applies(Problem problem) {
        return problem.kind() == ProblemKind.BOOKINGS && problem.chargeAnywhere();
    }

    /** Whether the task is for the default method, which the delivery search stands in for. */
    static boolean searches(Task task) {
        return task.method()
                .name()
                .equals(Methods.named(ProblemKind.BOOKINGS, null).name());
    }

    static Task asDelivery(Task task) {
        String method = task.method().name();
        boolean standard = searches(task);
        if (!standard && !method.equals("milp")) {
            throw Refusal.of(method, "charge anywhere");
        }
        SolverSettings settings = task.settings()
                .withMethod(standard ? Methods.named(ProblemKind.DELIVERY, null).name() : method)
                .withParameters(Map.of());

        return new Task(
                asDelivery(task.problem()),
                Methods.complete(ProblemKind.DELIVERY, settings),
                task.start(),
                task.underway(),
                task.anyPlanWillDo());
    }

    private static Problem asDelivery(Problem problem) {
        double weight = problem.weight(CostTerm.LATENESS);
        List<Fleet> fleets = problem.fleets().stream()
                .map(fleet -> withHardWindows(fleet, problem.ratesOf(fleet), weight))
                .toList();
        // A rate that prices a fleet's due time would soften the windows too; an infinite rate of their own keeps them
        // hard.
        List<Order> orders = problem.bookings().stream()
                .map(booking -> new Order(
                        booking.name(),
                        0,
                        new Stop(booking.place(), new Window(booking.time(), booking.time()), 0),
                        null,
                        null,
                        Double.POSITIVE_INFINITY,
                        booking.revenue()))
                .toList();
        return Problem.builder(ProblemKind.DELIVERY)
                .fullRecharge(problem.fullRecharge())
                .travel(problem.travel())
                .places(problem.places())
                .fleets(fleets)
                .orders(orders)
                .weights(problem.weights())
                .disruptions(problem.disruptions())
                .currency(problem.currency())
                .distanceUnit(problem.distanceUnit())
                .build();
    }

    private static Fleet withHardWindows(Fleet fleet, Rates rates, double latenessWeight) {
        boolean dueIsSoft = rates.latenessPerHour() != null;
        boolean dueCosts = dueIsSoft && latenessWeight > 0 && fleet.due() < fleet.latest();
        Rates own = new Rates(
                rates.perVehicle(),
                rates.distancePerKm(),
                rates.drivingPerHour(),
                rates.laborPerHour(),
                rates.chargingPerHour(),
                rates.overnightPerKwh(),
                null,
                dueCosts ? rates.latenessPerHour() : null);
        return fleet.toBuilder()
                .rates(own)
                .due(dueIsSoft && !dueCosts ? Double.POSITIVE_INFINITY : fleet.due())
                .build();
    }
}
