package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.math.MathContext;

/** Decimal arithmetic, so that the model shows the file's own digits. */
final class Decimals {
    /** A quotient that does not end keeps as many digits as tell any two doubles apart. */
    private static final MathContext DOUBLE = new MathContext(17);

    private Decimals() {}

    static BigDecimal times60(BigDecimal value) {
        return value.multiply(BigDecimal.valueOf(60));
    }

    static BigDecimal divide(BigDecimal top, BigDecimal bottom) {
        return top.divide(bottom, DOUBLE);
    }

    static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
