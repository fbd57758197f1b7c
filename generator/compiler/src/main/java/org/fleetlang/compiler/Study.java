package org.fleetlang.compiler;

import java.util.List;

/** A study of a model: one run for each combination of its axes' values. */
public record Study(String name, List<Axis> axes) {
    /** A path and the values that it takes, as they are written. */
    public record Axis(String path, List<String> values) {
        public Axis {
            values = List.copyOf(values);
        }
    }

    public Study {
        axes = List.copyOf(axes);
    }

    public int runs() {
        return axes.stream().map(axis -> axis.values().size()).reduce(1, Math::multiplyExact);
    }

    /** The {@link CompileOptions#sets()} of a run, counted from 0. The last axis changes fastest. */
    public List<String> sets(int run) {
        String[] sets = new String[axes.size()];
        int rest = run;
        for (int i = sets.length - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            sets[i] = axis.path() + "=" + axis.values().get(rest % axis.values().size());
            rest /= axis.values().size();
        }
        return List.of(sets);
    }
}
