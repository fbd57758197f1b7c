package org.fleetlang.solver.replan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What a new plan does otherwise than the one before, in sentences. */
public final class Changes {
    private static final double NOTABLE_SECONDS = 30;

    private Changes() {}

    public static List<String> between(Plan before, Plan after) {
        List<String> changes = new ArrayList<>();
        if (before.cost() != null
                && after.cost() != null
                && Math.abs(before.cost().total() - after.cost().total()) >= 0.005) {
            String currency = after.cost().currency();
            changes.add("The day costs " + Words.money(after.cost().total(), currency) + " instead of "
                    + Words.money(before.cost().total(), currency) + ".");
        }
        addJobs(carriers(before), carriers(after), changes);
        Map<String, List<Activity>> earlier = work(before);
        work(after).forEach((id, work) -> addVehicle(id, earlier.remove(id), work, changes));
        earlier.keySet().forEach(id -> changes.add(id + " is no longer needed."));
        return changes.isEmpty() ? List.of("Nothing changes.") : changes;
    }

    private static void addJobs(
            Map<String, List<String>> before, Map<String, List<String>> after, List<String> changes) {
        after.forEach((job, carriers) -> {
            List<String> earlier = before.getOrDefault(job, List.of());
            List<String> gained = minus(carriers, earlier);
            List<String> lost = minus(earlier, carriers);
            String what = carriers.size() > 1 ? Words.count(gained.size(), "container") + " of " + job : job;
            if (!gained.isEmpty()) {
                changes.add(what + (lost.isEmpty() ? ": now served by " : ": moved from " + names(lost) + " to ")
                        + names(gained) + ".");
            } else if (!lost.isEmpty()) {
                changes.add(Words.count(lost.size(), "container") + " of " + job + ": no longer served by "
                        + names(lost) + ".");
            }
        });
        before.forEach((job, carriers) -> {
            if (!after.containsKey(job)) {
                changes.add(job + ": no longer served by " + names(carriers) + ".");
            }
        });
    }

    private static void addVehicle(
            String id, @Nullable List<Activity> before, List<Activity> after, List<String> changes) {
        if (before == null) {
            changes.add(id + " is now used, from " + Words.clock(after.get(0).start()) + ".");
            return;
        }
        List<String> parts = new ArrayList<>();
        if (!stations(before).equals(stations(after))) {
            parts.add("charges " + stations(after) + " instead of " + stations(before));
        }
        double end = after.get(after.size() - 1).end();
        double shift = end - before.get(before.size() - 1).end();
        if (Math.abs(shift) >= NOTABLE_SECONDS) {
            parts.add("finishes at " + Words.clock(end) + ", " + Words.duration(Math.abs(shift))
                    + (shift > 0 ? " later" : " earlier"));
        }
        if (parts.isEmpty() && !sameTimes(before, after)) {
            parts.add("has new times on the way");
        }
        if (!parts.isEmpty()) {
            changes.add(id + " " + String.join(" and ", parts) + ".");
        }
    }

    private static boolean sameTimes(List<Activity> before, List<Activity> after) {
        return before.size() == after.size()
                && IntStream.range(0, before.size())
                        .allMatch(i -> Math.abs(before.get(i).start()
                                                - after.get(i).start())
                                        < NOTABLE_SECONDS
                                && Math.abs(before.get(i).end() - after.get(i).end()) < NOTABLE_SECONDS);
    }

    private static String stations(List<Activity> work) {
        List<String> stations = work.stream()
                .filter(Activity.Charge.class::isInstance)
                .map(charge -> ((Activity.Charge) charge).at())
                .toList();
        return stations.isEmpty() ? "nowhere" : "at " + names(stations);
    }

    private static Map<String, List<Activity>> work(Plan plan) {
        Map<String, List<Activity>> work = new LinkedHashMap<>();
        plan.vehicles().stream().filter(day -> !day.work().isEmpty()).forEach(day -> work.put(day.id(), day.work()));
        return work;
    }

    /** For each job, its vehicle; for a load, one entry per container. */
    private static Map<String, List<String>> carriers(Plan plan) {
        Map<String, List<String>> carriers = new LinkedHashMap<>();
        for (VehicleDay day : plan.vehicles()) {
            Set<String> pickedUp = new HashSet<>();
            for (Activity activity : day.activities()) {
                if (activity instanceof Activity.Pickup pickup) {
                    pickedUp.add(pickup.job());
                    carriers.computeIfAbsent(pickup.job(), job -> new ArrayList<>())
                            .add(day.id());
                } else if (activity instanceof Activity.Deliver deliver && !pickedUp.contains(deliver.job())) {
                    carriers.computeIfAbsent(deliver.job(), job -> new ArrayList<>())
                            .add(day.id());
                }
            }
        }
        return carriers;
    }

    private static List<String> minus(List<String> all, List<String> taken) {
        List<String> left = new ArrayList<>(all);
        taken.forEach(left::remove);
        return left;
    }

    private static String names(List<String> names) {
        return names.stream().distinct().collect(Collectors.joining(", "));
    }
}
