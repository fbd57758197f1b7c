package org.fleetlang.maven;

import java.util.concurrent.TimeUnit;
import org.apache.maven.plugin.logging.Log;

/** Logs long work in a few lines, further and further apart, up to a minute. */
final class ProgressLog {
    private static final long LONGEST_PAUSE = TimeUnit.MINUTES.toNanos(1);

    private final Log log;
    private long last = System.nanoTime();
    private long pause = TimeUnit.SECONDS.toNanos(1);

    ProgressLog(Log log) {
        this.log = log;
    }

    synchronized void now(String state) {
        if (System.nanoTime() - last >= pause) {
            log.info("  " + state);
            last = System.nanoTime();
            pause = Math.min(2 * pause, LONGEST_PAUSE);
        }
    }
}
