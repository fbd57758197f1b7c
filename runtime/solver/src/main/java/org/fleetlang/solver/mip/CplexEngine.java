package org.fleetlang.solver.mip;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fleetlang.solver.mip.CplexApi.Call;
import org.fleetlang.solver.mip.CplexApi.Parameter;
import org.jspecify.annotations.Nullable;

/** Mirrors a matrix in an {@code IloCplex}, from the first solve on. */
final class CplexEngine implements Engine {
    private static final int RESTRICTED_VERSION = 1016;

    private final Supplier<CplexApi> api;
    private final boolean integer;
    private @Nullable Session session;

    CplexEngine(Supplier<CplexApi> api, boolean integer) {
        this.api = api;
        this.integer = integer;
    }

    @Override
    public Solution solve(Matrix matrix, SolveLimits limits) {
        long began = System.nanoTime();
        try {
            if (session == null) {
                session = new Session(api.get(), integer);
            }
            return session.solve(matrix, limits.since(began));
        } catch (CplexRefusal refusal) {
            close();
            if (refusal.code != RESTRICTED_VERSION) {
                throw refusal;
            }
            throw new CplexRefusal(
                    "The Community Edition of CPLEX takes 1000 variables and 1000 rows, and refused a program with "
                            + (matrix.variables.size() + 1) + " and " + matrix.rows.size() + ".",
                    refusal.code,
                    refusal);
        }
    }

    @Override
    public void close() {
        if (session != null) {
            session.end();
            session = null;
        }
    }

    /** Column 0 is fixed at 1 and carries the constant, so that gaps are relative to the whole objective. */
    private static final class Session {
        private static final double MOST_SECONDS = 1e75;
        private static final long MOST_NODES = 9_223_372_036_800_000_000L;
        private static final int AUTOMATIC = 0;
        private static final int PRIMAL_SIMPLEX = 1;
        private static final int OFF = -1;
        private static final int HIDDEN_FEASIBILITY = 4;

        private final CplexApi api;
        private final boolean integer;
        private final Object cplex;
        private final Object table;
        private final Object objective;
        private final Object constant;
        private final List<Object> variables = new ArrayList<>();
        private int rows;

        Session(CplexApi api, boolean integer) {
            this.api = api;
            this.integer = integer;
            cplex = api.newCplex();
            api.run(Call.SET_OUT, cplex, OutputStream.nullOutputStream());
            api.run(Call.SET_WARNING, cplex, OutputStream.nullOutputStream());
            table = api.get(Call.ADD_MATRIX, cplex);
            objective = api.get(Call.ADD_OBJECTIVE, cplex);
            constant = newVariables(List.of(new Matrix.Variable(1, 1, 0, false, new Terms(), null)))
                    .get(0);
        }

        Solution solve(Matrix matrix, SolveLimits limits) {
            long began = System.nanoTime();
            boolean onlyNewColumns = !variables.isEmpty() && rows == matrix.rows.size() && !matrix.boundsChanged;
            applyChanges(matrix);
            append(matrix);
            SolveLimits left = limits.since(began);
            if (left.spent()) {
                return Solution.without(Status.NOTHING_FOUND);
            }
            boolean mip = (boolean) api.get(Call.IS_MIP, cplex);
            configure(left, !mip && onlyNewColumns);
            if (mip && matrix.start.size() > 0) {
                start(matrix.start);
            }
            // An abort stays in force, so each solve gets its own aborter.
            Object aborter = api.newAborter();
            api.run(Call.USE, cplex, aborter);
            Watchdog watchdog = new Watchdog(left, () -> api.run(Call.ABORT, aborter));
            try {
                api.run(Call.SOLVE, cplex);
            } finally {
                watchdog.stop();
            }
            return read(mip);
        }

        void end() {
            api.run(Call.END, cplex);
        }

        private void applyChanges(Matrix matrix) {
            api.run(Call.SET_COST, cplex, objective, constant, matrix.constant);
            matrix.changedVariables.get(0, variables.size()).stream().forEach(j -> {
                Matrix.Variable variable = matrix.variables.get(j);
                api.run(Call.SET_LOWER, variables.get(j), finite(variable.lower));
                api.run(Call.SET_UPPER, variables.get(j), finite(variable.upper));
                api.run(Call.SET_COST, cplex, objective, variables.get(j), variable.cost);
            });
            matrix.changedRows.get(0, rows).stream()
                    .forEach(i -> api.run(
                            Call.SET_ROW_BOUNDS,
                            api.get(Call.ROW, table, i),
                            finite(matrix.rows.get(i).lower),
                            finite(matrix.rows.get(i).upper)));
            matrix.changedVariables.clear();
            matrix.changedRows.clear();
        }

        private void append(Matrix matrix) {
            int known = variables.size();
            List<Matrix.Variable> added = matrix.variables.subList(known, matrix.variables.size());
            if (!added.isEmpty()) {
                variables.addAll(newVariables(added));
            }
            if (rows < matrix.rows.size()) {
                addRows(matrix.rows.subList(rows, matrix.rows.size()));
            }
            int count =
                    added.stream().mapToInt(variable -> variable.column.size()).sum();
            int[] rowOf = new int[count];
            int[] columnOf = new int[count];
            double[] values = new double[count];
            for (int j = 0, entry = 0; j < added.size(); j++) {
                Terms column = added.get(j).column;
                for (int k = 0; k < column.size(); k++, entry++) {
                    rowOf[entry] = column.index(k);
                    columnOf[entry] = 1 + known + j;
                    values[entry] = column.coefficient(k);
                }
            }
            if (count > 0) {
                api.run(Call.SET_ENTRIES, table, rowOf, columnOf, values);
            }
        }

        /** As columns of the table, CPLEX knows even those that stand in no row. */
        private List<Object> newVariables(List<Matrix.Variable> added) {
            Object[] made = (Object[]) api.get(
                    Call.VARIABLES,
                    cplex,
                    api.get(Call.COLUMNS, cplex, table, added.size()),
                    added.stream()
                            .mapToDouble(variable -> finite(variable.lower))
                            .toArray(),
                    added.stream()
                            .mapToDouble(variable -> finite(variable.upper))
                            .toArray(),
                    api.typeArray(added.stream()
                            .map(variable -> integer && variable.integer)
                            .toList()));
            for (int j = 0; j < made.length; j++) {
                if (added.get(j).cost != 0) {
                    api.run(Call.SET_COST, cplex, objective, made[j], added.get(j).cost);
                }
            }
            return List.of(made);
        }

        private void addRows(List<Matrix.Row> added) {
            api.run(
                    Call.ADD_ROWS,
                    table,
                    added.stream().mapToDouble(row -> finite(row.lower)).toArray(),
                    added.stream().mapToDouble(row -> finite(row.upper)).toArray(),
                    added.stream()
                            .map(row -> IntStream.range(0, row.terms.size())
                                    .map(k -> 1 + row.terms.index(k))
                                    .toArray())
                            .toArray(int[][]::new),
                    added.stream().map(row -> coefficients(row.terms)).toArray(double[][]::new));
            rows += added.size();
        }

        private void configure(SolveLimits limits, boolean primal) {
            api.set(cplex, Parameter.SECONDS, Math.min(limits.seconds(), MOST_SECONDS));
            api.set(cplex, Parameter.THREADS, Math.max(1, limits.threads()));
            api.set(cplex, Parameter.SEED, limits.smallSeed());
            api.set(cplex, Parameter.ALGORITHM, primal ? PRIMAL_SIMPLEX : AUTOMATIC);
            api.set(cplex, Parameter.GAP, Math.min(1, limits.gap()));
            api.set(cplex, Parameter.NODES, Math.min(limits.nodes(), MOST_NODES));
            boolean plain = limits.cuts() == SolveLimits.Cuts.NONE;
            api.set(cplex, Parameter.CUT_PASSES, plain ? OFF : AUTOMATIC);
            api.set(cplex, Parameter.PROBING, plain ? OFF : AUTOMATIC);
            api.set(cplex, Parameter.EMPHASIS, plain ? HIDDEN_FEASIBILITY : AUTOMATIC);
        }

        private void start(Terms start) {
            Terms whole = new Terms().add(start, 1).add(-1, 1);
            List<Object> started = IntStream.range(0, whole.size())
                    .map(whole::index)
                    .mapToObj(j -> j < 0 ? constant : variables.get(j))
                    .toList();
            api.run(Call.ADD_START, cplex, api.variableArray(started), coefficients(whole));
        }

        private Solution read(boolean mip) {
            Status status = api.status(cplex);
            if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
                return Solution.without(status);
            }
            double cost = (double) api.get(Call.OBJECTIVE, cplex);
            double[] all = (double[]) api.get(Call.VALUES, cplex, table);
            double[] values = Arrays.copyOfRange(all, 1, all.length);
            if (mip || status != Status.OPTIMAL) {
                double bound = mip ? (double) api.get(Call.BOUND, cplex) : -Program.INFINITY;
                return Solution.ofMip(status, cost, bound > -1e19 ? bound : -Program.INFINITY, values);
            }
            return integer || rows == 0
                    ? Solution.ofMip(status, cost, cost, values)
                    : new Solution(status, cost, cost, values, (double[]) api.get(Call.DUALS, cplex, table));
        }

        private static double[] coefficients(Terms terms) {
            return IntStream.range(0, terms.size())
                    .mapToDouble(terms::coefficient)
                    .toArray();
        }

        private static double finite(double bound) {
            return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
        }
    }
}
