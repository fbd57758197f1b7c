package org.fleetlang.study.output;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.li;
import static j2html.TagCreator.main;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;
import static java.nio.charset.StandardCharsets.UTF_8;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.report.html.Page;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;

/** A study as one offline page: for each varied value its charts of cost, vehicles and lateness, then every run. */
public final class StudyPage {
    private static final int MOST_ROWS = 2000;

    private StudyPage() {}

    public static String of(Results results) {
        String name = "Study " + results.grid().name();
        return Page.of(
                name,
                styleSheet(),
                "",
                main(
                        header(
                                h1(name),
                                p(StudySummary.counts(results)).withClass("muted"),
                                p(StudySummary.cheapest(results).orElse("No run has a full plan."))
                                        .withClass("answer")),
                        each(IntStream.range(0, results.grid().axes().size()).mapToObj(axis -> charts(results, axis))),
                        p("A filled dot is proved optimal. Under an open dot, the stroke reaches down to the proved bound:"
                                        + " the best plan lies somewhere on it. The table gives each gap, where the method proves one.")
                                .withClass("muted"),
                        runs(results)));
    }

    private static DomContent charts(Results results, int axis) {
        Grid grid = results.grid();
        List<Series> series = Series.along(results, axis);
        Map<String, String> legend = new LinkedHashMap<>();
        series.stream().filter(line -> !line.label().isEmpty()).forEach(line -> legend.put(line.style(), line.label()));
        return section(
                        h2(grid.axes().get(axis).heading()),
                        div(
                                        captioned(Column.cost(results), Chart.ofCost(results, axis, series)),
                                        captioned(Column.VEHICLES, Chart.of(grid, axis, series, Column.VEHICLES)),
                                        captioned(Column.LATENESS, Chart.of(grid, axis, series, Column.LATENESS)))
                                .withClass("charts"),
                        ul(each(legend.entrySet(), entry -> li(entry.getValue()).withClass(entry.getKey())))
                                .withClass("legend"))
                .withClass("card");
    }

    private static DomContent captioned(Column column, DomContent chart) {
        return figure(figcaption(column.heading()), chart);
    }

    private static DomContent runs(Results results) {
        Grid grid = results.grid();
        List<Column> columns = Column.all(results);
        DomContent headings = tr(
                th("run").withClass("number"),
                each(grid.axes(), axis -> th(axis.path())),
                th("status"),
                each(columns, column -> th(column.heading()).withClass("number")),
                th("seconds").withClass("number"));
        Row cheapest = results.cheapest().orElse(null);
        Stream<DomContent> rows =
                results.rows().stream().limit(MOST_ROWS).map(row -> line(grid, columns, row, row.equals(cheapest)));
        return section(
                        h2(
                                results.rows().size() > MOST_ROWS
                                        ? "The first " + MOST_ROWS + " runs; the CSV file has all"
                                        : "Runs"),
                        div(table(thead(headings), tbody(each(rows)))).withClass("runs"))
                .withClass("card");
    }

    private static DomContent line(Grid grid, List<Column> columns, Row row, boolean cheapest) {
        DomContent figures = row.figures() == null
                ? td(row.note()).withClass("why").attr("colspan", columns.size())
                : each(columns, column -> td(column.text(row)).withClass("number"));
        return tr(
                        td(String.valueOf(row.run() + 1)).withClass("number"),
                        each(IntStream.range(0, grid.axes().size()).mapToObj(axis -> td(grid.value(row.run(), axis)))),
                        td(row.outcome()),
                        figures,
                        td(String.format(Locale.ROOT, "%.2f", row.seconds())).withClass("number"))
                .withCondClass(cheapest, "cheapest");
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(StudyPage.class.getResourceAsStream("study.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
