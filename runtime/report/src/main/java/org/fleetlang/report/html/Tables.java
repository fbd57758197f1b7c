package org.fleetlang.report.html;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tfoot;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.digest.Answer;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Rounded;

/** The tables of the page. A vehicle's name in one is a button that selects it. */
final class Tables {
    /** As in style/answer.css. */
    private static final int ROWS_AT_FIRST = 50;

    private final Digest digest;
    private final Map<String, Integer> vehicleIndexes = new HashMap<>();

    Tables(Digest digest) {
        this.digest = digest;
        for (int i = 0; i < digest.days().size(); i++) {
            vehicleIndexes.put(digest.days().get(i).id(), i);
        }
    }

    DomContent costs(Cost cost) {
        double largest =
                cost.terms().values().stream().mapToDouble(Math::abs).max().orElse(1);
        return table(
                        tbody().with(cost.terms().entrySet().stream()
                                .map(term -> term(term.getKey(), term.getValue(), largest))),
                        tfoot(tr(
                                th("Total").withScope("row"),
                                td(),
                                td(digest.money(cost.total())).withClass("number"))))
                .withId("costs");
    }

    private DomContent term(CostTerm term, double amount, double largest) {
        double weight = digest.problem().weight(term);
        String name = Opening.capitalized(term.keyword()) + (weight == 1 ? "" : " × " + Words.number(weight, 6));
        DomContent bar = span().withCondClass(amount < 0, "income")
                .withStyle("width:" + Math.round(100 * Math.abs(amount) / largest) + "%");
        return tr(td(name), td(bar).withClass("share"), td(digest.money(amount)).withClass("number"));
    }

    DomContent unserved(List<Answer.LeftOut> jobs) {
        return listing(
                "unserved",
                List.of("Job", "Why"),
                jobs.stream()
                        .map(job -> tr(
                                td(job.job()),
                                td(
                                        span(Opening.capitalized(job.verdict()) + ": ")
                                                .withClass(job.mandatory() ? "flag" : "muted"),
                                        span(job.reason())))));
    }

    DomContent misses() {
        return listing(
                "late",
                List.of("Vehicle", "What", "By"),
                digest.misses().stream()
                        .map(miss -> tr(
                                td(vehicle(miss.vehicle())),
                                td((miss.job() == null ? "" : miss.job() + " ") + miss.describe()),
                                td(Rounded.lateness(miss.seconds())).withClass("flag"))));
    }

    DomContent platoons() {
        return listing(
                "stretches",
                List.of("Time", "Legs", "Trucks"),
                digest.platoons().stretches().stream()
                        .map(stretch -> tr(
                                td(Rounded.span(stretch.start(), stretch.end())).withClass("time"),
                                td(stretch.from() + " to " + stretch.to()),
                                td(each(stretch.members(), member -> each(vehicle(member.id()), text(" ")))))));
    }

    private DomContent vehicle(String id) {
        return button(id).withClass("vehicle").withData("vehicle", String.valueOf(vehicleIndexes.get(id)));
    }

    /** A long table starts folded, since laying out thousands of rows would hold up the whole page. */
    private static DomContent listing(String id, List<String> headers, Stream<DomContent> rows) {
        List<DomContent> all = rows.toList();
        boolean folded = all.size() > ROWS_AT_FIRST;
        DomContent table = table(thead(tr(each(headers, header -> th(header).withScope("col")))), tbody().with(all))
                .withId(id)
                .withCondClass(folded, "folded");
        return scrolling(id, table, folded ? button("Show all " + all.size()).withClass("unfold") : each());
    }

    /** A box that the keyboard can scroll. */
    static DomContent scrolling(String label, DomContent... content) {
        return div(content)
                .withClass("scroll")
                .withTabindex(0)
                .attr("role", "group")
                .attr("aria-label", label);
    }
}
