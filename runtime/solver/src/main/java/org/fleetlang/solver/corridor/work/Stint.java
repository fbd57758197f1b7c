package org.fleetlang.solver.corridor.work;

import org.fleetlang.solver.spi.Run;

/** A phase of a run, which ends after so many steps or a share of the time left. A repeatable run counts steps alone. */
public final class Stint {
    private final Run run;
    private final double steps;
    private final double began;
    private final double seconds;

    public Stint(Run run, double steps, double shareOfTimeLeft) {
        this.run = run;
        this.steps = steps;
        began = run.elapsedSeconds();
        seconds = run.repeatable() ? Double.POSITIVE_INFINITY : shareOfTimeLeft * run.secondsLeft();
    }

    /** The same steps in a share of the time that this one has left. */
    public Stint part(double share) {
        return new Stint(
                run, steps, run.repeatable() ? share : share * secondsLeft() / Math.max(1e-9, run.secondsLeft()));
    }

    /** How much of it is used; 1 or more once it is over. */
    public double progress(double stepsDone) {
        return run.stopped() || steps <= 0 || seconds <= 0
                ? 1
                : Math.max(stepsDone / steps, (run.elapsedSeconds() - began) / seconds);
    }

    public double steps() {
        return steps;
    }

    public double secondsLeft() {
        return began + seconds - run.elapsedSeconds();
    }
}
