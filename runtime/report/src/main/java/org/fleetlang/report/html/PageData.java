package org.fleetlang.report.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.report.digest.Day;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Directions;
import org.fleetlang.report.digest.Rounded;
import org.fleetlang.report.digest.Step;
import org.jspecify.annotations.Nullable;

/** What the page's scripts draw, as JSON. All words are settled here, so that the scripts only place them. */
final class PageData {
    private static final double HALF_HOUR = 1800;

    private final Digest digest;
    private final MapData map;
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();

    PageData(Digest digest) {
        this.digest = digest;
        map = new MapData(digest);
        double start = Math.floor(digest.start() / HALF_HOUR) * HALF_HOUR;
        double end = Math.max(start + HALF_HOUR, Math.ceil(digest.end() / HALF_HOUR) * HALF_HOUR);
        root.put("name", digest.configuration().name())
                .put("currency", digest.problem().currency())
                .put("distanceUnit", digest.problem().distanceUnit().symbol())
                .put("start", start)
                .put("end", end);
        map.addTo(root);
        ArrayNode vehicles = root.putArray("vehicles");
        digest.days().forEach(day -> addVehicle(vehicles.addObject(), day));
        new StationData(digest, map, start, end).addTo(root.putArray("stations"));
        if (digest.plan().solver() != null) {
            addProgress(root.putObject("progress"), digest.plan().solver());
        }
    }

    String json() {
        return root.toString();
    }

    boolean toScale() {
        return map.toScale();
    }

    boolean hasStations() {
        return !root.path("stations").isEmpty();
    }

    boolean hasProgress() {
        return !root.path("progress").path("costs").isEmpty();
    }

    private void addVehicle(ObjectNode vehicle, Day day) {
        Directions directions = new Directions(digest, day);
        vehicle.put("id", day.id())
                .put("outline", directions.outline())
                .put("brief", digest.distance(day.km()) + lowestCharge(day));
        ArrayNode steps = vehicle.putArray("steps");
        ArrayNode lateAt = vehicle.putArray("lateAt");
        for (Step step : day.steps()) {
            steps.addObject()
                    .put("kind", kind(step))
                    .put("start", Math.round(step.start()))
                    .put("end", Math.round(step.end()))
                    .put("from", map.index(step.from()))
                    .put("to", map.index(step.to()))
                    .put("clock", Rounded.span(step.start(), step.end()))
                    .put("text", directions.of(step))
                    .put("label", label(step))
                    .put("distance", directions.distance(step))
                    .put("soc", directions.battery(step));
            if (step.lateSeconds() > 0) {
                lateAt.add(Math.round(step.job() == null ? step.end() : step.start()));
            }
        }
        addStateOfCharge(vehicle.putArray("soc"), day);
    }

    private static String lowestCharge(Day day) {
        Double lowest =
                day.soc(day.steps().stream().mapToDouble(Step::kwhAfter).min().orElseThrow());
        return lowest == null ? "" : ", lowest " + Rounded.percent(lowest);
    }

    /** What its bar says, where there is room. */
    private static String label(Step step) {
        String job = step.job();
        if (job != null) {
            return (step.activity() instanceof Activity.Pickup ? "↑" : "↓") + job;
        }
        return step.activity() instanceof Activity.Charge ? step.to() : "";
    }

    private String kind(Step step) {
        if (step.activity() instanceof Activity.Drive) {
            return !digest.platoons().members(step).isEmpty() ? "platoon" : step.aboard() > 0 ? "loaded" : "empty";
        }
        return step.job() == null ? step.type() : "service";
    }

    /** The corners of the curve, with each change of power during a charge. */
    private static void addStateOfCharge(ArrayNode corners, Day day) {
        double battery = day.fleet().vehicle().batteryKwh();
        if (battery == 0) {
            return;
        }
        for (DayTrace.Step step : day.trace().steps()) {
            double level = step.kwhBefore();
            addPoint(corners, step.activity().start(), level / battery);
            for (Charging.Flow flow : step.flows()) {
                level += flow.kwh();
                addPoint(corners, flow.end(), level / battery);
            }
            addPoint(corners, step.activity().end(), step.kwhAfter() / battery);
        }
    }

    private static void addProgress(ObjectNode progress, SolverInfo solver) {
        double last =
                solver.history().stream().mapToDouble(Progress::seconds).max().orElse(0);
        progress.put("seconds", Math.max(0.001, Math.max(last, solver.seconds())));
        addChanges(progress.putArray("costs"), solver.history(), Progress::cost);
        addChanges(progress.putArray("bounds"), solver.history(), Progress::bound);
    }

    private static void addChanges(
            ArrayNode points, List<Progress> history, Function<Progress, @Nullable Double> figure) {
        Double last = null;
        for (Progress moment : history) {
            Double value = figure.apply(moment);
            if (value != null && Double.isFinite(value) && !value.equals(last)) {
                points.addArray().add(moment.seconds()).add(value);
                last = value;
            }
        }
    }

    static void addPoint(ArrayNode points, double time, double value) {
        points.addArray().add(Math.round(time)).add(Math.rint(value * 1e4) / 1e4);
    }
}
