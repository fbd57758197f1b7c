package org.fleetlang.solver.drayage.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Applies a function to a list on several threads, the caller's among them. Calls may be nested, since a caller only waits for work that has begun. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService helpers;

    Workers(int threads) {
        this.threads = threads;
        helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            Thread thread = new Thread(task, "fleet-drayage");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The results, in the order of the inputs. */
    public <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
        List<FutureTask<R>> tasks = new ArrayList<>();
        inputs.forEach(input -> tasks.add(new FutureTask<>(() -> function.apply(input))));
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
                tasks.get(i).run();
            }
        };
        for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
            helpers.execute(work);
        }
        work.run();
        return tasks.stream().map(Workers::result).toList();
    }

    private static <R> R result(FutureTask<R> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
