package org.fleetlang.solver.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of a program, kept on our side so that any engine can load it at any time. It only grows, so an engine
 * catches up by remembering how much it has seen.
 */
final class Matrix {
    /** A variable, with its coefficients in the rows that existed before it. */
    static final class Variable {
        double lower;
        double upper;
        double cost;
        final boolean integer;
        final Terms column;
        final @Nullable String name;

        Variable(double lower, double upper, double cost, boolean integer, Terms column, @Nullable String name) {
            this.lower = lower;
            this.upper = upper;
            this.cost = cost;
            this.integer = integer;
            this.column = column;
            this.name = name;
        }
    }

    /** A row, with its coefficients of the variables that existed before it. */
    static final class Row {
        double lower;
        double upper;
        final Terms terms;
        final @Nullable String name;

        Row(double lower, double upper, Terms terms, @Nullable String name) {
            this.lower = lower;
            this.upper = upper;
            this.terms = terms;
            this.name = name;
        }
    }

    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    /** Variables whose bounds or cost changed since the last solve. */
    final BitSet changedVariables = new BitSet();
    /** Rows whose bounds changed since the last solve. */
    final BitSet changedRows = new BitSet();

    /** Whether bounds changed since the last solve, which the dual simplex method mends best. */
    boolean boundsChanged;

    double constant;
    Terms start = new Terms();

    /** Every row's coefficients, those of later columns included. */
    List<Terms> wholeRows() {
        List<Terms> whole = new ArrayList<>();
        rows.forEach(row -> whole.add(new Terms().add(row.terms, 1)));
        for (int j = 0; j < variables.size(); j++) {
            Terms column = variables.get(j).column;
            for (int k = 0; k < column.size(); k++) {
                whole.get(column.index(k)).add(j, column.coefficient(k));
            }
        }
        return whole;
    }

    boolean hasCrossedBounds() {
        for (Variable variable : variables) {
            if (variable.lower > variable.upper) {
                return true;
            }
        }
        for (Row row : rows) {
            if (row.lower > row.upper) {
                return true;
            }
        }
        return false;
    }

    /** False where the variables' own bounds already keep the cost finite. */
    boolean mayBeUnbounded() {
        for (Variable variable : variables) {
            if (variable.cost != 0 && Double.isInfinite(variable.cost < 0 ? variable.upper : variable.lower)) {
                return true;
            }
        }
        return false;
    }
}
