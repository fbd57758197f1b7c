package org.fleetlang.solver.corridor.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.mip.Terms;

/**
 * The paper's decomposition. A master chooses the binaries; a linear subproblem finds times and amounts, with slack where
 * the choice has none; its duals give a cut. Big Ms make such cuts weak, so each is tightened to the gap that is left.
 */
final class Benders implements Engine {
    private static final double TINY = 1e-7;

    @Override
    public boolean solve(Job job) {
        Backend backend = job.run().backend();
        try (Program master = backend.mip();
                Subproblem costs = new Subproblem(job.model(), backend, false);
                Subproblem slacks = new Subproblem(job.model(), backend, true)) {
            return new Rounds(job, master, costs, slacks).run();
        }
    }

    private static final class Rounds {
        private final Job job;
        private final Model model;
        private final Program master;
        private final Subproblem costs;
        private final Subproblem slacks;
        private final int[] binaries;
        /** The master's estimate of the subproblem's cost. */
        private final int estimate;

        private double upper;
        private double lower;

        Rounds(Job job, Program master, Subproblem costs, Subproblem slacks) {
            this.job = job;
            this.master = master;
            this.costs = costs;
            this.slacks = slacks;
            model = job.model();
            binaries = IntStream.range(0, model.variables.size())
                    .filter(model::isBinary)
                    .toArray();
            for (int binary : binaries) {
                master.addBinary(0, model.variables.get(binary).name());
            }
            upper = job.cutoff();
            lower = model.lowest(model.cost());
            estimate = master.addVariable(-Program.INFINITY, Program.INFINITY, 1, null);
            model.rows.forEach(this::addIfAllBinary);
        }

        boolean run() {
            if (!relax()) {
                return lower >= upper;
            }
            for (int round = 0; job.stint().progress(round) < 1; round++) {
                master.setBounds(estimate, lower, upper - tolerance());
                Solution choice = master.solve(job.limits());
                if (choice.status() != Status.OPTIMAL) {
                    raise(Math.min(upper - tolerance(), choice.bound()));
                    return choice.status() == Status.INFEASIBLE;
                }
                raise(choice.bound());
                double[] values = new double[model.variables.size()];
                for (int i = 0; i < binaries.length; i++) {
                    values[binaries[i]] = Math.rint(choice.value(i));
                }
                if (!cut(values)) {
                    return false;
                }
            }
            return false;
        }

        /** The whole model's linear relaxation gives the first bound. */
        private boolean relax() {
            try (Program relaxation = job.run().backend().lp()) {
                model.load(relaxation);
                Solution solution = relaxation.solve(job.limits());
                raise(
                        solution.status() == Status.INFEASIBLE
                                ? upper
                                : solution.status() == Status.OPTIMAL ? Math.min(upper, solution.objective()) : lower);
                return solution.status() == Status.OPTIMAL;
            }
        }

        private boolean cut(double[] choice) {
            Solution cost = costs.solve(choice, job.limits());
            if (cost.status() == Status.OPTIMAL) {
                if (cost.objective() < upper) {
                    upper = cost.objective();
                    double[] values = cost.values();
                    for (int binary : binaries) {
                        values[binary] = choice[binary];
                    }
                    job.found().accept(values);
                }
                double[] slopes = costs.slopes(cost);
                master.addAtLeast(
                        new Terms()
                                .add(estimate, 1)
                                .add(
                                        gains(choice, slopes, cost.objective() - lower)
                                                .terms(),
                                        1),
                        cost.objective()
                                - gains(choice, slopes, cost.objective() - lower)
                                        .constant(),
                        null);
                demand(choice, slopes, cost.objective() - upper + tolerance());
                return true;
            }
            Solution slack = slacks.solve(choice, job.limits());
            if (slack.status() == Status.OPTIMAL) {
                demand(choice, slacks.slopes(slack), Math.max(TINY, slack.objective()));
            }
            return slack.status() == Status.OPTIMAL;
        }

        /** The next choice must promise to gain so much on this one. */
        private void demand(double[] choice, double[] slopes, double gain) {
            Sum gains = gains(choice, slopes, gain).times(1 / gain);
            master.addAtLeast(gains.terms(), 1 - TINY - gains.constant(), null);
        }

        /** The most that flipping binaries can gain, over the master's variables. No flip needs to count for more than a limit. */
        private Sum gains(double[] choice, double[] slopes, double limit) {
            Terms terms = new Terms();
            double constant = 0;
            for (int i = 0; i < binaries.length; i++) {
                boolean set = choice[binaries[i]] == 1;
                double gain = Math.min(limit, set ? slopes[binaries[i]] : -slopes[binaries[i]]);
                if (gain > TINY * TINY) {
                    terms.add(i, set ? -gain : gain);
                    constant += set ? gain : 0;
                }
            }
            return new Sum(constant, terms);
        }

        private void raise(double bound) {
            lower = Math.max(lower, bound);
            job.bounded().accept(Math.min(lower, job.cutoff()));
        }

        private double tolerance() {
            return Double.isFinite(upper) ? Math.max(1e-4, job.run().gap() * Math.abs(upper) / 2) : 0;
        }

        private void addIfAllBinary(Model.Row row) {
            Terms terms = new Terms();
            for (int i = 0; i < row.terms().size(); i++) {
                int position = Arrays.binarySearch(binaries, row.terms().index(i));
                if (position < 0) {
                    return;
                }
                terms.add(position, row.terms().coefficient(i));
            }
            master.addRow(row.lower(), row.upper(), terms, null);
        }
    }
}
