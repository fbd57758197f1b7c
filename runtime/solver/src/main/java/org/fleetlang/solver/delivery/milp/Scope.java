package org.fleetlang.solver.delivery.milp;

/**
 * Which of the related programs to write.
 *
 * @param visits how many waypoints a vehicle may call at between two stops
 */
record Scope(Purpose purpose, int visits) {
    enum Purpose {
        /**
         * A relaxation, so its optimum is a bound for the model as written: plugs never run out, and any further
         * waypoints are stood in for by a {@link Shortcuts shortcut} that is at least as good as they could be.
         */
        BOUND,
        /** A restriction: every solution is a plan. */
        PLAN,
        /** The same, leaving out as few mandatory orders as it can. */
        PARTIAL_PLAN
    }

    boolean relaxed() {
        return purpose == Purpose.BOUND;
    }
}
