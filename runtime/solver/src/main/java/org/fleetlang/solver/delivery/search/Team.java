package org.fleetlang.solver.delivery.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToLongFunction;

/** Runs one piece of work on each thread and waits for all, so that threads meet only at fixed points. */
final class Team implements AutoCloseable {
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fleet-delivery");
        thread.setDaemon(true);
        return thread;
    });

    /** Works on the first member on this thread and on the others beside it; returns the largest result. */
    <T> long each(List<T> members, ToLongFunction<T> work) {
        List<CompletableFuture<Long>> others = new ArrayList<>();
        for (T member : members.subList(1, members.size())) {
            others.add(CompletableFuture.supplyAsync(() -> work.applyAsLong(member), helpers));
        }
        long largest = work.applyAsLong(members.get(0));
        try {
            for (CompletableFuture<Long> other : others) {
                largest = Math.max(largest, other.join());
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
        return largest;
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
