package org.fleetlang.report.digest;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Job;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Stop;
import org.fleetlang.model.plan.Unserved;

/**
 * The names of the places that matter on a map.
 *
 * @param homes where fleets start and finish
 * @param unserved where a job is left out
 */
public record Sites(Set<String> homes, Set<String> visited, Set<String> unserved) {

    public static Sites of(Digest digest) {
        Set<String> leftOut =
                digest.plan().unserved().stream().map(Unserved::job).collect(Collectors.toSet());
        return new Sites(
                digest.problem().fleets().stream()
                        .flatMap(fleet -> Stream.of(fleet.home(), fleet.finish()))
                        .collect(Collectors.toSet()),
                digest.days().stream()
                        .flatMap(day -> day.steps().stream())
                        .map(Step::to)
                        .collect(Collectors.toSet()),
                digest.problem().jobs().stream()
                        .filter(job -> leftOut.contains(job.name()))
                        .flatMap(Sites::placesOf)
                        .collect(Collectors.toSet()));
    }

    public boolean contains(String place) {
        return homes.contains(place) || visited.contains(place) || unserved.contains(place);
    }

    private static Stream<String> placesOf(Job job) {
        if (job instanceof Load load) {
            return Stream.of(load.from(), load.to());
        }
        if (job instanceof Order order) {
            return Stream.of(order.pickup(), order.deliver())
                    .filter(Objects::nonNull)
                    .map(Stop::place);
        }
        return Stream.of(((Booking) job).place());
    }
}
