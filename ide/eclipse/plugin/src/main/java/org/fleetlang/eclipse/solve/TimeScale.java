package org.fleetlang.eclipse.solve;

import java.util.List;
import java.util.stream.IntStream;

/** Maps the whole hours that a plan spans to the width of a column. */
record TimeScale(int firstHour, int lastHour) {
    private static final int MARGIN = 24;
    private static final int TICK_SPACING = 64;

    static TimeScale over(List<PlanOverview.Row> vehicles) {
        double start =
                vehicles.stream().mapToDouble(PlanOverview.Row::start).min().orElse(0);
        double end = vehicles.stream().mapToDouble(PlanOverview.Row::end).max().orElse(0);
        int first = (int) Math.floor(start / 3600);
        return new TimeScale(first, Math.max(first + 1, (int) Math.ceil(end / 3600)));
    }

    int x(double seconds, int width) {
        return MARGIN + (int) Math.round((seconds / 3600 - firstHour) / (lastHour - firstHour) * (width - 2 * MARGIN));
    }

    /** The hours to mark, far enough apart for their labels. */
    int[] ticks(int width) {
        int step = (int) Math.ceil((double) (lastHour - firstHour) * TICK_SPACING / Math.max(1, width - 2 * MARGIN));
        return IntStream.iterate(firstHour, hour -> hour <= lastHour, hour -> hour + step)
                .toArray();
    }
}
