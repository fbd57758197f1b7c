package org.fleetlang.solver.drayage.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/** Turns duties into the days of a plan, and back. */
public final class Days {
    private final Instance instance;
    private final Clock clock;
    /** For each truck, what an earlier plan had it do after its fixed past. */
    private final Map<String, List<Activity>> earlier = new HashMap<>();

    public Days(Instance instance, List<VehicleDay> start) {
        this.instance = instance;
        clock = instance.clock();
        for (VehicleDay day : start) {
            List<Activity> work = day.work();
            earlier.put(
                    day.id(),
                    work.subList(Math.min(work.size(), instance.done(day.id()).size()), work.size()));
        }
    }

    /** Whole days. Of interchangeable trucks, each gets the duty that is most like its day in the earlier plan. */
    public List<VehicleDay> of(List<Duty> duties) {
        List<VehicleDay> days = new ArrayList<>();
        for (Group group : instance.groups()) {
            List<List<Activity>> free = duties.stream()
                    .filter(duty -> duty.group() == group.index())
                    .map(duty -> activities(group, duty))
                    .sorted(Comparator.comparingDouble(
                            work -> work.isEmpty() ? 0 : work.get(0).start()))
                    .collect(Collectors.toCollection(ArrayList::new));
            assign(group, free)
                    .forEach((id, work) -> days.add(new VehicleDay(
                            id,
                            group.graph().fleet().name(),
                            Stream.concat(instance.done(id).stream(), work.stream())
                                    .toList())));
        }
        return days;
    }

    private Map<String, List<Activity>> assign(Group group, List<List<Activity>> free) {
        Map<String, List<Activity>> given = new HashMap<>();
        List<Function<List<Activity>, Object>> likenesses = List.of(
                work -> work, Days::jobs, work -> jobs(work).stream().sorted().toList(), work -> true);
        for (Function<List<Activity>, Object> likeness : earlier.isEmpty() ? likenesses.subList(0, 0) : likenesses) {
            Map<Object, Deque<String>> trucks = new HashMap<>();
            group.ids().stream()
                    .filter(id -> earlier.containsKey(id) && !given.containsKey(id))
                    .forEach(id -> trucks.computeIfAbsent(
                                    likeness.apply(earlier.getOrDefault(id, List.of())), key -> new ArrayDeque<>())
                            .add(id));
            free.removeIf(work -> {
                String id = trucks.getOrDefault(likeness.apply(work), new ArrayDeque<>())
                        .poll();
                return id != null && given.put(id, work) == null;
            });
        }
        Map<String, List<Activity>> ordered = new LinkedHashMap<>();
        Iterator<List<Activity>> rest = free.iterator();
        for (String id : group.ids()) {
            List<Activity> work = given.containsKey(id) ? given.get(id) : rest.hasNext() ? rest.next() : null;
            if (work != null) {
                ordered.put(id, work);
            }
        }
        return ordered;
    }

    private static List<String> jobs(List<Activity> work) {
        return work.stream()
                .flatMap(activity -> activity instanceof Activity.Deliver drop ? Stream.of(drop.job()) : Stream.empty())
                .toList();
    }

    private List<Activity> activities(Group group, Duty duty) {
        List<Activity> work = new ArrayList<>();
        for (Move move : duty.moves()) {
            Activity next = activity(group, move);
            if (next instanceof Activity.Charge charge
                    && !work.isEmpty()
                    && work.get(work.size() - 1) instanceof Activity.Charge last
                    && last.end() == charge.start()
                    && Objects.equals(last.charger(), charge.charger())
                    && Objects.equals(last.kw(), charge.kw())) {
                work.set(
                        work.size() - 1,
                        new Activity.Charge(
                                last.at(),
                                last.start(),
                                charge.end(),
                                last.kwh() + charge.kwh(),
                                last.charger(),
                                last.kw()));
            } else {
                work.add(next);
            }
        }
        return work;
    }

    private Activity activity(Group group, Move move) {
        double start = clock.time(move.start());
        return switch (move.kind()) {
            case DRIVE -> {
                Link link = instance.links().get(move.ref());
                int steps = clock.stepsOf(
                        link.seconds(start, group.graph().fleet().vehicle().speedKmh()));
                yield new Activity.Drive(
                        instance.placeName(link.from()),
                        instance.placeName(link.to()),
                        start,
                        clock.time(move.start() + steps),
                        null);
            }
            case CHARGE -> {
                Outlet outlet = instance.outlets().get(move.ref());
                yield new Activity.Charge(
                        instance.placeName(outlet.place()),
                        start,
                        clock.time(move.end()),
                        move.kwh(),
                        outlet.charger().name(),
                        Double.isFinite(move.capKw()) ? move.capKw() : null);
            }
            case PICKUP, DROP -> {
                Haul haul = instance.hauls().get(move.ref());
                double end = clock.time(move.start() + haul.handling());
                yield move.kind() == Kind.PICKUP
                        ? new Activity.Pickup(haul.load().from(), haul.name(), start, end)
                        : new Activity.Deliver(haul.load().to(), haul.name(), start, end);
            }
        };
    }

    /** The earlier plan's days that each truck could still drive by itself, put off where a drive now takes longer. */
    public List<Duty> earlierDuties() {
        List<Duty> duties = new ArrayList<>();
        for (Group group : instance.groups()) {
            for (String id : group.ids()) {
                List<Activity> work = earlier.get(id);
                Duty duty = work == null ? null : replay(group, work);
                if (duty != null) {
                    duties.add(duty);
                }
            }
        }
        return duties;
    }

    private @Nullable Duty replay(Group group, List<Activity> work) {
        DutyBuilder duty = new DutyBuilder(instance, group);
        for (Activity activity : work) {
            int start = Math.max(duty.step(), clock.atOrAfter(activity.start()));
            if (activity instanceof Activity.Drive drive) {
                duty.driveTo(instance.network().index(drive.to()), start);
            } else if (activity instanceof Activity.Pickup pickup) {
                duty.take(Kind.PICKUP, haulNamed(pickup.job()), start);
            } else if (activity instanceof Activity.Deliver drop) {
                duty.take(Kind.DROP, haulNamed(drop.job()), start);
            } else if (activity instanceof Activity.Charge charge) {
                int times = instance.problem().fullRecharge() ? 1 : clock.stepsOf(charge.seconds());
                int outlet = outletOf(charge);
                double capKw = charge.kw() == null || outlet < 0 || instance.gridOf(outlet) < 0
                        ? Double.POSITIVE_INFINITY
                        : charge.kw();
                for (int i = 0; i < times; i++) {
                    duty.charge(outlet, start + i, capKw);
                }
            }
        }
        return duty.build();
    }

    private int haulNamed(String name) {
        return instance.hauls().stream()
                .filter(haul -> haul.name().equals(name))
                .mapToInt(Haul::index)
                .findFirst()
                .orElse(-1);
    }

    private int outletOf(Activity.Charge charge) {
        return instance.outlets().stream()
                .filter(outlet -> instance.placeName(outlet.place()).equals(charge.at())
                        && outlet.charger()
                                .equals(instance.network().place(outlet.place()).charger(charge.charger())))
                .mapToInt(Outlet::index)
                .findFirst()
                .orElse(-1);
    }
}
