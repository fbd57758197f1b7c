package org.fleetlang.solver.corridor.exact;

import org.fleetlang.solver.mip.Terms;

/** A linear expression: a constant and multiples of variables. Never changed. */
record Sum(double constant, Terms terms) {
    static final Sum ZERO = of(0);

    static Sum of(double constant) {
        return new Sum(constant, new Terms());
    }

    Sum plus(Sum other) {
        return plus(other, 1);
    }

    Sum minus(Sum other) {
        return plus(other, -1);
    }

    Sum plus(double value) {
        return new Sum(constant + value, terms);
    }

    Sum times(double factor) {
        return ZERO.plus(this, factor);
    }

    Sum plus(Sum other, double factor) {
        return new Sum(
                constant + factor * other.constant, new Terms().add(terms, 1).add(other.terms, factor));
    }

    /** The opposite of a binary. */
    Sum not() {
        return of(1).minus(this);
    }

    double in(double[] values) {
        double sum = constant;
        for (int i = 0; i < terms.size(); i++) {
            sum += terms.coefficient(i) * values[terms.index(i)];
        }
        return sum;
    }
}
