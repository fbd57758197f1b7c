package org.fleetlang.model;

/** The largest inputs that are accepted. Each lies far above real use. */
public final class Limits {
    /** Stands for no limit in a count of plugs or of a platoon's members. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public static final int FILE_BYTES = 32 << 20;
    public static final int JSON_BYTES = 512 << 20;
    public static final int NESTING_DEPTH = 32;
    public static final int IMPORT_DEPTH = 32;
    public static final int VEHICLES = 100_000;
    /** A load counts once for each container. */
    public static final int JOBS = 200_000;

    public static final int PLACES = 200_000;
    /** Steps of a drayage day, from the first departure to the last fleet's latest time. */
    public static final int TIME_STEPS = 20_000;
    /** The latest time that a model may name: a year, in seconds. */
    public static final double TIME_SECONDS = 366 * Curve.DAY;

    public static final int STUDY_RUNS = 100_000;

    private Limits() {}
}
