package org.fleetlang.solver.mip;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Interrupts a native solve once its limits are spent. */
final class Watchdog {
    private static final long PERIOD_MILLIS = 20;
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final ScheduledFuture<?> polling;
    private boolean stopped;

    Watchdog(SolveLimits limits, Runnable interrupt) {
        long began = System.nanoTime();
        polling = TIMER.scheduleWithFixedDelay(
                () -> poll(limits.since(began), interrupt), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** After this returns no interrupt is under way, so the solver may be freed. */
    synchronized void stop() {
        stopped = true;
        polling.cancel(false);
    }

    // Repeats, because a solver that is still loading forgets an interrupt.
    private synchronized void poll(SolveLimits left, Runnable interrupt) {
        if (!stopped && left.spent()) {
            interrupt.run();
        }
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "fleet-solver-watchdog");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
