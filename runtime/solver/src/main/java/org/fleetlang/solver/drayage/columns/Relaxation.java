package org.fleetlang.solver.drayage.columns;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.mip.Terms;

/**
 * The linear relaxation of a branch, solved.
 *
 * @param value its cost with the duties found, shortages included
 * @param bound a proved lower bound on every plan in the branch
 * @param service for each haul, the share of it that is served
 * @param isShort whether it leaves containers behind or breaks a limit
 * @param tolls the duals of the full {@link Slots}
 */
record Relaxation(
        Branch branch,
        double value,
        double bound,
        List<Share> shares,
        List<Double> service,
        boolean isShort,
        Terms tolls,
        Seed seed) {
    /** With the better of its own bound and one that holds for a wider branch. */
    Relaxation atLeast(double wider) {
        return with(Math.max(bound, wider), seed);
    }

    Relaxation with(double otherBound, Seed otherSeed) {
        return new Relaxation(branch, value, otherBound, shares, service, isShort, tolls, otherSeed);
    }

    /** Without the duties that it does not use, to save memory. */
    Relaxation lean() {
        return with(bound, new Seed(shares.stream().map(Share::duty).toList(), seed.slots()));
    }

    /** Its duties, if whole trucks drive them all. */
    Optional<List<Duty>> whole() {
        return shares.stream().anyMatch(share -> Share.fraction(share.trucks()) > Share.WHOLE)
                ? Optional.empty()
                : Optional.of(shares.stream()
                        .flatMap(share -> Collections.nCopies((int) Math.round(share.trucks()), share.duty()).stream())
                        .toList());
    }
}
