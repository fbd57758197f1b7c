package org.fleetlang.solver.corridor.exact;

import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;

/** Hands the whole model to the back end. */
final class BranchAndCut implements Engine {
    private static final double LAST_SECONDS = 0.3;

    private final boolean tuned;

    /** The paper's tuning is to go without cuts and probing, and to look hard for solutions. */
    BranchAndCut(boolean tuned) {
        this.tuned = tuned;
    }

    @Override
    public boolean solve(Job job) {
        Model model = job.model();
        try (Program program = job.run().backend().mip()) {
            model.load(program);
            if (model.hints.size() > 0) {
                program.setStart(model.hints);
            }
            SolveLimits limits = job.limits();
            double seconds = Math.min(
                    limits.seconds(),
                    job.run().secondsLeft() - Math.min(LAST_SECONDS, job.run().secondsLeft() / 10));
            Solution solution = program.solve((tuned ? limits.withPlainBranching() : limits)
                    .withSeconds(seconds)
                    .withGap(job.run().gap() / 2)
                    .withNodes((long) job.stint().steps())
                    .withThreads(job.run().repeatable() ? 1 : job.run().threads()));
            if (solution.found() && solution.objective() < job.cutoff()) {
                clean(job, solution);
            }
            job.bounded().accept(Math.min(job.cutoff(), solution.bound()));
            return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
        }
    }

    /** A binary that is almost whole lets a big M through, so the times come from an LP with the binaries rounded. */
    private static void clean(Job job, Solution solution) {
        try (Program program = job.run().backend().lp()) {
            job.model().load(program);
            for (int variable = 0; variable < program.variableCount(); variable++) {
                if (job.model().isBinary(variable)) {
                    program.setBounds(
                            variable, Math.rint(solution.value(variable)), Math.rint(solution.value(variable)));
                }
            }
            Solution exact = program.solve(SolveLimits.ofSeconds(job.run().secondsLeft() + LAST_SECONDS));
            if (exact.found()) {
                job.found().accept(exact.values());
            }
        }
    }
}
