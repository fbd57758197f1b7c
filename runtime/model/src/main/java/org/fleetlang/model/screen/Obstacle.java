package org.fleetlang.model.screen;

import org.jspecify.annotations.Nullable;

/**
 * Why one fleet cannot do one job.
 *
 * @param property of the job, where one is to blame
 */
record Obstacle(Cause cause, @Nullable String property, String reason, String fix) {
    /** In the order they are tested, so a later cause means that the fleet came closer. */
    enum Cause {
        NO_FLEET,
        PAYLOAD,
        NO_WAY,
        TIME,
        RANGE
    }
}
