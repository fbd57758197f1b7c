package org.fleetlang.solver.spi;

import java.util.List;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.mip.Backend;
import org.jspecify.annotations.Nullable;

/** One solve: its limits, and where a method reports. Every method of it may be called from any thread. */
public interface Run {
    /** Whether to return now: the time is up, the user cancelled, or the gap is closed. Cheap enough for an outer loop. */
    boolean stopped();

    /** Whether to return now, counting the iteration limit too. Call it with the iterations done, in the method's own unit. */
    boolean stopped(long iterationsDone);

    /** The iteration limit, or {@link Long#MAX_VALUE}. */
    long iterations();

    /**
     * Whether an iteration limit is set. The plan must then depend only on the problem, the seed and the threads: schedule by
     * iterations, give inner solves work limits, and offer from a fixed order.
     */
    boolean repeatable();

    /** Whether the user gave no limit. The method should then return as soon as it has stopped improving: at once on a small model. */
    boolean unlimited();

    double elapsedSeconds();

    /** Infinity where only iterations limit the run. */
    double secondsLeft();

    /** How much of the run is used, from 0 to 1: by iterations where they are limited, else by time. */
    double progress(long iterationsDone);

    /** The relative gap at which the run ends. */
    double gap();

    long seed();

    int threads();

    /** The value of one of the method's own parameters. */
    double parameter(String name);

    Backend backend();

    /** What is fixed, when replanning; otherwise null. */
    @Nullable
    Underway underway();

    /**
     * An earlier plan to start from, or nothing. It may break rules or name jobs that are gone. Where it is sound, it is already
     * the best plan, and a later one replaces it only by being cheaper.
     */
    List<VehicleDay> start();

    /** Checks and prices whole days without offering them. */
    Verdict price(List<VehicleDay> days);

    /**
     * Checks and prices whole days, and keeps them if they leave out fewer mandatory jobs than the best so far, or as few at a
     * lower cost. It takes some microseconds per activity, so offer improvements, at most a few dozen a second. Days that break
     * a rule are a defect of the method: they fail an assertion, and are dropped with a note where assertions are off.
     */
    Verdict offer(List<VehicleDay> days);

    /** The cost of the best full plan, or infinity. */
    double bestCost();

    /** Reports a proved lower bound, in weighted money, for the problem as given. The highest counts. Ignored when replanning. */
    void bound(double value);

    /** Reports a proof that no plan serves every mandatory job, with its cause in numbers. A partial plan may still be offered. */
    void infeasible(String reason);

    /** Says why a job of the best plan is left out. */
    void unserved(Unserved reason);

    /** Adds a sentence for the reader of the plan. */
    void note(String sentence);

    void shadowPrices(List<ShadowPrice> prices);
}
