package org.fleetlang.solver.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Setback;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Rule;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/**
 * Where each vehicle stands at the time of replanning.
 *
 * @param hint the earlier plan, begun as the past has it
 * @param faults why the day cannot be finished, where that is already plain; each names its vehicle
 */
public record Past(Underway underway, List<VehicleDay> hint, List<String> faults) {
    /** A closing activity put at this time keeps the end-of-day rules apart from the rules that the past itself breaks. */
    private static final double END_OF_TIME = Limits.TIME_SECONDS;

    /** Throws a {@link Refusal} for a setback that does not fit the plan or the time. */
    public static Past of(Problem problem, List<VehicleDay> earlier, double at) {
        Network network = new Network(problem);
        Map<String, Fleet> fleets = problem.fleets().stream().collect(Collectors.toMap(Fleet::name, fleet -> fleet));
        Map<String, Job> jobs = problem.jobs().stream().collect(Collectors.toMap(Job::name, job -> job));
        KeptActivities kept = new KeptActivities(problem, network, fleets, at);
        List<VehicleDay> days = withHeldVehicles(problem, earlier, at);
        List<VehicleDay> pasts = kept.of(days);
        List<VehicleDay> closed = IntStream.range(0, days.size())
                .mapToObj(i -> closed(pasts.get(i), days.get(i), jobs))
                .toList();
        PlanChecker checker = new PlanChecker(withoutRestsBetween(problem));
        List<DayTrace> traces = checker.check(closed).days();
        Map<String, VehicleState> states = new LinkedHashMap<>();
        for (DayTrace trace : traces) {
            List<Activity> done = trace.steps().stream()
                    .filter(step -> step.activity().start() < END_OF_TIME)
                    .map(Past::restated)
                    .toList();
            double ready = problem.wholeSteps(Math.max(
                    at, kept.freeAfter(trace.day().id(), done.isEmpty() ? null : done.get(done.size() - 1), at)));
            boolean held = problem.disruptions().setbacks().stream()
                    .anyMatch(setback -> setback.vehicle().equals(trace.day().id()));
            if (held || !done.isEmpty()) {
                states.put(
                        trace.day().id(),
                        new VehicleState(
                                trace.day().id(),
                                trace.fleet(),
                                done,
                                place(trace.fleet(), done),
                                ready,
                                trace.steps().get(done.size()).kwhBefore(),
                                aboard(trace.day(), jobs)));
            }
        }
        List<VehicleState> vehicles = List.copyOf(states.values());
        List<String> faults = new ArrayList<>(brokenRules(checker, closed, states));
        faults.addAll(new Stranding(problem, network).among(vehicles));
        return new Past(
                new Underway(problem.wholeSteps(at), vehicles, completed(vehicles, jobs)),
                earlier.stream().map(day -> begunAs(day, states.get(day.id()))).toList(),
                faults);
    }

    /** Adds an empty day for each vehicle that has a setback but no work in the earlier plan. */
    private static List<VehicleDay> withHeldVehicles(Problem problem, List<VehicleDay> earlier, double at) {
        List<VehicleDay> days = new ArrayList<>(earlier);
        for (Setback setback : problem.disruptions().setbacks()) {
            if (setback.time() > at) {
                throw new Refusal("the setback of " + setback.vehicle() + " at " + Words.clock(setback.time())
                        + " lies after " + Words.clock(at) + "; replan at that time or later");
            }
            if (days.stream().noneMatch(day -> day.id().equals(setback.vehicle()))) {
                Fleet fleet = problem.fleets().stream()
                        .filter(one -> IntStream.range(0, one.count())
                                .mapToObj(one::vehicleId)
                                .anyMatch(setback.vehicle()::equals))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("the scenario names " + setback.vehicle()
                                + ", but neither the plan nor the model has such a vehicle"));
                days.add(new VehicleDay(setback.vehicle(), fleet.name(), List.of()));
            }
        }
        return days;
    }

    /** The past, then the deliveries of what was loaded at home, so that the checker knows the cargo, then a closing activity. */
    private static VehicleDay closed(VehicleDay past, VehicleDay whole, Map<String, Job> jobs) {
        List<Activity> activities = new ArrayList<>(past.activities());
        List<Activity> work = whole.work();
        for (Activity activity :
                activities.isEmpty() ? List.<Activity>of() : work.subList(activities.size(), work.size())) {
            if (activity instanceof Activity.Deliver deliver
                    && jobs.get(deliver.job()) instanceof Order order
                    && order.pickup() == null) {
                activities.add(new Activity.Deliver(deliver.at(), deliver.job(), END_OF_TIME, END_OF_TIME));
            }
        }
        activities.add(new Activity.Pickup("", "", END_OF_TIME, END_OF_TIME));
        return new VehicleDay(past.id(), past.fleet(), activities);
    }

    private static Problem withoutRestsBetween(Problem problem) {
        return problem.toBuilder()
                .fleets(problem.fleets().stream()
                        .map(fleet -> fleet.toBuilder()
                                .rests(fleet.rests().stream()
                                        .filter(RestRule.Every.class::isInstance)
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    /** A charge gives what the changed model says. */
    private static Activity restated(DayTrace.Step step) {
        double kwh = step.kwhAfter() - step.kwhBefore();
        return step.activity() instanceof Activity.Charge charge && Math.abs(kwh - charge.kwh()) > 1e-3
                ? new Activity.Charge(charge.at(), charge.start(), charge.end(), kwh, charge.charger(), charge.kw())
                : step.activity();
    }

    private static List<String> brokenRules(
            PlanChecker checker, List<VehicleDay> closed, Map<String, VehicleState> states) {
        List<VehicleDay> begun = closed.stream()
                .filter(day -> day.activities().get(0).start() < END_OF_TIME)
                .map(day -> begunAs(day, states.get(day.id())))
                .toList();
        return checker.check(begun).violations().stream()
                .filter(violation ->
                        violation.time() == null ? violation.rule() == Rule.FLEET : violation.time() < END_OF_TIME)
                .map(violation -> "what has already happened breaks the changed model: " + violation.describe())
                .toList();
    }

    private static VehicleDay begunAs(VehicleDay day, @Nullable VehicleState state) {
        if (state == null) {
            return day;
        }
        List<Activity> work = day.work();
        return new VehicleDay(
                day.id(),
                day.fleet(),
                Stream.concat(state.done().stream(), work.subList(state.done().size(), work.size()).stream())
                        .toList());
    }

    private static String place(Fleet fleet, List<Activity> done) {
        String place = fleet.home();
        for (Activity activity : done) {
            place = activity instanceof Activity.Drive drive ? drive.to() : place;
        }
        return place;
    }

    private static List<String> aboard(VehicleDay closed, Map<String, Job> jobs) {
        List<String> aboard = new ArrayList<>();
        for (Activity activity : closed.activities()) {
            if (activity instanceof Activity.Pickup pickup
                    && pickup.start() < END_OF_TIME
                    && !(jobs.get(pickup.job()) instanceof Booking)) {
                aboard.add(pickup.job());
            } else if (activity instanceof Activity.Deliver deliver) {
                if (deliver.start() < END_OF_TIME) {
                    aboard.remove(deliver.job());
                } else {
                    aboard.add(deliver.job());
                }
            }
        }
        return List.copyOf(aboard);
    }

    private static Map<String, Integer> completed(List<VehicleState> vehicles, Map<String, Job> jobs) {
        Map<String, Integer> completed = new TreeMap<>();
        for (VehicleState vehicle : vehicles) {
            for (Activity activity : vehicle.done()) {
                if (activity instanceof Activity.Deliver deliver) {
                    completed.merge(deliver.job(), 1, Integer::sum);
                } else if (activity instanceof Activity.Pickup pickup && jobs.get(pickup.job()) instanceof Booking) {
                    completed.merge(pickup.job(), 1, Integer::sum);
                }
            }
        }
        return Collections.unmodifiableMap(completed);
    }
}
