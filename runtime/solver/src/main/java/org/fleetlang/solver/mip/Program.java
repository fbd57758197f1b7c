package org.fleetlang.solver.mip;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear or mixed-integer program that <b>minimises</b>. Variables and rows are numbered from zero in the order they
 * are added, and anything may be added or changed between solves. Names may be null and may hold any text: they serve
 * only for export, which makes them legal and unique. A solve prints nothing.
 */
public final class Program implements AutoCloseable {
    /** No bound; negate it for no lower bound. */
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final Terms NO_TERMS = new Terms();

    private final Matrix matrix;
    private final Engine engine;
    private boolean closed;

    Program(Matrix matrix, Engine engine) {
        this.matrix = matrix;
        this.engine = engine;
    }

    /** Adds a continuous variable and returns its number. */
    public int addVariable(double lower, double upper, double cost, @Nullable String name) {
        return addColumn(lower, upper, cost, false, NO_TERMS, name);
    }

    public int addInteger(double lower, double upper, double cost, @Nullable String name) {
        return addColumn(lower, upper, cost, true, NO_TERMS, name);
    }

    public int addBinary(double cost, @Nullable String name) {
        return addInteger(0, 1, cost, name);
    }

    /** Adds a variable with coefficients in existing rows and returns its number. */
    public int addColumn(double lower, double upper, double cost, boolean integer, Terms rows, @Nullable String name) {
        checkBounds(lower, upper);
        Terms column = rows.size() == 0 ? NO_TERMS : checked(rows, rowCount());
        matrix.variables.add(new Matrix.Variable(lower, upper, finite(cost), integer, column, name));
        return variableCount() - 1;
    }

    /** Adds {@code lower <= terms <= upper} and returns its number. The terms are copied, and may be empty. */
    public int addRow(double lower, double upper, Terms terms, @Nullable String name) {
        checkBounds(lower, upper);
        matrix.rows.add(new Matrix.Row(lower, upper, checked(terms, variableCount()), name));
        return rowCount() - 1;
    }

    public int addAtMost(Terms terms, double upper, @Nullable String name) {
        return addRow(-INFINITY, upper, terms, name);
    }

    public int addAtLeast(Terms terms, double lower, @Nullable String name) {
        return addRow(lower, INFINITY, terms, name);
    }

    public int addEqual(Terms terms, double value, @Nullable String name) {
        return addRow(value, value, terms, name);
    }

    public void setBounds(int variable, double lower, double upper) {
        checkBounds(lower, upper);
        Matrix.Variable changed = matrix.variables.get(variable);
        if (changed.lower != lower || changed.upper != upper) {
            changed.lower = lower;
            changed.upper = upper;
            matrix.boundsChanged = true;
            matrix.changedVariables.set(variable);
        }
    }

    public void setCost(int variable, double cost) {
        matrix.variables.get(variable).cost = finite(cost);
        matrix.changedVariables.set(variable);
    }

    public void addCost(int variable, double cost) {
        setCost(variable, matrix.variables.get(variable).cost + cost);
    }

    public void setRowBounds(int row, double lower, double upper) {
        checkBounds(lower, upper);
        Matrix.Row changed = matrix.rows.get(row);
        changed.lower = lower;
        changed.upper = upper;
        matrix.boundsChanged = true;
        matrix.changedRows.set(row);
    }

    /** Adds a constant to the objective. */
    public void addConstant(double cost) {
        matrix.constant += finite(cost);
    }

    /**
     * Suggests values for the next solve of a MIP, as (variable, value) terms. Give every variable, zeros included,
     * where you can: the back end must search for the rest. A start that breaks a row is ignored.
     */
    public void setStart(Terms values) {
        matrix.start = new Terms().add(values, 1);
    }

    /** Suggests a value for every variable, in order, for the next solve of a MIP. */
    public void setStart(double[] values) {
        matrix.start = new Terms();
        for (int j = 0; j < values.length; j++) {
            matrix.start.add(j, values[j]);
        }
    }

    public int variableCount() {
        return matrix.variables.size();
    }

    public int rowCount() {
        return matrix.rows.size();
    }

    /**
     * Solves the program as it now stands.
     *
     * @throws BackendUnavailableException if the back end cannot be loaded
     */
    public Solution solve(SolveLimits limits) {
        if (closed) {
            throw new IllegalStateException("The program is closed");
        }
        if (matrix.hasCrossedBounds()) {
            return Solution.without(Status.INFEASIBLE);
        }
        long began = System.nanoTime();
        Solution solution = run(limits);
        matrix.start = NO_TERMS;
        matrix.boundsChanged = false;
        if (solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED) {
            return solution;
        }
        return Solution.without(
                matrix.mayBeUnbounded() ? infeasibleOrUnbounded(limits.since(began)) : Status.INFEASIBLE);
    }

    @Override
    public void close() {
        closed = true;
        engine.close();
    }

    private Solution run(SolveLimits limits) {
        return limits.spent() ? Solution.without(Status.NOTHING_FOUND) : engine.solve(matrix, limits);
    }

    /** Without costs a program cannot be unbounded, so a second solve tells the two apart. */
    private Status infeasibleOrUnbounded(SolveLimits limits) {
        double[] costs = matrix.variables.stream().mapToDouble(v -> v.cost).toArray();
        for (int j = 0; j < costs.length; j++) {
            setCost(j, 0);
        }
        Solution any = run(limits);
        for (int j = 0; j < costs.length; j++) {
            setCost(j, costs[j]);
        }
        if (any.found()) {
            return Status.UNBOUNDED;
        }
        return any.status() == Status.NOTHING_FOUND ? Status.NOTHING_FOUND : Status.INFEASIBLE;
    }

    private static Terms checked(Terms terms, int count) {
        for (int k = 0; k < terms.size(); k++) {
            Objects.checkIndex(terms.index(k), count);
        }
        return terms.merged();
    }

    private static void checkBounds(double lower, double upper) {
        if (!(lower < INFINITY && upper > -INFINITY)) {
            throw new IllegalArgumentException("No number lies between " + lower + " and " + upper);
        }
    }

    private static double finite(double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("A cost is " + cost);
        }
        return cost;
    }
}
