package org.fleetlang.solver.mip;

import java.util.ArrayList;
import java.util.List;

/**
 * A program reduced to what all readers understand alike: legal names, one-sided rows that are not empty, whole bounds
 * on integers, and no constant in the objective.
 */
record PortableProgram(List<Column> columns, List<Row> rows) {
    static final String OBJECTIVE = "total_cost";

    record Column(String name, double lower, double upper, double cost, boolean integer) {}

    record Row(String name, Terms terms, Sense sense, double limit) {}

    enum Sense {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    static PortableProgram of(Matrix matrix, boolean keepIntegers) {
        ExportNames names = new ExportNames();
        names.claim(OBJECTIVE, OBJECTIVE);
        List<Column> columns = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Matrix.Variable variable : matrix.variables) {
            String name = names.claim(variable.name, "x" + columns.size());
            boolean integer = keepIntegers && variable.integer;
            double lower = integer ? Math.ceil(variable.lower - 1e-9) : variable.lower;
            double upper = integer ? Math.floor(variable.upper + 1e-9) : variable.upper;
            if (lower > upper) {
                // Readers reject crossed bounds as a malformed file, where a row just makes the program infeasible.
                rows.add(new Row(names.claim(name + "_max", name), Terms.of(columns.size(), 1), Sense.AT_MOST, upper));
            }
            columns.add(new Column(name, lower, Math.max(lower, upper), variable.cost, integer));
        }
        Terms one = Terms.of(columns.size(), 1);
        columns.add(new Column(names.claim(null, "constant"), 0, 1, matrix.constant, false));
        rows.add(new Row(names.claim(null, "constant_is_one"), one, Sense.EQUAL, 1));
        List<Terms> wholeRows = matrix.wholeRows();
        for (int i = 0; i < wholeRows.size(); i++) {
            Matrix.Row row = matrix.rows.get(i);
            boolean empty = wholeRows.get(i).size() == 0;
            double shift = empty ? 1 : 0;
            String name = names.claim(row.name, "r" + i);
            addSides(rows, names, name, empty ? one : wholeRows.get(i), row.lower + shift, row.upper + shift);
        }
        return new PortableProgram(columns, rows);
    }

    /** The shortest text that reads back as the same number. */
    static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private static void addSides(
            List<Row> rows, ExportNames names, String name, Terms terms, double lower, double upper) {
        if (lower == upper) {
            rows.add(new Row(name, terms, Sense.EQUAL, lower));
        } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
            rows.add(new Row(names.claim(name + "_min", name), terms, Sense.AT_LEAST, lower));
            rows.add(new Row(names.claim(name + "_max", name), terms, Sense.AT_MOST, upper));
        } else if (Double.isFinite(lower)) {
            rows.add(new Row(name, terms, Sense.AT_LEAST, lower));
        } else if (Double.isFinite(upper)) {
            rows.add(new Row(name, terms, Sense.AT_MOST, upper));
        }
    }
}
