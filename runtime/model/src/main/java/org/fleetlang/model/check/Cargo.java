package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Booking;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Job;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Stop;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;

/** What one vehicle has aboard, and whether each of its pickups and deliveries is in order. */
final class Cargo {
    private final Problem problem;
    private final JobCheck jobs;
    private final Account account;
    private final List<Job> aboard = new ArrayList<>();

    Cargo(Problem problem, JobCheck jobs, Account account, VehicleDay day) {
        this.problem = problem;
        this.jobs = jobs;
        this.account = account;
        for (Activity activity : day.activities()) {
            if (activity instanceof Activity.Deliver deliver
                    && jobs.named(deliver.job()) instanceof Order order
                    && order.pickup() == null) {
                aboard.add(order);
            }
        }
        checkPayload(day.work().get(0).start(), "at the start of its day");
    }

    /** Kilograms, or containers in drayage. */
    double amount() {
        double amount = 0;
        for (Job job : aboard) {
            amount += job instanceof Order order ? order.weightKg() : 1;
        }
        return amount;
    }

    double share() {
        return problem.kind() == ProblemKind.DRAYAGE
                ? amount()
                : amount() / account.fleet().vehicle().payloadKg();
    }

    void pickUp(Activity.Pickup pickup) {
        Job job = jobs.named(pickup.job());
        Visit visit = new Visit("pickup", pickup.job(), pickup.at(), pickup);
        if (job instanceof Booking booking) {
            checkPlaceAndLength(visit, booking.place(), 0);
            if (Math.abs(pickup.start() - booking.time()) > Tolerance.SECONDS) {
                broken(
                        Rule.WINDOW,
                        visit,
                        "misses its time of " + Words.clock(booking.time()) + " by "
                                + Words.duration(Math.abs(pickup.start() - booking.time())));
            }
            jobs.served(job, account, pickup.start());
            return;
        }
        if (job instanceof Load load) {
            handle(visit, load, load.from());
        } else if (job instanceof Order order && order.pickup() != null) {
            serve(visit, order, order.pickup());
        } else {
            broken(Rule.SERVICE, visit, "is not in the model");
            return;
        }
        aboard.add(job);
        checkPayload(pickup.start(), "after picking up " + job.name());
    }

    void deliver(Activity.Deliver deliver) {
        Job job = jobs.named(deliver.job());
        Visit visit = new Visit("delivery", deliver.job(), deliver.at(), deliver);
        if (job instanceof Load load) {
            handle(visit, load, load.to());
        } else if (job instanceof Order order && order.deliver() != null) {
            serve(visit, order, order.deliver());
        } else {
            broken(Rule.SERVICE, visit, "is not in the model");
            return;
        }
        if (aboard.remove(job)) {
            jobs.served(job, account, deliver.start());
        } else {
            broken(Rule.SERVICE, visit, "comes while it is not aboard");
        }
    }

    void finish(double time) {
        for (Job job : aboard) {
            if (job instanceof Order order && order.deliver() == null) {
                jobs.served(job, account, time);
            } else {
                account.broken(Rule.FINISH, time, "ends its day with " + job.name() + " still aboard");
            }
        }
    }

    private record Visit(String kind, String job, String place, Activity activity) {}

    private void handle(Visit visit, Load load, String place) {
        checkPlaceAndLength(visit, place, problem.wholeSteps(load.handlingSeconds()));
        if (load.by() != null && !load.by().equals(account.fleet().name())) {
            broken(Rule.SERVICE, visit, "is for fleet " + load.by() + " alone");
        }
        double early = load.ready() - visit.activity().start();
        if (early > Tolerance.SECONDS) {
            broken(Rule.WINDOW, visit, "starts " + Words.duration(early) + " before the load is ready");
        }
    }

    private void serve(Visit visit, Order order, Stop stop) {
        checkPlaceAndLength(visit, stop.place(), stop.serviceSeconds());
        double start = visit.activity().start();
        Double earliness = order.earlinessUnder(account.rates());
        Double lateness = order.latenessUnder(account.rates());
        if (!account.payMiss(
                CostTerm.EARLINESS,
                earliness,
                order.name(),
                start,
                stop.window().from() - start)) {
            broken(
                    Rule.WINDOW,
                    visit,
                    "starts " + Words.duration(stop.window().from() - start) + " before its window opens at "
                            + Words.clock(stop.window().from()));
        }
        if (!account.payMiss(
                CostTerm.LATENESS,
                lateness,
                order.name(),
                start,
                start - stop.window().until())) {
            broken(
                    Rule.WINDOW,
                    visit,
                    "starts " + Words.duration(start - stop.window().until()) + " after its window closes at "
                            + Words.clock(stop.window().until()));
        }
    }

    private void checkPlaceAndLength(Visit visit, String place, double seconds) {
        if (!visit.place().equals(place)) {
            broken(Rule.SERVICE, visit, "belongs at " + place + ", not at " + visit.place());
        }
        if (Math.abs(visit.activity().seconds() - seconds) > Tolerance.SECONDS) {
            broken(
                    Rule.SERVICE,
                    visit,
                    "takes " + Words.duration(seconds) + ", not "
                            + Words.duration(visit.activity().seconds()));
        }
    }

    private void checkPayload(double time, String when) {
        if (share() > 1 + 1e-9) {
            double payload = account.fleet().vehicle().payloadKg();
            account.broken(
                    Rule.PAYLOAD,
                    time,
                    problem.kind() == ProblemKind.DRAYAGE
                            ? "carries " + aboard.size() + " containers " + when + ", but has room for one"
                            : "is " + Words.weight(amount() - payload) + " over its payload of " + Words.weight(payload)
                                    + " " + when);
        }
    }

    private void broken(Rule rule, Visit visit, String fault) {
        account.broken(rule, visit.activity().start(), "the " + visit.kind() + " of " + visit.job() + " " + fault);
    }
}
