package org.fleetlang.solver.drayage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;

/** What one truck can do for one load if it has all plugs to itself and, if that is nothing, which rule stops it. */
final class LoneTruck {
    private final Problem problem;
    private final Load load;
    private final double until;
    private final BooleanSupplier stop;

    /** A fleet's best day. */
    private record Day(Instance instance, Fleet fleet, Duty duty) {
        int containers() {
            return duty.drops().size();
        }

        double end() {
            return instance.clock()
                    .time(duty.moves().get(duty.moves().size() - 1).end());
        }

        double firstDrop() {
            return instance.clock()
                    .time(duty.moves().stream()
                            .filter(move -> move.kind() == Kind.DROP)
                            .mapToInt(Move::start)
                            .min()
                            .orElse(0));
        }
    }

    LoneTruck(Problem problem, Load load, double until, BooleanSupplier stop) {
        this.problem = problem.toBuilder().loads(List.of(load)).build();
        this.load = load;
        this.until = until;
        this.stop = stop;
    }

    String describe() {
        List<Day> days = bestDays(problem, until, load.containers());
        if (stop.getAsBoolean()) {
            return "there was no time to find out why";
        }
        if (days.isEmpty()) {
            return obstacle();
        }
        long most = days.stream()
                .mapToLong(day -> (long) day.containers() * day.fleet().count())
                .sum();
        if (most >= load.containers()) {
            return "by itself it needs " + Words.count(trucksNeeded(days), "truck") + ", but trucks or plugs are taken";
        }
        return days.stream()
                        .map(day -> "a truck of fleet " + day.fleet().name() + " manages "
                                + Words.count(day.containers(), "container") + " in time, and there "
                                + (day.fleet().count() == 1
                                        ? "is 1"
                                        : "are " + day.fleet().count()))
                        .collect(Collectors.joining("; "))
                + ", where " + trucksNeeded(days) + " trucks are needed";
    }

    private int trucksNeeded(List<Day> days) {
        return (int) Math.ceil((double) load.containers()
                / days.stream().mapToInt(Day::containers).max().orElse(1));
    }

    /** Lifts one rule after another until a container can be hauled. */
    private String obstacle() {
        double later = until + Curve.DAY;
        Problem lifted = problem.toBuilder()
                .loads(List.of(new Load(
                        load.name(),
                        1,
                        load.from(),
                        load.to(),
                        load.ready(),
                        Double.POSITIVE_INFINITY,
                        load.handlingSeconds(),
                        load.by(),
                        null,
                        null)))
                .build();
        Optional<Day> day = quickest(lifted, later);
        if (day.isPresent()) {
            return "the earliest drop is at " + Words.clock(day.get().firstDrop()) + ", "
                    + Words.duration(day.get().firstDrop() - load.due()) + " after its due time";
        }
        lifted = withFleets(
                lifted,
                fleet -> fleet.toBuilder()
                        .latest(Double.POSITIVE_INFINITY)
                        .due(Double.POSITIVE_INFINITY)
                        .build());
        day = quickest(lifted, later);
        if (day.isPresent()) {
            String name = day.get().fleet().name();
            double end = problem.fleets().stream()
                    .filter(fleet -> fleet.name().equals(name))
                    .mapToDouble(fleet -> Horizon.endOf(problem, fleet))
                    .min()
                    .orElse(0);
            return "a day with one container ends at " + Words.clock(day.get().end()) + ", but fleet " + name
                    + " must be done by " + Words.clock(end);
        }
        lifted = withFleets(lifted, fleet -> fleet.toBuilder().rests(List.of()).build());
        day = quickest(lifted, later);
        if (day.isPresent()) {
            return "the rest rules of fleet " + day.get().fleet().name() + " allow no day; " + longestDrive(day.get());
        }
        lifted = withFleets(
                lifted,
                fleet -> fleet.toBuilder()
                        .vehicle(fleet.vehicle().toBuilder().batteryKwh(0).build())
                        .build());
        return quickest(lifted, later).map(this::beyondRange).orElse("no truck can get there and on to its finish");
    }

    private String longestDrive(Day day) {
        Move drive = day.duty().moves().stream()
                .filter(move -> move.kind() == Kind.DRIVE)
                .max(Comparator.comparingInt(move -> move.end() - move.start()))
                .orElseThrow();
        Link link = day.instance().links().get(drive.ref());
        return "the drive from " + day.instance().placeName(link.from()) + " to "
                + day.instance().placeName(link.to()) + " takes "
                + Words.duration((drive.end() - drive.start()) * problem.stepSeconds()) + " in whole steps";
    }

    /** Names the stretch between two chargers of a day without a battery that takes the most energy. */
    private String beyondRange(Day day) {
        Fleet fleet = problem.fleets().stream()
                .filter(real -> real.name().equals(day.fleet().name()))
                .findFirst()
                .orElseThrow();
        String from = fleet.home();
        double available = fleet.startKwh();
        double used = 0;
        int aboard = 0;
        for (Move move : day.duty().moves()) {
            aboard += move.kind() == Kind.PICKUP ? 1 : move.kind() == Kind.DROP ? -1 : 0;
            if (move.kind() == Kind.DRIVE) {
                Link link = day.instance().links().get(move.ref());
                if (used == 0 && charges(day, link.from())) {
                    available = fleet.vehicle().highKwh();
                }
                used += link.km() * fleet.vehicle().kwhPerKm(aboard);
                if (used > available - fleet.vehicle().lowKwh()) {
                    return stretch(
                            fleet,
                            from,
                            day.instance().placeName(link.to()),
                            used,
                            available - fleet.vehicle().lowKwh());
                }
                if (charges(day, link.to()) && !move.equals(lastDrive(day))) {
                    from = day.instance().placeName(link.to());
                    used = 0;
                }
            }
        }
        return used > available - fleet.reserveKwh()
                ? stretch(fleet, from, fleet.finish(), used, available - fleet.reserveKwh()) + " above its reserve"
                : "a truck of fleet " + fleet.name() + " cannot charge when it needs to";
    }

    private static Move lastDrive(Day day) {
        return day.duty().moves().stream()
                .filter(move -> move.kind() == Kind.DRIVE)
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    private static boolean charges(Day day, int place) {
        return day.instance().network().place(place).chargers().stream().anyMatch(charger -> charger.plugs() > 0);
    }

    private static String stretch(Fleet fleet, String from, String to, double used, double usable) {
        return "the way from " + from + " to " + to + " takes " + Words.energy(used)
                + " with no charger between, but a truck of fleet " + fleet.name() + " has " + Words.energy(usable);
    }

    private static Problem withFleets(Problem problem, UnaryOperator<Fleet> change) {
        return problem.toBuilder()
                .fleets(problem.fleets().stream().map(change).toList())
                .build();
    }

    private Optional<Day> quickest(Problem variant, double horizon) {
        return bestDays(variant, horizon, 1).stream().min(Comparator.comparingDouble(Day::firstDrop));
    }

    /** For each fleet that can haul any, the day with the most containers, dropped as early as can be. */
    private List<Day> bestDays(Problem variant, double horizon, int most) {
        Instance instance = new Instance(variant, null, horizon, null);
        int steps = instance.clock().size();
        double perStep = 1
                + instance.groups().stream()
                        .mapToDouble(instance::dearestDuty)
                        .max()
                        .orElse(0);
        Prices prices = new Prices(instance);
        for (int step = 0; step < steps; step++) {
            prices.add(Kind.DROP, 0, step, step, most == 1 ? perStep * (step - steps) : -perStep);
        }
        try (Pricer pricer = new Pricer(instance, 1, stop)) {
            return instance.groups().stream()
                    .flatMap(group -> pricer.search(new Query(group, prices, Effort.CAREFUL, 0, 1)).duties().stream()
                            .map(duty -> new Day(instance, group.graph().fleet(), duty)))
                    .filter(day -> day.containers() > 0)
                    .toList();
        }
    }
}
