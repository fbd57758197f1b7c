package org.fleetlang.solver.drayage.slblr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.mip.Terms;
import org.fleetlang.solver.spi.Run;

/**
 * The overestimate of the best dual value that sets the step size. While the steps are short enough, some point is approached by
 * all of them. Once a linear program shows that none is, the level was too high, and falls.
 */
final class Level {
    /** With many multipliers the test can take very long to fail, so the level also falls after so many steps. */
    private static final int MOST_STEPS = 400;

    private record Cut(Terms normal, double least) {}

    private final Multipliers multipliers;
    private final Run run;
    private final List<Cut> cuts = new ArrayList<>();
    private double value;
    private double highest = Double.NEGATIVE_INFINITY;

    Level(Multipliers multipliers, Run run, double first) {
        this.multipliers = multipliers;
        this.run = run;
        value = first;
    }

    double value() {
        return value;
    }

    /** Starts again from a value that is known to be high enough. */
    void reset(double level) {
        value = level;
        highest = Double.NEGATIVE_INFINITY;
        cuts.clear();
    }

    /** Notes a step that has just been taken, and the level that would have made it Polyak's. */
    void record(Terms moved, double implied) {
        highest = Math.max(highest, implied);
        double length = Math.sqrt(IntStream.range(0, moved.size())
                .mapToDouble(i -> moved.coefficient(i) * moved.coefficient(i))
                .sum());
        if (length > 1e-9) {
            Terms normal = new Terms().add(moved, 1 / length);
            cuts.add(new Cut(normal, multipliers.worth(normal) - length / 2));
        }
    }

    void review() {
        if (cuts.size() >= MOST_STEPS || (cuts.size() > 1 && diverges())) {
            reset(highest);
        }
    }

    private boolean diverges() {
        try (Program program = run.backend().lp()) {
            Map<Integer, Integer> variables = new HashMap<>();
            for (Cut cut : cuts) {
                Terms row = new Terms();
                for (int i = 0; i < cut.normal().size(); i++) {
                    int variable = variables.computeIfAbsent(
                            cut.normal().index(i),
                            index -> program.addVariable(
                                    multipliers.free(index) ? -Program.INFINITY : 0, Program.INFINITY, 0, null));
                    row.add(variable, cut.normal().coefficient(i));
                }
                program.addAtLeast(row, cut.least(), null);
            }
            return program.solve(SolveLimits.ofSeconds(run.secondsLeft()).withAbort(run::stopped))
                            .status()
                    == Status.INFEASIBLE;
        }
    }
}
