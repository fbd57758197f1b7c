package org.fleetlang.ide.server.solving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.Job;
import org.fleetlang.model.Subject;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The answer to a solve, worded for people so that an editor only has to lay it out. */
record Overview(String title, String headline, String status, List<Line> lines, List<Row> vehicles) {
    /** A cost term, a warning or a note. */
    record Line(
            String label,
            String value,
            boolean warning,
            @Nullable Subject subject) {}

    /** A vehicle with its activities as children, or one activity. Times are seconds after the first midnight. */
    record Row(
            String label,
            String type,
            double start,
            double end,
            List<Row> children,
            @Nullable Subject subject) {}

    static Overview of(Path root, Outcome outcome) {
        String scenario = outcome.variant().scenario();
        Map<String, Job> jobs = outcome.jobs();
        return new Overview(
                root.getFileName() + (scenario == null ? "" : ", scenario " + scenario),
                outcome.headline(),
                status(outcome.plan()),
                lines(outcome),
                outcome.plan().vehicles().stream()
                        .map(day -> vehicle(day, jobs))
                        .toList());
    }

    private static String status(Plan plan) {
        Double gap = plan.gap();
        String quality = switch (plan.status()) {
            case OPTIMAL -> "Optimal";
            case FEASIBLE -> gap == null ? "Feasible" : "Feasible, within " + Words.percent(gap) + " of the best";
            case INFEASIBLE -> "Infeasible";
            case UNKNOWN -> "Unknown";
        };
        SolverInfo solver = Objects.requireNonNull(plan.solver());
        String ending = solver.ended() == Ending.CANCELLED
                ? "stopped after "
                : solver.ended() == Ending.TIME ? "time was up after " : "";
        return quality + "; " + Words.count(plan.vehicles().size(), "vehicle") + "; " + solver.method() + ", " + ending
                + Words.number(solver.seconds(), 1) + " s."
                + (plan.status().hasFullPlan() || plan.notes().isEmpty()
                        ? ""
                        : " " + plan.notes().get(0));
    }

    private static List<Line> lines(Outcome outcome) {
        Plan plan = outcome.plan();
        List<Line> lines = new ArrayList<>();
        if (plan.cost() != null) {
            Subject costs = new Subject("costs", "", null);
            plan.cost()
                    .terms()
                    .forEach(
                            (term, amount) -> lines.add(new Line(term.keyword(), outcome.money(amount), false, costs)));
        }
        outcome.warnings().forEach(remark -> lines.add(new Line(remark.text(), "", true, remark.subject())));
        plan.notes().stream()
                .skip(plan.status().hasFullPlan() ? 0 : 1)
                .forEach(note -> lines.add(new Line(note, "", false, null)));
        return lines;
    }

    private static Row vehicle(VehicleDay day, Map<String, Job> jobs) {
        List<Row> rows = day.activities().stream()
                .map(activity -> activity(activity, jobs))
                .toList();
        return new Row(
                day.id(),
                "vehicle",
                rows.get(0).start(),
                rows.get(rows.size() - 1).end(),
                rows,
                new Subject("fleet", day.fleet(), null));
    }

    private static Row activity(Activity activity, Map<String, Job> jobs) {
        if (activity instanceof Activity.Drive drive) {
            return drive.platoon() == null
                    ? row(drive, "drive", "drive to " + drive.to(), place(drive.to()))
                    : row(drive, "platoon", "drive to " + drive.to() + " in " + drive.platoon(), place(drive.to()));
        } else if (activity instanceof Activity.Charge charge) {
            return row(
                    charge,
                    "charge",
                    "charge " + Words.energy(charge.kwh()) + " at " + charge.at(),
                    place(charge.at()));
        } else if (activity instanceof Activity.Pickup pickup) {
            return row(pickup, "pickup", "pick up " + pickup.job() + " at " + pickup.at(), job(pickup.job(), jobs));
        } else if (activity instanceof Activity.Deliver deliver) {
            return row(
                    deliver, "deliver", "deliver " + deliver.job() + " at " + deliver.at(), job(deliver.job(), jobs));
        }
        String type = activity instanceof Activity.Rest ? "rest" : "wait";
        return row(activity, type, type + " " + Words.duration(activity.seconds()), null);
    }

    private static Row row(Activity activity, String type, String text, @Nullable Subject subject) {
        String minute = Words.clock(Math.round(activity.start() / 60) * 60.0);
        return new Row(minute + " " + text, type, activity.start(), activity.end(), List.of(), subject);
    }

    private static Subject place(String name) {
        return new Subject("place", name, null);
    }

    private static Subject job(String name, Map<String, Job> jobs) {
        return Subject.of(Objects.requireNonNull(jobs.get(name)), null);
    }
}
