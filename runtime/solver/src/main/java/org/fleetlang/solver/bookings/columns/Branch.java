package org.fleetlang.solver.bookings.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.route.Route;

/** The decisions that lead to one node of the search tree. */
final class Branch {
    static final int ANY = -1;

    /** One decision. */
    sealed interface Decision {}

    /** Whether one booking comes right after another. */
    record Follows(int from, int to, boolean holds) implements Decision {}

    /** Whether a booking is served. */
    record Served(int booking, boolean holds) implements Decision {}

    /** How many vehicles of a crew are at work. */
    record Staffed(int crew, int least, int most) implements Decision {}

    final int[] next;
    final int[] previous;
    final int[] least;
    final int[] most;
    final BitSet dropped = new BitSet();
    final BitSet required = new BitSet();
    private final BitSet[] banned;

    Branch(Instance instance, List<Decision> decisions) {
        next = new int[instance.size];
        Arrays.fill(next, ANY);
        previous = next.clone();
        least = instance.crews.stream().mapToInt(crew -> crew.begun() ? 1 : 0).toArray();
        most = instance.crews.stream().mapToInt(crew -> crew.size).toArray();
        banned = Stream.generate(BitSet::new).limit(instance.size).toArray(BitSet[]::new);
        decisions.forEach(this::apply);
    }

    boolean allows(int from, int to) {
        return next[from] == to
                || (next[from] == ANY && previous[to] == ANY && !dropped.get(to) && !banned[from].get(to));
    }

    boolean mayStartAt(int booking) {
        return previous[booking] == ANY && !dropped.get(booking);
    }

    boolean mayEndAt(int booking) {
        return next[booking] == ANY;
    }

    boolean allows(Route route) {
        int[] stops = route.stops;
        for (int k = 1; k < stops.length; k++) {
            if (!allows(stops[k - 1], stops[k])) {
                return false;
            }
        }
        return stops.length == 0 || (mayStartAt(stops[0]) && mayEndAt(stops[stops.length - 1]));
    }

    /** A required booking may still be left out at a price, so that the program always has a solution. */
    double penalty(Penalties penalties, int booking) {
        return required.get(booking) ? penalties.of(booking) + penalties.forbidding : penalties.of(booking);
    }

    private void apply(Decision decision) {
        if (decision instanceof Follows follows && follows.holds()) {
            next[follows.from()] = follows.to();
            previous[follows.to()] = follows.from();
            required.set(follows.from());
            required.set(follows.to());
        } else if (decision instanceof Follows follows) {
            banned[follows.from()].set(follows.to());
        } else if (decision instanceof Served served) {
            (served.holds() ? required : dropped).set(served.booking());
        } else if (decision instanceof Staffed staffed) {
            least[staffed.crew()] = staffed.least();
            most[staffed.crew()] = staffed.most();
        }
    }
}
