package org.fleetlang.solver.mip;

/** The outcome of one solve. It is a copy, and stays valid after its program changes or closes. */
public final class Solution {
    private static final double[] EMPTY = {};

    private final Status status;
    private final double objective;
    private final double bound;
    private final double[] values;
    private final double[] duals;

    Solution(Status status, double objective, double bound, double[] values, double[] duals) {
        this.status = status;
        this.objective = objective;
        this.bound = Math.min(bound, objective);
        this.values = values;
        this.duals = duals;
    }

    static Solution ofMip(Status status, double objective, double bound, double[] values) {
        return new Solution(status, objective, bound, values, EMPTY);
    }

    static Solution without(Status status) {
        double objective = status == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        double bound = status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return new Solution(status, objective, bound, EMPTY, EMPTY);
    }

    public Status status() {
        return status;
    }

    /** Whether there are values to read. */
    public boolean found() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** The cost of the values, constant included; infinite without values. */
    public double objective() {
        return objective;
    }

    /** No solution costs less. Negative infinity where nothing is proved. */
    public double bound() {
        return bound;
    }

    public double value(int variable) {
        requireFound();
        return values[variable];
    }

    /** Whether a binary variable is 1. */
    public boolean isSet(int variable) {
        return value(variable) > 0.5;
    }

    /** The value of every variable. */
    public double[] values() {
        requireFound();
        return values.clone();
    }

    /**
     * What the optimum of an LP gains per unit that the row's bounds rise: at most zero for a binding upper bound. A
     * column's reduced cost is its cost less the sum of dual times coefficient.
     */
    public double dual(int row) {
        if (duals.length == 0) {
            throw new IllegalStateException("Only an LP solved to optimality has duals; this solve ended " + status);
        }
        return duals[row];
    }

    private void requireFound() {
        if (!found()) {
            throw new IllegalStateException("There are no values: the solve ended " + status);
        }
    }
}
