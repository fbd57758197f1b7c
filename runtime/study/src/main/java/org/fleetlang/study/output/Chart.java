package org.fleetlang.study.output;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.text.Words;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;
import org.jspecify.annotations.Nullable;

/** One figure against one varied value, as SVG. It needs no script: each mark's title tells of its run. */
final class Chart {
    private static final int WIDTH = 380;
    private static final int HEIGHT = 250;
    private static final int LEFT = 58;
    private static final int INSET = 24;
    private static final int TOP = 10;
    private static final int FLOOR = 200;
    private static final int NO_PLAN = 219;
    private static final int LETTER = 7;
    private static final int LONGEST_LABEL = 12;
    private static final double DODGE = 3;

    private final Grid grid;
    private final int axis;
    private final List<Series> series;
    private final Column column;
    private final boolean showsBounds;
    private final double[] positions;
    private final Ticks ticks;
    private final List<DomContent> marks = new ArrayList<>();

    private Chart(Grid grid, int axis, List<Series> series, Column column, boolean showsBounds) {
        this.grid = grid;
        this.axis = axis;
        this.series = series;
        this.column = column;
        this.showsBounds = showsBounds;
        positions = positions(grid.axes().get(axis));
        DoubleSummaryStatistics range = series.stream()
                .flatMap(line -> line.rows().stream())
                .flatMap(row -> Stream.concat(Stream.ofNullable(column.of(row)), Stream.ofNullable(bound(row))))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double finest = column.decimals() == 0 ? 1 : 0.1;
        ticks = range.getCount() == 0
                ? Ticks.around(0, 0, 1)
                : Ticks.around(showsBounds ? range.getMin() : 0, range.getMax(), finest);
    }

    /** With a stroke from each cost down to its proved bound. */
    static DomContent ofCost(Results results, int axis, List<Series> series) {
        return new Chart(results.grid(), axis, series, Column.cost(results), true).draw();
    }

    static DomContent of(Grid grid, int axis, List<Series> series, Column column) {
        return new Chart(grid, axis, series, column, false).draw();
    }

    private DomContent draw() {
        drawScale();
        drawValues();
        for (int index = 0; index < series.size(); index++) {
            // A few lines are set a little apart, so that equal runs do not hide each other.
            double shift = series.size() > Series.COLOURS ? 0 : (index - (series.size() - 1) / 2.0) * DODGE;
            drawSeries(series.get(index), shift);
        }
        return tag("svg")
                .attr("viewBox", "0 0 " + WIDTH + " " + HEIGHT)
                .attr("role", "img")
                .attr(
                        "aria-label",
                        column.heading() + " against " + grid.axes().get(axis).path())
                .with(marks);
    }

    private void drawScale() {
        for (int tick = 0; tick <= ticks.steps(); tick++) {
            double y = y(ticks.value(tick));
            marks.add(path("gridline", "M" + point(LEFT, y) + "H" + WIDTH));
            marks.add(text(LEFT - 6, y + 4, "end", Words.number(ticks.value(tick), 2)));
        }
        if (series.stream().flatMap(line -> line.rows().stream()).anyMatch(row -> row.figures() == null)) {
            marks.add(text(LEFT - 6, NO_PLAN + 4, "end", "no plan"));
        }
    }

    private void drawValues() {
        Axis varied = grid.axes().get(axis);
        List<String> values = varied.numbers().map(Axis.Numbers::texts).orElse(varied.values());
        double free = 0;
        for (int index : IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions[i]))
                .toList()) {
            String value = values.get(index);
            String label = value.length() > LONGEST_LABEL ? value.substring(0, LONGEST_LABEL - 1) + "\u2026" : value;
            double half = label.length() * LETTER / 2.0;
            double x = Math.min(positions[index], WIDTH - half);
            if (x - half >= free) {
                marks.add(text(x, HEIGHT - 8, "middle", label));
                free = x + half;
            }
        }
    }

    private void drawSeries(Series line, double shift) {
        StringBuilder trace = new StringBuilder();
        List<DomContent> dots = new ArrayList<>();
        boolean joined = false;
        for (Row row :
                line.rows().stream().sorted(Comparator.comparingDouble(this::x)).toList()) {
            Double value = column.of(row);
            double x = x(row) + shift;
            if (value == null) {
                dots.add(path("cross", "M" + point(x - 3, NO_PLAN - 3) + "l6 6m0 -6l-6 6")
                        .with(title(row)));
            } else {
                trace.append(joined ? "L" : "M").append(point(x, y(value)));
                dots.addAll(dot(row, x, y(value)));
            }
            joined = value != null;
        }
        marks.add(tag("g").withClass(line.style())
                .with(path("trace", trace.toString()))
                .with(dots));
    }

    private List<DomContent> dot(Row row, double x, double y) {
        List<DomContent> parts = new ArrayList<>();
        Double bound = bound(row);
        if (bound != null && y(bound) > y + 0.5) {
            parts.add(path("gap", "M" + point(x, y) + "V" + number(y(bound)) + "m-3 0h6"));
        }
        parts.add(tag("circle")
                .withClass(row.outcome())
                .attr("cx", number(x))
                .attr("cy", number(y))
                .attr("r", "3.5")
                .with(title(row)));
        return parts;
    }

    private DomContent title(Row row) {
        String gap = Column.GAP.of(row) == null ? "no bound" : "gap " + Column.GAP.text(row) + " %";
        String result = row.figures() == null
                ? row.outcome()
                : (column.name() + " " + column.text(row) + " " + column.unit()).strip() + ", " + gap;
        return tag("title").withText("Run " + (row.run() + 1) + ": " + grid.describe(row.run()) + "\n" + result);
    }

    private @Nullable Double bound(Row row) {
        return showsBounds && row.figures() != null ? row.figures().bound() : null;
    }

    private double x(Row row) {
        return positions[grid.position(row.run(), axis)];
    }

    private double y(double value) {
        return FLOOR - ticks.share(value) * (FLOOR - TOP);
    }

    /** To scale where the values are numbers in one unit, else evenly in the order written. */
    private static double[] positions(Axis axis) {
        double[] values = axis.numbers()
                .map(numbers -> numbers.values().stream().mapToDouble(Number::doubleValue))
                .orElseGet(() -> IntStream.range(0, axis.values().size()).asDoubleStream())
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        return Arrays.stream(values)
                .map(value -> LEFT
                        + INSET
                        + (WIDTH - LEFT - 2 * INSET) * (spread == 0 ? 0.5 : (value - range.getMin()) / spread))
                .toArray();
    }

    private static ContainerTag<?> path(String style, String steps) {
        return tag("path").withClass(style).attr("d", steps);
    }

    private static DomContent text(double x, double y, String anchor, String text) {
        return tag("text")
                .attr("x", number(x))
                .attr("y", number(y))
                .attr("text-anchor", anchor)
                .withText(text);
    }

    private static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    private static String number(double value) {
        return Words.number(value, 1);
    }
}
