package org.fleetlang.solver.corridor.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Terms;

/** A mixed-integer program kept apart from any solver, so that it can be solved whole or split by Benders' method. */
final class Model {
    private static final double TINY = 1e-9;

    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    /** Values for some binaries, from a known plan. */
    final Terms hints = new Terms();

    private final Terms costs = new Terms();
    private double constant;

    record Variable(double lower, double upper, boolean binary, String name) {}

    record Row(double lower, double upper, Terms terms, String name) {}

    Sum variable(double lower, double upper, String name) {
        return add(new Variable(lower, Math.max(lower, upper), false, name));
    }

    Sum binary(String name) {
        return add(new Variable(0, 1, true, name));
    }

    void hint(Sum binary, boolean value) {
        hints.add(binary.terms().index(0), value ? 1 : 0);
    }

    void pay(Sum amount, double rate) {
        costs.add(amount.terms(), rate);
        constant += rate * amount.constant();
    }

    Sum cost() {
        return new Sum(constant, costs);
    }

    void atMost(Sum less, Sum more, String name) {
        Sum excess = merged(less.minus(more));
        if (highest(excess) > TINY) {
            rows.add(new Row(-Program.INFINITY, -excess.constant(), excess.terms(), name));
        }
    }

    void equal(Sum one, Sum other, String name) {
        Sum difference = merged(one.minus(other));
        rows.add(new Row(-difference.constant(), -difference.constant(), difference.terms(), name));
    }

    /** Holds where the condition is one. Its big M is the least that the variables' bounds allow. */
    void atMostIf(Sum condition, Sum less, Sum more, String name) {
        double most = highest(merged(less.minus(more)));
        if (most > TINY) {
            atMost(less, more.plus(condition.not(), most), name);
        }
    }

    double highest(Sum sum) {
        double highest = sum.constant();
        for (int i = 0; i < sum.terms().size(); i++) {
            Variable variable = variables.get(sum.terms().index(i));
            double coefficient = sum.terms().coefficient(i);
            highest += coefficient * (coefficient > 0 ? variable.upper() : variable.lower());
        }
        return highest;
    }

    double lowest(Sum sum) {
        return -highest(sum.times(-1));
    }

    boolean isBinary(int variable) {
        return variables.get(variable).binary();
    }

    /** Copies the variables, with their numbers, and the costs into an empty program. */
    void loadVariables(Program program) {
        for (Variable variable : variables) {
            program.addColumn(variable.lower(), variable.upper(), 0, variable.binary(), new Terms(), variable.name());
        }
        for (int i = 0; i < costs.size(); i++) {
            program.addCost(costs.index(i), costs.coefficient(i));
        }
        program.addConstant(constant);
    }

    void load(Program program) {
        loadVariables(program);
        rows.forEach(row -> program.addRow(row.lower(), row.upper(), row.terms(), row.name()));
    }

    private Sum add(Variable variable) {
        variables.add(variable);
        return new Sum(0, Terms.of(variables.size() - 1, 1));
    }

    private static Sum merged(Sum sum) {
        Map<Integer, Double> coefficients = new TreeMap<>();
        for (int i = 0; i < sum.terms().size(); i++) {
            coefficients.merge(sum.terms().index(i), sum.terms().coefficient(i), Double::sum);
        }
        Terms terms = new Terms();
        coefficients.forEach((index, coefficient) -> {
            if (coefficient != 0) {
                terms.add(index, coefficient);
            }
        });
        return new Sum(sum.constant(), terms);
    }
}
