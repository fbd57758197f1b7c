package org.fleetlang.study.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Limits;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Refusal;

/** Every combination of the axes' values. Runs count from 0, and the last axis changes fastest. */
public record Grid(String name, List<Axis> axes) {
    public Grid {
        axes = List.copyOf(axes);
        double runs = axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
        if (runs > Limits.STUDY_RUNS) {
            throw new Refusal("study " + name + " has " + Words.number(runs, 0) + " runs, over the limit of "
                    + Limits.STUDY_RUNS + " study runs; vary fewer values");
        }
    }

    public int runs() {
        return stride(-1);
    }

    /** Which of an axis's values a run takes. */
    public int position(int run, int axis) {
        return run / stride(axis) % axes.get(axis).values().size();
    }

    public String value(int run, int axis) {
        return axes.get(axis).values().get(position(run, axis));
    }

    /** The run that differs from this one only in taking an axis's first value. */
    public int firstAlong(int run, int axis) {
        return run - position(run, axis) * stride(axis);
    }

    /** A run's values with their paths, such as "Tractor.battery 400 kWh, Depot.plugs 2". */
    public String describe(int run) {
        return describeWithout(run, -1);
    }

    public String describeWithout(int run, int skippedAxis) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axis != skippedAxis)
                .mapToObj(axis -> axes.get(axis).path() + " " + value(run, axis))
                .collect(Collectors.joining(", "));
    }

    private int stride(int axis) {
        return axes.stream()
                .skip(axis + 1L)
                .mapToInt(later -> later.values().size())
                .reduce(1, Math::multiplyExact);
    }
}
