package org.fleetlang.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Starts the fleet command as a process. */
public final class Main {
    private static final Set<String> SOLVING = Set.of("solve", "replan", "study");
    private static final int INTERRUPTED = 130;
    private static final long WIND_DOWN_SECONDS = 10;

    private Main() {}

    public static void main(String[] args) {
        AtomicBoolean interrupted = new AtomicBoolean();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread onInterrupt = new Thread(() -> {
            interrupted.set(true);
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(INTERRUPTED, WIND_DOWN_SECONDS, TimeUnit.SECONDS)
                            .join());
        });
        if (args.length > 0 && SOLVING.contains(args[0])) {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        }
        int exit = FleetCommand.run(
                new Terminal(
                        utf8(FileDescriptor.out),
                        utf8(FileDescriptor.err),
                        Boolean.getBoolean("fleet.terminal"),
                        interrupted::get),
                args);
        status.complete(exit);
        try {
            // Halting would cut short the other hooks, which delete temporary files.
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyShuttingDown) {
            return;
        }
        System.exit(exit);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
