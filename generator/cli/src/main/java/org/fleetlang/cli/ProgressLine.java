package org.fleetlang.cli;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Planner;
import org.jspecify.annotations.Nullable;

/** Shows progress on standard error: one line that updates on a screen, and otherwise a few plain ones, further and further apart. */
final class ProgressLine implements AutoCloseable {
    private static final long TICK_MILLIS = 200;
    private static final double LONGEST_SILENCE_SECONDS = 60;

    private final Terminal terminal;
    private final boolean quiet;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private volatile String state = "";
    private @Nullable Future<?> ticks;
    private double nextPlainSeconds = 1;
    private int shownLength;

    ProgressLine(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    /** A planner that reports here and stops on Ctrl-C. The clock starts now. */
    Planner planner(Configuration configuration) {
        start(describe(new Progress(0, null, null)));
        return Planner.of(configuration)
                .onProgress(progress -> update(describe(progress)))
                .cancelWhen(terminal.interrupted());
    }

    synchronized void start(String first) {
        long start = System.nanoTime();
        state = first;
        if (!quiet) {
            ticks = timer.scheduleWithFixedDelay(
                    () -> show((System.nanoTime() - start) / 1e9), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    void update(String latest) {
        state = latest;
    }

    private synchronized void show(double seconds) {
        if (ticks == null) {
            return;
        }
        String line = String.format(Locale.ROOT, "%5.1f s  %s", seconds, state);
        if (terminal.interactive()) {
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
            terminal.err().flush();
            shownLength = line.length();
        } else if (seconds >= nextPlainSeconds) {
            terminal.err().println(line);
            nextPlainSeconds += Math.min(nextPlainSeconds, LONGEST_SILENCE_SECONDS);
        }
    }

    private static String describe(Progress progress) {
        Double gap = progress.gap();
        return (progress.cost() == null ? "no plan yet" : String.format(Locale.ROOT, "cost %.2f", progress.cost()))
                + (progress.bound() == null ? "" : String.format(Locale.ROOT, "  bound %.2f", progress.bound()))
                + (gap == null ? "" : "  gap " + Words.percent(gap));
    }

    @Override
    public synchronized void close() {
        ticks = null;
        timer.shutdownNow();
        if (shownLength > 0) {
            terminal.err().print("\r" + " ".repeat(shownLength) + "\r");
            terminal.err().flush();
        }
    }
}
