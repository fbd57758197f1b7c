package org.fleetlang.solver.delivery.search;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fleetlang.solver.delivery.instance.Truck;

/** The tours of good solutions that the search has passed through: the cheapest order of each set of stops. */
final class TourPool {
    private static final int CAPACITY = 12_000;

    private final Map<Long, Column> columns = new LinkedHashMap<>();

    /** A tour without its tables. */
    static final class Column {
        final Truck truck;
        final int[] stops;
        final double cost;

        /** The cost of the best solution that had these stops in one tour. */
        double company;

        Column(Tour tour, double company) {
            truck = tour.truck;
            stops = tour.stops;
            cost = tour.cost;
            this.company = company;
        }
    }

    /** Moves another pool's tours into this one. */
    void absorb(TourPool other) {
        other.columns().forEach(this::add);
        other.columns.clear();
        keepBest(CAPACITY);
    }

    Collection<Column> columns() {
        return columns.values();
    }

    /** Adds the tours by which a solution differs from the one before it. */
    void addNew(Solution solution, Solution before, double company) {
        for (int index = 0; index < solution.size(); index++) {
            if (index >= before.size() || solution.tour(index) != before.tour(index)) {
                add(new Column(solution.tour(index), company));
            }
        }
    }

    private void add(Column column) {
        long key = mix(-1L - column.truck.index);
        for (int stop : column.stops) {
            key += mix(stop + 1L);
        }
        columns.merge(key, column, (known, other) -> {
            Column cheaper = other.cost < known.cost ? other : known;
            cheaper.company = Math.min(known.company, other.company);
            return cheaper;
        });
        if (columns.size() > 3 * CAPACITY) {
            keepBest(CAPACITY);
        }
    }

    /** Keeps about so many tours, those that were in the best company. */
    private void keepBest(int count) {
        if (columns.size() > count) {
            double limit = columns.values().stream()
                    .mapToDouble(column -> column.company)
                    .sorted()
                    .toArray()[count];
            columns.values().removeIf(column -> column.company >= limit);
        }
    }

    private static long mix(long value) {
        long mixed = value * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 31);
    }
}
