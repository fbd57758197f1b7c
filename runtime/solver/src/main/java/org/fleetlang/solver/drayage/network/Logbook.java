package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.RestRule;
import org.fleetlang.solver.Refusal;

/**
 * What limits a truck's next drive, packed into one long: for each rest rule the steps driven and the steps of pause still
 * owed, and whether the truck has yet to leave. Less is better in every field, and each has a spare bit above it, so that one
 * subtraction compares them all.
 */
public final class Logbook {
    /** Stands for a drive that is not allowed. */
    public static final long FORBIDDEN = -1;

    /** A rest rule in steps. */
    public record Rule(int driving, int pause) {}

    private static final long NOT_LEFT = 1;

    private final List<Rule> rules;
    private final int lastDeparture;
    private final boolean windowCloses;
    /** Where each field starts; a rule has two, and one more entry marks the end. */
    private final int[] shifts;

    private final long spareBits;

    Logbook(Fleet fleet, Clock clock) {
        rules = rulesOf(fleet, clock);
        lastDeparture = clock.atOrBefore(fleet.depart().until());
        windowCloses = lastDeparture < clock.last();
        shifts = new int[2 * rules.size() + 1];
        shifts[0] = 2;
        long spare = 2;
        for (int field = 0; field + 1 < shifts.length; field++) {
            Rule rule = rules.get(field / 2);
            int most = field % 2 == 0 ? rule.driving() : rule.pause();
            shifts[field + 1] = shifts[field] + Integer.SIZE - Integer.numberOfLeadingZeros(most) + 1;
            spare |= 1L << (shifts[field + 1] - 1);
        }
        if (shifts[shifts.length - 1] >= Long.SIZE) {
            throw new Refusal("fleet " + fleet.name() + " has " + rules.size()
                    + " rest rules, more than drayage can follow at this step; use fewer rules or a longer step");
        }
        spareBits = spare;
    }

    private static List<Rule> rulesOf(Fleet fleet, Clock clock) {
        List<Rule> all = new ArrayList<>();
        for (RestRule rest : fleet.rests()) {
            if (rest instanceof RestRule.Every every) {
                all.add(new Rule(
                        (int) (every.drivingSeconds() / clock.stepSeconds() + 1e-9), clock.stepsOf(every.seconds())));
            }
        }
        return all.stream()
                .distinct()
                .filter(rule -> rule.driving() < clock.last() + clock.origin())
                .filter(rule -> all.stream()
                        .noneMatch(other -> !other.equals(rule)
                                && other.driving() <= rule.driving()
                                && other.pause() >= rule.pause()))
                .toList();
    }

    public List<Rule> rules() {
        return rules;
    }

    public int lastDeparture() {
        return lastDeparture;
    }

    /** Whether the state is always 0. */
    public boolean blank() {
        return rules.isEmpty() && !windowCloses;
    }

    /** The state before the first drive. */
    public long fresh() {
        return windowCloses ? NOT_LEFT : 0;
    }

    /** The state after a drive of so many steps from a step on, or {@link #FORBIDDEN}. */
    public long drive(long state, int start, int steps) {
        if ((state & NOT_LEFT) != 0 && start > lastDeparture) {
            return FORBIDDEN;
        }
        long next = 0;
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            long driven = field(state, 2 * i) + steps;
            if (driven > rule.driving()) {
                return FORBIDDEN;
            }
            if (rule.pause() > 0) {
                next |= driven << shifts[2 * i] | (long) rule.pause() << shifts[2 * i + 1];
            }
        }
        return next;
    }

    /** The state after so many steps of anything but driving. */
    public long pause(long state, int steps) {
        long next = state & NOT_LEFT;
        for (int i = 0; i < rules.size(); i++) {
            long owed = field(state, 2 * i + 1) - steps;
            if (owed > 0) {
                next |= field(state, 2 * i) << shifts[2 * i] | owed << shifts[2 * i + 1];
            }
        }
        return next;
    }

    /** Whether a truck in the first state may do all that one in the second may. */
    public boolean covers(long first, long second) {
        return (((second | spareBits) - first) & spareBits) == spareBits;
    }

    private long field(long state, int field) {
        return (state >>> shifts[field]) & ((1L << (shifts[field + 1] - shifts[field] - 1)) - 1);
    }
}
