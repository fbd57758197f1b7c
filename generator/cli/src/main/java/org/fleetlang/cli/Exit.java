package org.fleetlang.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    /** An invalid model, a broken plan, or a file that cannot be read or written. */
    static final int INVALID = 1;

    static final int USAGE = 2;
    static final int NO_PLAN = 3;

    private Exit() {}
}
