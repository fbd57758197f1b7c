package org.fleetlang.solver;

/** A request that cannot be honoured, such as a rule that the chosen method lacks. The message says what to do instead. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    /** For a rule of the model that a method cannot honour, such as "traffic that changes over the day". */
    public static Refusal of(String method, String rule) {
        return new Refusal("method " + method + " cannot honour " + rule
                + "; use the default method, or take that out of the model");
    }
}
