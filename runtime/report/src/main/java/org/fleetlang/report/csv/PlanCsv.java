package org.fleetlang.report.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.report.digest.Day;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Step;

/** One row for each activity of a plan. */
public final class PlanCsv {
    private record Column(String header, BiFunction<Day, Step, String> cell) {}

    private PlanCsv() {}

    public static String of(Digest digest) {
        List<Column> columns = columns(digest.problem());
        StringBuilder csv = new StringBuilder(Csv.BYTE_ORDER_MARK);
        csv.append(Csv.row(
                columns.stream().map(column -> Csv.text(column.header())).toList()));
        for (Day day : digest.days()) {
            for (Step step : day.steps()) {
                if (step.listed()) {
                    csv.append(Csv.row(columns.stream()
                            .map(column -> column.cell().apply(day, step))
                            .toList()));
                }
            }
        }
        return csv.toString();
    }

    private static List<Column> columns(Problem problem) {
        DistanceUnit unit = problem.distanceUnit();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("vehicle", (day, step) -> Csv.text(day.id())),
                new Column("fleet", (day, step) -> Csv.text(day.fleet().name())),
                new Column("activity", (day, step) -> step.type()),
                new Column("start", (day, step) -> clock(step.start())),
                new Column("end", (day, step) -> clock(step.end())),
                new Column(
                        "duration (min)",
                        (day, step) -> Csv.number(step.activity().seconds() / 60, 2)),
                new Column("from", (day, step) -> Csv.text(step.from())),
                new Column("to", (day, step) -> Csv.text(step.to())),
                new Column("job", (day, step) -> Csv.text(step.job())),
                new Column(
                        "distance (" + unit.symbol() + ")",
                        (day, step) ->
                                step.activity() instanceof Activity.Drive ? Csv.number(unit.fromKm(step.km()), 3) : ""),
                new Column(
                        "charger",
                        (day, step) ->
                                step.activity() instanceof Activity.Charge charge ? Csv.text(charge.charger()) : ""),
                new Column(
                        "charged (kWh)",
                        (day, step) ->
                                step.activity() instanceof Activity.Charge charge ? Csv.number(charge.kwh(), 3) : ""),
                new Column(
                        "power cap (kW)",
                        (day, step) ->
                                step.activity() instanceof Activity.Charge charge ? Csv.number(charge.kw(), 2) : ""),
                new Column(
                        "energy cost (" + problem.currency() + ")",
                        (day, step) ->
                                step.activity() instanceof Activity.Charge ? Csv.number(step.energyCost(), 4) : ""),
                new Column("soc before (%)", (day, step) -> soc(day, step.kwhBefore())),
                new Column("soc after (%)", (day, step) -> soc(day, step.kwhAfter())),
                new Column(
                        "late (min)",
                        (day, step) -> step.lateSeconds() == 0 ? "" : Csv.number(step.lateSeconds() / 60, 2))));
        if (problem.kind() == ProblemKind.CORRIDOR) {
            columns.add(new Column(
                    "platoon",
                    (day, step) -> step.activity() instanceof Activity.Drive drive ? Csv.text(drive.platoon()) : ""));
        } else if (problem.kind() != ProblemKind.BOOKINGS) {
            String header = problem.kind() == ProblemKind.DRAYAGE ? "aboard (containers)" : "aboard (kg)";
            columns.add(new Column(header, (day, step) -> Csv.number(step.aboard(), 3)));
        }
        return columns;
    }

    /** Always with seconds: a spreadsheet may read 25:30 as minutes and seconds. */
    private static String clock(double time) {
        long seconds = Math.round(time);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String soc(Day day, double kwh) {
        Double share = day.soc(kwh);
        return share == null ? "" : Csv.number(share * 100, 1);
    }
}
