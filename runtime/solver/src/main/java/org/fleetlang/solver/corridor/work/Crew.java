package org.fleetlang.solver.corridor.work;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A fixed number of threads that do one job together, the caller's among them. */
public final class Crew implements AutoCloseable {
    private final int size;
    private final ExecutorService others = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "fleet-corridor");
        thread.setDaemon(true);
        return thread;
    });

    public Crew(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** Runs a job once for each member's number, and returns when all are done. */
    public void each(IntConsumer job) {
        CompletableFuture<?>[] running = IntStream.range(1, size)
                .mapToObj(member -> CompletableFuture.runAsync(() -> job.accept(member), others))
                .toArray(CompletableFuture<?>[]::new);
        job.accept(0);
        CompletableFuture.allOf(running).join();
    }

    @Override
    public void close() {
        others.shutdown();
    }
}
