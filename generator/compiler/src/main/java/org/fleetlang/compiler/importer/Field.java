package org.fleetlang.compiler.importer;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** One value of the file, with what it stands for and where, so that each check can name all three. */
record Field(int line, String meaning, String text) {
    // The bounds keep a number's plain spelling short and its value within a double.
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?0?\\d{1,2})?");

    BigDecimal number() {
        if (!NUMBER.matcher(text).matches()) {
            throw fault("it must be a number such as 12.5");
        }
        return new BigDecimal(text);
    }

    BigDecimal notNegative() {
        if (number().signum() < 0) {
            throw fault("it must not be negative");
        }
        return number();
    }

    BigDecimal positive() {
        if (number().signum() <= 0) {
            throw fault("it must be above 0");
        }
        return number();
    }

    int whole() {
        try {
            return notNegative().intValueExact();
        } catch (ArithmeticException notWhole) {
            throw fault("it must be a whole number below 2 billion");
        }
    }

    /** The text as a name, or part of one, in the model. */
    String identifier() {
        if (!text.matches("[\\p{L}\\p{N}_.#+-]{1,64}")) {
            throw fault("it must be 1 to 64 letters, digits or any of _ . # + -");
        }
        return text;
    }

    BadInput fault(String rule) {
        return new BadInput(line, meaning + " is " + BadInput.quote(text) + "; " + rule);
    }
}
