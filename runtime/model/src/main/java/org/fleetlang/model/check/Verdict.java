package org.fleetlang.model.check;

import java.util.List;
import org.fleetlang.model.Job;
import org.fleetlang.model.plan.Cost;

/**
 * What the checker found.
 *
 * @param unserved the jobs that are not served in full, optional ones too
 * @param missing how many mandatory orders, bookings and containers are left out; on a corridor, vehicles
 */
public record Verdict(
        Cost cost,
        List<Violation> violations,
        List<Job> unserved,
        int missing,
        List<Delay> delays,
        List<DayTrace> days) {
    /** Whether the plan obeys every rule and serves every mandatory job. */
    public boolean valid() {
        return violations.isEmpty();
    }

    /** Whether the plan can be driven, though it may leave mandatory jobs out. */
    public boolean drivable() {
        return violations.stream().allMatch(violation -> violation.rule() == Rule.UNSERVED);
    }
}
