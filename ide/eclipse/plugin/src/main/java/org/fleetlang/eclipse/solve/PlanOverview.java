package org.fleetlang.eclipse.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server's answer to a solve, already worded for people. Times are seconds after the first midnight. */
record PlanOverview(String title, String headline, String status, List<Line> lines, List<Row> vehicles) {
    /** A declaration, by its keyword and name. Its place is asked for when wanted, since the text moves on. */
    record Subject(String declaration, String name) {}

    /** A cost term, a job that is late or unserved, or a remark. */
    record Line(
            String label,
            String value,
            boolean warning,
            @Nullable Subject subject) {}

    /** A vehicle with its activities as children, or one activity. */
    record Row(
            String label,
            String type,
            double start,
            double end,
            List<Row> children,
            @Nullable Subject subject) {}
}
