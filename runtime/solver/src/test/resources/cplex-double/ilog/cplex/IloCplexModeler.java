package ilog.cplex;

import ilog.concert.IloColumnArray;
import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import ilog.concert.IloObjective;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlang.solver.mip.Solution;

/** The modelling half. As in CPLEX, the classes behind the interfaces are not public, and a change discards the solution. */
public class IloCplexModeler {
    final List<Variable> variables = new ArrayList<>();
    final List<Range> ranges = new ArrayList<>();
    Solution solution;
    boolean ended;

    public static class Exception extends IloException {
        private final int status;

        Exception(int status, String message) {
            super("CPLEX Error  " + status + ": " + message + "\n");
            this.status = status;
        }

        public int getStatus() {
            return status;
        }
    }

    public IloLPMatrix addLPMatrix() throws IloException {
        return new Table();
    }

    public IloObjective addMinimize() throws IloException {
        return new IloObjective() {};
    }

    public IloColumnArray columnArray(IloLPMatrix matrix, int count) throws IloException {
        return new IloColumnArray() {
            @Override
            public int getSize() {
                return count;
            }
        };
    }

    public IloNumVar[] numVarArray(IloColumnArray columns, double[] lower, double[] upper, IloNumVarType[] types)
            throws IloException {
        change();
        IloNumVar[] made = new IloNumVar[columns.getSize()];
        for (int j = 0; j < made.length; j++) {
            Variable variable = new Variable(variables.size(), types[j] != IloNumVarType.Float);
            variable.setLB(lower[j]);
            variable.setUB(upper[j]);
            variables.add(variable);
            made[j] = variable;
        }
        return made;
    }

    public void setLinearCoef(IloObjective objective, IloNumVar variable, double cost) throws IloException {
        change();
        ((Variable) variable).cost = cost;
    }

    void change() throws IloException {
        if (ended) {
            throw new Exception(1002, "No environment exists.");
        }
        solution = null;
    }

    private static double bound(double value) {
        return Math.abs(value) >= 1e20 ? Math.signum(value) * Double.POSITIVE_INFINITY : value;
    }

    final class Variable implements IloNumVar {
        final int index;
        final boolean integer;
        double lower;
        double upper;
        double cost;

        Variable(int index, boolean integer) {
            this.index = index;
            this.integer = integer;
        }

        @Override
        public void setLB(double value) throws IloException {
            change();
            lower = bound(value);
        }

        @Override
        public void setUB(double value) throws IloException {
            change();
            upper = bound(value);
        }
    }

    final class Range implements IloRange {
        final Map<Integer, Double> entries = new TreeMap<>();
        double lower;
        double upper;

        @Override
        public void setBounds(double from, double to) throws IloException {
            change();
            lower = bound(from);
            upper = bound(to);
        }

        void put(int column, double value) throws IloException {
            if (column < 0 || column >= variables.size()) {
                throw new Exception(1201, "Column index " + column + " out of range.");
            }
            if (entries.put(column, value) != null) {
                throw new Exception(1222, "Duplicate entry or entries.");
            }
        }
    }

    private final class Table implements IloLPMatrix {
        @Override
        public int addRows(double[] lower, double[] upper, int[][] indexes, double[][] values) throws IloException {
            for (int i = 0; i < lower.length; i++) {
                Range range = new Range();
                range.setBounds(lower[i], upper[i]);
                for (int k = 0; k < indexes[i].length; k++) {
                    range.put(indexes[i][k], values[i][k]);
                }
                ranges.add(range);
            }
            return ranges.size() - lower.length;
        }

        @Override
        public void setNZs(int[] rows, int[] columns, double[] values) throws IloException {
            change();
            for (int k = 0; k < rows.length; k++) {
                ranges.get(rows[k]).put(columns[k], values[k]);
            }
        }

        @Override
        public IloRange getRange(int row) {
            return ranges.get(row);
        }
    }
}
