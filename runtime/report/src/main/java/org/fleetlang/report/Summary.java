package org.fleetlang.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.digest.Answer;
import org.fleetlang.report.digest.Day;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Miss;
import org.fleetlang.report.digest.Platoons;
import org.fleetlang.report.digest.Rounded;
import org.fleetlang.report.digest.StationUse;

/** A plan on one terminal screen. */
public final class Summary {
    private static final int STATIONS_NAMED = 12;

    private final Digest digest;
    private final Answer answer;
    private final Plan plan;

    private Summary(Digest digest) {
        this.digest = digest;
        answer = new Answer(digest);
        plan = digest.plan();
    }

    /** Lines of at most 80 characters, each ending with a line feed. */
    public static String of(Configuration configuration, Plan plan) {
        return new Summary(Digest.of(configuration, plan)).render();
    }

    private String render() {
        Cost cost = digest.hasPlan() ? plan.cost() : null;
        Screen screen = new Screen(digest.configuration().name() + ": " + answer.status()
                + (cost == null ? "" : ", " + digest.money(cost.total())));
        boolean full = digest.hasFullPlan();
        if (!full) {
            screen.add("Why", answer.reasons().isEmpty() ? List.of(answer.meaning()) : answer.reasons());
            screen.add("Remedy", answer.remedies());
        }
        if (cost != null && !cost.terms().isEmpty()) {
            screen.add("Cost", terms(cost));
        }
        if (full) {
            screen.add("Bound", bound());
        }
        if (plan.solver() != null) {
            screen.add("Solver", answer.run(plan.solver()));
        }
        if (digest.hasPlan()) {
            addWork(screen);
        }
        screen.add(
                "Unserved",
                answer.leftOut().stream()
                        .map(job -> job.job() + " (" + job.verdict() + "): " + job.reason())
                        .toList());
        screen.add("Late", misses(true));
        screen.add("Early", misses(false));
        screen.add("Changes", plan.changes());
        if (digest.problem().kind() == ProblemKind.CORRIDOR && digest.hasPlan()) {
            addCorridor(screen);
        }
        addPlugs(screen);
        if (full) {
            screen.add("Notes", plan.notes());
        }
        return screen.render();
    }

    private static String terms(Cost cost) {
        return cost.terms().entrySet().stream()
                .map(term -> Screen.together(term.getKey().keyword() + " " + Rounded.amount(term.getValue())))
                .collect(joining(", "));
    }

    private String bound() {
        Double gap = plan.gap();
        return plan.bound() == null || gap == null
                ? "none proved, so a cheaper plan may exist"
                : digest.money(plan.bound()) + ", gap " + Rounded.gap(gap);
    }

    private void addWork(Screen screen) {
        String used = digest.days().size() + " of " + digest.vehiclesAvailable() + " used";
        screen.add(
                "Vehicles",
                digest.days().isEmpty()
                        ? used
                        : used + ", " + Rounded.span(digest.start(), digest.end()) + ", " + digest.distance(digest.km())
                                + (digest.charges() == 0
                                        ? ", no charging"
                                        : ", " + Words.energy(digest.chargedKwh()) + " in "
                                                + Words.count(digest.charges(), "charge")));
        int jobs = digest.problem().jobs().size();
        if (jobs > 0) {
            screen.add("Served", digest.jobsServed() + " of " + Words.count(jobs, answer.jobNoun()));
        }
    }

    /** Vehicles that finish equally late share a line. */
    private List<String> misses(boolean late) {
        Map<String, List<Miss>> alike = new LinkedHashMap<>();
        for (Miss miss : digest.misses()) {
            if (miss.late() == late) {
                alike.computeIfAbsent(miss.job() + " " + miss.describe(), key -> new ArrayList<>())
                        .add(miss);
            }
        }
        return alike.values().stream().map(Summary::line).toList();
    }

    private static String line(List<Miss> alike) {
        Miss miss = alike.get(0);
        String vehicles =
                VehicleIds.list(alike.stream().map(Miss::vehicle).distinct().toList());
        String who = miss.job() == null ? vehicles : miss.job() + " (" + vehicles + ")";
        return who + " by " + Rounded.duration(Math.abs(miss.seconds())) + ": " + miss.describe();
    }

    private void addCorridor(Screen screen) {
        if (digest.problem().platoon() != null) {
            List<String> lines = new ArrayList<>();
            lines.add(
                    digest.platoons().km() == 0
                            ? "none"
                            : Rounded.percent(digest.platoons().km() / digest.km())
                                    + " of the distance is driven in platoons");
            digest.platoons().stretches().stream()
                    .sorted(Comparator.comparingDouble(
                            stretch -> -stretch.km() * stretch.members().size()))
                    .forEach(stretch -> lines.add(stretch(stretch)));
            screen.add("Platoons", lines);
        }
        List<StationUse> waitedAt = digest.stations().stream()
                .filter(station -> station.waitingSeconds() > 0)
                .sorted(Comparator.comparingDouble(station -> -station.waitingSeconds()))
                .toList();
        int unnamed = waitedAt.size() - STATIONS_NAMED;
        screen.add(
                "Waiting",
                waitedAt.isEmpty()
                        ? "none at any station"
                        : waitedAt.stream()
                                .limit(STATIONS_NAMED)
                                .map(station -> Screen.together(
                                        station.place().name() + " " + Rounded.duration(station.waitingSeconds())))
                                .collect(joining(", ", "", unnamed > 0 ? ", and at " + unnamed + " more" : "")));
    }

    private static String stretch(Platoons.Stretch stretch) {
        return stretch.from() + " to " + stretch.to() + " at " + Rounded.clock(stretch.start()) + ": "
                + VehicleIds.list(stretch.members().stream().map(Day::id).toList());
    }

    private void addPlugs(Screen screen) {
        List<StationUse> wanting = answer.shortOfPlugs();
        if (!wanting.isEmpty()) {
            screen.add("Plugs", "one more is worth most at " + answer.plugWorth(wanting.get(0)));
        } else if (!plan.shadowPrices().isEmpty()) {
            screen.add("Plugs", "by the shadow prices, one more would save nothing anywhere");
        }
    }
}
