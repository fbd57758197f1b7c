package org.fleetlang.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.fleetlang.study.result.Row;

/** Keeps the workers busy, and holds no more runs in memory than they can take. */
final class Dispatcher {
    private static final long POLL_MILLIS = 100;
    private static final long WIND_DOWN_SECONDS = 2;

    private final Grid grid;
    private final OneRun oneRun;
    private final Consumer<StudyProgress> listener;
    private final long startNanos = System.nanoTime();
    private final List<Row> rows = new ArrayList<>();
    private int reused;

    Dispatcher(Grid grid, OneRun oneRun, Consumer<StudyProgress> listener) {
        this.grid = grid;
        this.oneRun = oneRun;
        this.listener = listener;
    }

    /** Closes the workers when it ends, so that the runs under way stop. */
    Results run(Workers workers, BooleanSupplier cancelled) throws IOException {
        ExecutorService pool = Executors.newCachedThreadPool(Dispatcher::daemon);
        try (workers) {
            CompletionService<OneRun.Done> finished = new ExecutorCompletionService<>(pool);
            int underWay = 0;
            int next = 0;
            report();
            while ((next < grid.runs() || underWay > 0) && !cancelled.getAsBoolean()) {
                while (next < grid.runs() && underWay < Math.max(1, workers.capacity())) {
                    int run = next++;
                    Future<?> unused = finished.submit(() -> oneRun.make(run));
                    underWay++;
                }
                Future<OneRun.Done> done = finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (done != null) {
                    underWay--;
                    collect(done, cancelled);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            windDown(pool);
        }
        rows.sort(Comparator.comparingInt(Row::run));
        return new Results(grid, rows, reused);
    }

    private void collect(Future<OneRun.Done> future, BooleanSupplier cancelled)
            throws IOException, InterruptedException {
        try {
            OneRun.Done done = future.get();
            if (done.row() != null) {
                rows.add(done.row());
                reused += done.reused() ? 1 : 0;
                report();
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof UncheckedIOException fault) {
                throw Objects.requireNonNull(fault.getCause());
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            // Ctrl-C stops a cluster's driver too, which is then no news.
            if (!cancelled.getAsBoolean()) {
                throw new Refusal(Objects.requireNonNull(failure.getCause()).getMessage()
                        + ". The finished runs are kept: start the study again to go on");
            }
        }
    }

    private void report() {
        listener.accept(new StudyProgress(rows.size(), grid.runs(), reused, (System.nanoTime() - startNanos) / 1e9));
    }

    /** Lets a run that is writing its plan finish that. */
    private static void windDown(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(WIND_DOWN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "fleet-study");
        thread.setDaemon(true);
        return thread;
    }
}
