package org.fleetlang.report.digest;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlang.model.Job;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.text.Words;

/** The words for a plan as a whole, the same on the terminal and on the page. */
public record Answer(Digest digest) {
    /**
     * A job that is left out.
     *
     * @param verdict whether that is proved, chosen, or only what the search came to
     */
    public record LeftOut(String job, boolean mandatory, String verdict, String reason) {}

    public String status() {
        if (!digest.brokenRules().isEmpty()) {
            return "broken plan";
        }
        return switch (digest.plan().status()) {
            case OPTIMAL -> "optimal plan";
            case FEASIBLE -> "feasible plan";
            case INFEASIBLE -> digest.hasPlan() ? "infeasible, partial plan" : "infeasible";
            case UNKNOWN -> digest.hasPlan() ? "partial plan" : "no plan found";
        };
    }

    /** What the status proves, and what it leaves open. */
    public String meaning() {
        if (!digest.brokenRules().isEmpty()) {
            return "It does not fit this model, and cannot be driven.";
        }
        Double gap = digest.plan().gap();
        return switch (digest.plan().status()) {
            case OPTIMAL -> "It is proved that no plan is cheaper, to within 0.01 %.";
            case FEASIBLE ->
                gap == null
                        ? "It obeys every rule. A cheaper plan may exist."
                        : "It obeys every rule. No plan is cheaper by more than " + Words.percent(Math.max(gap, 1e-4))
                                + ".";
            case INFEASIBLE -> "It is proved that no plan does all that the model demands.";
            case UNKNOWN -> "No full plan was found, but one may exist.";
        };
    }

    /** Why there is no full plan, beyond what the unserved jobs say themselves. */
    public List<String> reasons() {
        if (!digest.brokenRules().isEmpty()) {
            return digest.brokenRules();
        }
        return digest.plan().notes().stream()
                .filter(note -> digest.plan().unserved().stream()
                        .noneMatch(job -> note.endsWith(job.job() + " " + job.reason() + ".")))
                .toList();
    }

    /** The method, its time and seed, and what ended the run. */
    public String run(SolverInfo solver) {
        return solver.method() + ", " + Words.number(solver.seconds(), solver.seconds() < 10 ? 2 : 1) + " s, seed "
                + solver.seed() + ", " + Words.count(solver.threads(), "thread") + ending(solver);
    }

    private String ending(SolverInfo solver) {
        if (solver.ended() == null) {
            return "";
        }
        SolverSettings settings = digest.configuration().solver();
        return switch (solver.ended()) {
            case PROOF -> "; ended by a proof";
            case GAP -> "; ended by the gap limit of " + Words.percent(settings.gap());
            case TIME ->
                "; ended by the "
                        + (settings.seconds() == null
                                ? "default time limit"
                                : "time limit of " + Words.duration(settings.seconds()));
            case ITERATIONS ->
                "; ended by the iteration limit"
                        + (settings.iterations() == null ? "" : " of " + settings.iterations());
            case FINISHED -> "; ended by itself, before any limit";
            case CANCELLED -> "; cancelled";
        };
    }

    /** Load, order or booking; a corridor has no jobs. */
    public String jobNoun() {
        return switch (digest.problem().kind()) {
            case DRAYAGE -> "load";
            case DELIVERY -> "order";
            case BOOKINGS -> "booking";
            case CORRIDOR -> "trip";
        };
    }

    /** Mandatory jobs come first, and among equals those that are proved impossible. */
    public List<LeftOut> leftOut() {
        Set<String> optional = digest.problem().jobs().stream()
                .filter(Job::optional)
                .map(Job::name)
                .collect(Collectors.toSet());
        return digest.plan().unserved().stream()
                .sorted(Comparator.comparing((Unserved job) -> optional.contains(job.job()))
                        .thenComparing(job -> !job.impossible()))
                .map(job -> leftOut(job, !optional.contains(job.job())))
                .toList();
    }

    private static LeftOut leftOut(Unserved job, boolean mandatory) {
        String verdict = job.impossible() ? "proved impossible" : mandatory ? "no place found" : "optional";
        return new LeftOut(job.job(), mandatory, verdict, job.reason());
    }

    /** The stations where one more plug would save something, the best first. */
    public List<StationUse> shortOfPlugs() {
        return digest.stations().stream()
                .filter(station -> station.plugWorth() >= 0.005)
                .sorted(Comparator.comparingDouble(station -> -station.plugWorth()))
                .toList();
    }

    /** Such as "Port: about 42.00 USD, most at 08:00". */
    public String plugWorth(StationUse station) {
        ShadowPrice peak = station.shadowPrices().stream()
                .max(Comparator.comparingDouble(ShadowPrice::value))
                .orElseThrow();
        String charger = peak.charger() == null ? "" : " (" + peak.charger() + ")";
        return station.place().name() + charger + ": about " + digest.money(station.plugWorth()) + ", most at "
                + Rounded.clock(peak.start());
    }

    public List<String> remedies() {
        return digest.plan().remedies().stream()
                .map(remedy -> remedy.change() + " gives a plan for " + digest.money(remedy.cost()))
                .toList();
    }
}
