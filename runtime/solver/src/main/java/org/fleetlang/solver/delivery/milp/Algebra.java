package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** Writes a program as comparisons between sums. Times are in minutes, which keeps its numbers near each other. */
final class Algebra {
    static final double MINUTE = 60;
    private static final int MOST_ROWS_AND_VARIABLES = 150_000;

    private final Program program;
    private final List<Integer> integers = new ArrayList<>();
    private final Terms one;

    Algebra(Program program) {
        this.program = program;
        one = Terms.of(program.addVariable(1, 1, 0, "one"), 1);
    }

    static Terms zero() {
        return new Terms();
    }

    static Terms sum(Terms... parts) {
        Terms sum = new Terms();
        for (Terms part : parts) {
            sum.add(part, 1);
        }
        return sum;
    }

    static Terms minus(Terms left, Terms right) {
        return sum(left).add(right, -1);
    }

    static Terms times(double factor, Terms terms) {
        return new Terms().add(terms, factor);
    }

    Terms constant(double value) {
        return times(value, one);
    }

    /** Zero where a choice is made, and {@code slack} where it is not. */
    Terms unless(Terms choice, double slack) {
        return times(slack, minus(one, choice));
    }

    Terms amount(double most, String name) {
        checkSize();
        return Terms.of(program.addVariable(0, most, 0, name), 1);
    }

    Terms choice(String name) {
        return count(1, name);
    }

    Terms count(int most, String name) {
        checkSize();
        int variable = program.addInteger(0, most, 0, name);
        integers.add(variable);
        return Terms.of(variable, 1);
    }

    void atMost(Terms left, Terms right, String name) {
        checkSize();
        program.addAtMost(minus(left, right), 0, name);
    }

    void equal(Terms left, Terms right, String name) {
        checkSize();
        program.addEqual(minus(left, right), 0, name);
    }

    void pay(double rate, Terms amount) {
        for (int i = 0; i < amount.size(); i++) {
            program.addCost(amount.index(i), rate * amount.coefficient(i));
        }
    }

    void fixChoices(Solution solution) {
        for (int variable : integers) {
            double value = Math.rint(solution.value(variable));
            program.setBounds(variable, value, value);
        }
    }

    private void checkSize() {
        if (program.rowCount() + program.variableCount() > MOST_ROWS_AND_VARIABLES) {
            throw new Refusal("milp is for a handful of orders and stations: this model needs more than its limit of "
                    + MOST_ROWS_AND_VARIABLES + " variables and rows. Use the method search.");
        }
    }
}
