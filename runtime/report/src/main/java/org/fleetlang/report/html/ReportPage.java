package org.fleetlang.report.html;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.main;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.noscript;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.section;
import static j2html.TagCreator.select;
import static j2html.TagCreator.strong;

import j2html.tags.DomContent;
import j2html.tags.specialized.SectionTag;
import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.report.digest.Answer;
import org.fleetlang.report.digest.Digest;

/** report.html. The answer is plain HTML; scripts draw the charts into the sections that are laid out here. */
public final class ReportPage {
    private static final List<String> STYLES = List.of("answer", "charts", "print");
    private static final List<String> SCRIPTS = List.of(
            "elements", "scales", "selection", "timeline", "map", "corridor", "stations", "progress", "sheets", "page");

    private final Digest digest;
    private final PageData data;
    private final Tables tables;
    private final List<DomContent> links = new ArrayList<>();

    private ReportPage(Digest digest) {
        this.digest = digest;
        data = new PageData(digest);
        tables = new Tables(digest);
    }

    public static String of(Digest digest) {
        return new ReportPage(digest).render();
    }

    private String render() {
        DomContent content = main(
                new Opening(digest, tables).render(),
                noscript(p("The charts and the drivers' sheets need JavaScript.")),
                digest.days().isEmpty() ? each() : each(timeline(), routes(), stations()),
                progress(),
                footer("Planned with Fleetlang. Times run on past 24:00 into the next day."));
        return Page.of(
                digest.configuration().name() + ": " + new Answer(digest).status(),
                Page.resources("style/%s.css", STYLES),
                Page.resources("script/%s.js", SCRIPTS),
                toolbar(),
                content,
                div().withId("printout"),
                div().withClass("tooltip").isHidden(),
                // With no "<" in it, no name can close the element.
                script(rawHtml(data.json().replace("<", "\\u003c")))
                        .withType("application/json")
                        .withId("plan-data"));
    }

    private DomContent toolbar() {
        DomContent vehicleControls = each(
                select(option("All vehicles").withValue(""))
                        .withId("vehicle-picker")
                        .attr("aria-label", "Vehicle to highlight"),
                button("Print all sheets").withId("print-all"));
        return header(div(
                        strong("Fleetlang").withClass("brand"),
                        nav(a("Answer").withHref("#answer")).with(links),
                        digest.days().isEmpty() ? each() : vehicleControls,
                        button("Theme").withId("theme").withTitle("Switch between light and dark")))
                .withClass("toolbar");
    }

    private DomContent timeline() {
        return chart("timeline", "Timeline", "Timeline").with(div().withClass("drawing"));
    }

    private DomContent routes() {
        if (digest.problem().kind() == ProblemKind.CORRIDOR) {
            return each(
                    chart("corridor", "Route", "Along the route").with(div().withClass("drawing")),
                    div(platoons(), sheet()).withClass("columns"));
        }
        SectionTag map = chart("map", "Map", data.toScale() ? "Map" : "Map, sketched from the distances");
        return div(map.with(div().withClass("drawing")), sheet()).withClass("columns");
    }

    private static DomContent sheet() {
        return section(
                        div(h2(), button("Print this sheet").withId("print-one"))
                                .withClass("heading"),
                        p().withClass("muted"),
                        Tables.scrolling("Driver's sheet"))
                .withId("sheet")
                .withClass("card");
    }

    private DomContent stations() {
        return data.hasStations()
                ? chart("stations", "Stations", "Stations")
                        .with(div().withClass("stations"), button().withClass("more"))
                : each();
    }

    private DomContent platoons() {
        return digest.platoons().km() == 0
                ? each()
                : section(h2("Platoons"), tables.platoons()).withId("platoons").withClass("card");
    }

    private DomContent progress() {
        SolverInfo solver = digest.plan().solver();
        if (solver == null || !data.hasProgress()) {
            return each();
        }
        return chart("progress", "Solve", "Cost and bound over the solve").with(div().withClass("drawing"));
    }

    private SectionTag chart(String id, String link, String title) {
        links.add(a(link).withHref("#" + id));
        return section(div(h2(title), div().withClass("legend")).withClass("heading"))
                .withId(id)
                .withClass("card");
    }
}
