package org.fleetlang.solver.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mirrors a matrix in an {@link MPSolver}. */
final class OrToolsEngine implements Engine {
    private static final double LONGEST_SECONDS = 1e8;
    private static final int ROWS_BETWEEN_CLOCK_READINGS = 4096;

    private static final String FEW_CUTS =
            "separating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0";
    private static final String NO_CUTS =
            "separating/maxrounds = 0\nseparating/maxroundsroot = 0\npropagating/probing/maxprerounds = 0";

    private final boolean integer;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();
    private @Nullable MPSolver mirror;
    /** Set once GLOP has had numerical trouble: from then on it presolves and scales. */
    private boolean careful;

    OrToolsEngine(boolean integer) {
        this.integer = integer;
    }

    @Override
    public Solution solve(Matrix matrix, SolveLimits limits) {
        long began = System.nanoTime();
        MPSolver solver = open();

        boolean dual = variables.size() == matrix.variables.size()
                && (matrix.boundsChanged || rows.size() < matrix.rows.size());
        applyChanges(matrix, solver);
        if (!append(matrix, solver, limits, began) || limits.since(began).spent()) {
            close();
            return Solution.without(Status.NOTHING_FOUND);
        }
        MPSolver.ResultStatus result = run(solver, matrix, limits.since(began), dual);
        Solution solution = read(solver, result);
        if (integer) {
            // SCIP starts afresh after any change.
            close();
        } else if (result == MPSolver.ResultStatus.ABNORMAL && !careful) {
            close();
            careful = true;
            return solve(matrix, limits.since(began));
        }
        return solution;
    }

    @Override
    public void close() {
        if (mirror != null) {
            mirror.delete();
            mirror = null;
        }
        variables.clear();
        rows.clear();
    }

    private MPSolver open() {
        if (mirror == null) {
            OrToolsLibrary.load();
            mirror = MPSolver.createSolver(integer ? "SCIP" : "GLOP");
            mirror.suppressOutput();
        }
        return mirror;
    }

    private void applyChanges(Matrix matrix, MPSolver solver) {
        MPObjective objective = solver.objective();
        objective.setOffset(matrix.constant);
        matrix.changedVariables.get(0, variables.size()).stream().forEach(j -> {
            Matrix.Variable variable = matrix.variables.get(j);
            variables.get(j).setBounds(variable.lower, variable.upper);
            objective.setCoefficient(variables.get(j), variable.cost);
        });
        matrix.changedRows.get(0, rows.size()).stream()
                .forEach(i -> rows.get(i).setBounds(matrix.rows.get(i).lower, matrix.rows.get(i).upper));
        matrix.changedVariables.clear();
        matrix.changedRows.clear();
    }

    /** Copies the new variables and rows; false if the limits ran out first. */
    private boolean append(Matrix matrix, MPSolver solver, SolveLimits limits, long began) {
        int knownVariables = variables.size();
        MPObjective objective = solver.objective();
        for (Matrix.Variable variable : matrix.variables.subList(knownVariables, matrix.variables.size())) {
            MPVariable added = solver.makeVar(variable.lower, variable.upper, integer && variable.integer, "");
            objective.setCoefficient(added, variable.cost);
            variables.add(added);
        }
        for (Matrix.Row row : matrix.rows.subList(rows.size(), matrix.rows.size())) {
            MPConstraint added = solver.makeConstraint(row.lower, row.upper);
            for (int k = 0; k < row.terms.size(); k++) {
                added.setCoefficient(variables.get(row.terms.index(k)), row.terms.coefficient(k));
            }
            rows.add(added);
            if (rows.size() % ROWS_BETWEEN_CLOCK_READINGS == 0
                    && limits.since(began).spent()) {
                return false;
            }
        }
        for (int j = knownVariables; j < variables.size(); j++) {
            Terms column = matrix.variables.get(j).column;
            for (int k = 0; k < column.size(); k++) {
                rows.get(column.index(k)).setCoefficient(variables.get(j), column.coefficient(k));
            }
        }
        return true;
    }

    private MPSolver.ResultStatus run(MPSolver solver, Matrix matrix, SolveLimits limits, boolean dual) {
        solver.setTimeLimit(Math.max(1, (long) (1000 * Math.min(limits.seconds(), LONGEST_SECONDS))));
        MPSolverParameters parameters = new MPSolverParameters();
        if (integer) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, limits.gap());
            solver.setSolverSpecificParametersAsString(scipSettings(limits));
            hint(solver, matrix.start);
        } else if (!careful) {
            // Presolve would throw the last basis away, and scaling anew slows every re-solve.
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.PRESOLVE,
                    MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            solver.setSolverSpecificParametersAsString("use_scaling:false use_dual_simplex:" + dual);
        }
        Watchdog watchdog = new Watchdog(limits, solver::interruptSolve);
        try {
            return solver.solve(parameters);
        } finally {
            watchdog.stop();
            parameters.delete();
        }
    }

    private static String scipSettings(SolveLimits limits) {
        return String.join(
                "\n",
                switch (limits.cuts()) {
                    case USUAL -> "";
                    case FEW -> FEW_CUTS;
                    case NONE -> NO_CUTS;
                },
                "misc/catchctrlc = FALSE",
                "randomization/randomseedshift = " + limits.smallSeed(),
                "limits/totalnodes = " + (limits.nodes() == Long.MAX_VALUE ? -1 : limits.nodes()));
    }

    private void hint(MPSolver solver, Terms start) {
        MPVariable[] hinted = new MPVariable[start.size()];
        double[] values = new double[start.size()];
        for (int k = 0; k < start.size(); k++) {
            hinted[k] = variables.get(start.index(k));
            values[k] = start.coefficient(k);
        }
        solver.setHint(hinted, values);
    }

    private Solution read(MPSolver solver, MPSolver.ResultStatus result) {
        return switch (result) {
            case OPTIMAL -> values(solver, Status.OPTIMAL);
            case FEASIBLE -> values(solver, Status.FEASIBLE);
            case INFEASIBLE -> Solution.without(Status.INFEASIBLE);
            case UNBOUNDED -> Solution.without(Status.UNBOUNDED);
            default -> Solution.without(Status.NOTHING_FOUND);
        };
    }

    private Solution values(MPSolver solver, Status status) {
        double objective = solver.objective().value();
        double[] values =
                variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
        if (integer) {
            double bound = solver.objective().bestBound();
            return Solution.ofMip(status, objective, bound > -1e19 ? bound : -Program.INFINITY, values);
        }
        if (status != Status.OPTIMAL) {
            return Solution.ofMip(status, objective, -Program.INFINITY, values);
        }
        double[] duals = rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
        return new Solution(status, objective, objective, values, duals);
    }
}
