package org.fleetlang.compiler;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Limits;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.solver.Methods;
import org.fleetlang.solver.Refusal;
import org.jspecify.annotations.Nullable;

/** The options of a solve as users type them on a command line or in a pom. Each overrides the model's solver block; null leaves it. */
public record SolveOptions(
        @Nullable String method,
        @Nullable String time,
        @Nullable String iterations,
        @Nullable String gap,
        @Nullable String seed,
        @Nullable String threads,
        @Nullable String backend) {
    private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern DURATION = Pattern.compile(NUMBER + "\\s*(ms|s|min|m|h)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern PERCENT = Pattern.compile(NUMBER + "\\s*%");

    /**
     * The configuration with these options in force.
     *
     * @throws Refusal for a value that is not understood, naming the option
     */
    public Configuration applyTo(Configuration configuration) {
        return configuration.withSolver(
                Methods.complete(configuration.problem().kind(), applyTo(configuration.solver())));
    }

    /** The settings with these options in force, the method's name not yet checked. */
    public SolverSettings applyTo(SolverSettings base) {
        SolverSettings settings = method == null ? base : base.withMethod(method);
        if (time != null) {
            settings = settings.withSeconds(limit(time));
        }
        if (iterations != null) {
            settings = settings.withIterations(whole("iterations", iterations, 1, Long.MAX_VALUE));
        }
        if (gap != null) {
            settings = settings.withGap(share(gap));
        }
        if (seed != null) {
            settings = settings.withSeed(whole("seed", seed, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (threads != null) {
            settings = settings.withThreads((int) whole("threads", threads, 1, SolverSettings.MOST_THREADS));
        }
        if (backend != null && !SolverSettings.BACKENDS.contains(backend)) {
            throw wrong("backend", backend, "one of " + String.join(", ", SolverSettings.BACKENDS));
        }
        return backend == null ? settings : settings.withBackend(backend);
    }

    /** A time such as 09:30, or a duration since the first midnight, in seconds. */
    public static double moment(String option, String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        double seconds = clock.matches()
                ? Integer.parseInt(clock.group(1)) * 3600.0
                        + Integer.parseInt(clock.group(2)) * 60.0
                        + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)))
                : duration(text);
        if (!(seconds <= Limits.TIME_SECONDS)) {
            throw wrong(option, text, "a time such as 09:30");
        }
        return seconds;
    }

    private static double limit(String text) {
        double seconds = duration(text);
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw wrong("time", text, "a duration above zero with its unit, such as 10s or 2min");
        }
        return seconds;
    }

    private static double duration(String text) {
        Matcher matcher = DURATION.matcher(text.strip());
        if (!matcher.matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(matcher.group(1))
                * switch (matcher.group(2)) {
                    case "ms" -> 0.001;
                    case "s" -> 1;
                    case "h" -> 3600;
                    default -> 60;
                };
    }

    private static double share(String text) {
        Matcher matcher = PERCENT.matcher(text.strip().equals("0") ? "0%" : text.strip());
        if (!matcher.matches() || Double.parseDouble(matcher.group(1)) > 100) {
            throw wrong("gap", text, "a percentage up to 100, such as 1%");
        }
        return Double.parseDouble(matcher.group(1)) / 100;
    }

    private static long whole(String option, String text, long min, long max) {
        String wanted =
                "a whole number" + (min == 1 ? max == Long.MAX_VALUE ? " of 1 or more" : " from 1 to " + max : "");
        try {
            long value = Long.parseLong(text.strip());
            if (value < min || value > max) {
                throw wrong(option, text, wanted);
            }
            return value;
        } catch (NumberFormatException e) {
            throw wrong(option, text, wanted);
        }
    }

    private static Refusal wrong(String option, String text, String wanted) {
        return new Refusal("option " + option + " is '" + text + "', but must be " + wanted);
    }
}
