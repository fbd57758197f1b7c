package org.fleetlang.solver;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fleetlang.solver.spi.Method;

/** Runs a method on a thread of its own, so that the deadline holds even while the method is deep in a solver that it cannot stop. */
final class Supervisor {
    private static final long POLL_MILLIS = 20;
    private static final long GRACE_NANOS = 600_000_000;

    private Supervisor() {}

    static void run(Task task, ActiveRun run, Budget budget) {
        Method method = task.method().factory().get();
        FutureTask<Boolean> work = new FutureTask<>(() -> method.solve(task.problem(), run), true);
        Thread thread = new Thread(work, "fleet-" + task.method().name());
        thread.setDaemon(true);
        thread.start();
        try {
            await(work, budget);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            run.abandon();
        }
    }

    private static void await(FutureTask<Boolean> work, Budget budget) throws InterruptedException, ExecutionException {
        long lastInTime = System.nanoTime();
        while (System.nanoTime() - lastInTime < GRACE_NANOS) {
            try {
                work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException stillRunning) {
                lastInTime = budget.spent() ? lastInTime : System.nanoTime();
            }
        }
    }
}
