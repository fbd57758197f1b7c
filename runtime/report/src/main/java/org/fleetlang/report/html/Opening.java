package org.fleetlang.report.html;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.digest.Answer;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Miss;
import org.fleetlang.report.digest.Rounded;

/** The first screen of the page: the status, the key figures, the cost by term, and what is late or unserved. */
final class Opening {
    private final Digest digest;
    private final Tables tables;
    private final Answer answer;
    private final Plan plan;

    Opening(Digest digest, Tables tables) {
        this.digest = digest;
        this.tables = tables;
        answer = new Answer(digest);
        plan = digest.plan();
    }

    DomContent render() {
        Cost cost = digest.hasPlan() ? plan.cost() : null;
        return each(
                title(),
                digest.hasFullPlan()
                        ? each()
                        : card(list("Why", answer.reasons()), list("What would help", answer.remedies())),
                cost == null ? each() : figures(cost),
                div(cost == null ? each() : costs(cost), attention()).withClass("columns"),
                card(list("What changed", plan.changes())));
    }

    private DomContent costs(Cost cost) {
        List<DomContent> parts = new ArrayList<>(List.of(h2("Cost by term"), tables.costs(cost)));
        parts.addAll(list("Notes", digest.hasFullPlan() ? plan.notes() : List.of()));
        parts.addAll(list(
                "Where one more plug is worth most",
                answer.shortOfPlugs().stream().limit(3).map(answer::plugWorth).toList()));
        return card(parts);
    }

    private DomContent title() {
        String run = plan.solver() == null ? "" : " Method " + answer.run(plan.solver()) + ".";
        return div(
                        h1(digest.configuration().name()),
                        span(capitalized(answer.status()))
                                .withId("status")
                                .withClass(digest.hasFullPlan() ? "status" : "status alert"),
                        p(capitalized(digest.problem().kind().keyword()) + " problem. " + answer.meaning() + run)
                                .withClass("muted"))
                .withId("answer")
                .withClass("title");
    }

    private DomContent figures(Cost cost) {
        Double gap = plan.gap();
        String hours = digest.days().isEmpty()
                ? "nobody drives"
                : Rounded.clock(digest.start()) + " to " + Rounded.clock(digest.end());
        return dl(
                        figure(
                                "cost",
                                "Total cost",
                                Rounded.amount(cost.total()),
                                cost.currency(),
                                cost.total() < 0 ? "revenue exceeds costs" : largestTerm(cost)),
                        gap == null || plan.bound() == null
                                ? figure("gap", "Proved gap", "unknown", "", "no bound was proved")
                                : figure(
                                        "gap",
                                        "Proved gap",
                                        Rounded.gap(gap),
                                        "",
                                        "bound " + digest.money(plan.bound())),
                        figure(
                                "vehicles",
                                "Vehicles used",
                                String.valueOf(digest.days().size()),
                                "of " + digest.vehiclesAvailable(),
                                hours),
                        service(),
                        distance(),
                        figure(
                                "energy",
                                "Charged",
                                Words.number(digest.chargedKwh(), 0),
                                "kWh",
                                "in " + Words.count(digest.charges(), "charge")))
                .withClass("figures");
    }

    private static String largestTerm(Cost cost) {
        return cost.terms().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(term -> "largest term: " + term.getKey().keyword())
                .orElse("nothing has a price");
    }

    private DomContent service() {
        long late = digest.misses().stream().filter(Miss::late).count();
        String detail = late == 0 ? "nothing late" : Words.count(late, "late arrival");
        int jobs = digest.problem().jobs().size();
        DivTag figure = jobs == 0
                ? figure(
                        "served",
                        "On time",
                        String.valueOf(digest.days().size() - late),
                        "of " + digest.vehiclesAvailable(),
                        detail)
                : figure(
                        "served",
                        capitalized(answer.jobNoun()) + "s served",
                        String.valueOf(digest.jobsServed()),
                        "of " + jobs,
                        detail);
        return digest.hasFullPlan() ? figure : figure.withClass("card alert");
    }

    private DomContent distance() {
        double km = digest.km();
        String detail = digest.platoons().km() > 0
                ? Rounded.percent(digest.platoons().km() / km) + " in platoons"
                : digest.distance(km / Math.max(1, digest.days().size())) + " a vehicle";
        return figure(
                "distance",
                "Distance",
                Words.number(digest.problem().distanceUnit().fromKm(km), 0),
                digest.problem().distanceUnit().symbol(),
                detail);
    }

    private static DivTag figure(String id, String title, String value, String unit, String detail) {
        return div(
                        dt(title),
                        dd(text(value + " "), span(unit).withClass("unit")).withClass("value"),
                        dd(detail).withClass("detail"))
                .withId("figure-" + id)
                .withClass("card");
    }

    private DomContent attention() {
        List<DomContent> parts = new ArrayList<>();
        if (!plan.unserved().isEmpty()) {
            parts.addAll(List.of(h2("Unserved: " + plan.unserved().size()), tables.unserved(answer.leftOut())));
        }
        if (!digest.misses().isEmpty()) {
            boolean anyEarly = !digest.misses().stream().allMatch(Miss::late);
            parts.addAll(List.of(
                    h2((anyEarly ? "Late or early: " : "Late: ")
                            + digest.misses().size()),
                    tables.misses()));
        }
        if (parts.isEmpty() && digest.hasFullPlan()) {
            parts.addAll(List.of(
                    h2("Late or unserved"),
                    p("Nothing: all the work is done, and on time.").withClass("muted")));
        }

        return card(parts);
    }

    private static List<DomContent> list(String title, List<String> items) {
        return items.isEmpty()
                ? List.of()
                : List.of(
                        h2(title),
                        Tables.scrolling(
                                title, ul(each(items, item -> li(item))).withClass("notes")));
    }

    private static DomContent card(List<DomContent> first, List<DomContent> second) {
        return card(Stream.concat(first.stream(), second.stream()).toList());
    }

    private static DomContent card(List<DomContent> parts) {
        return parts.isEmpty() ? each() : section().with(parts).withClass("card");
    }

    static String capitalized(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
