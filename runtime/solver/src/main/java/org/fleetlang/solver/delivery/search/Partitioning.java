package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Looks for cheap columns that cover each row exactly once, with a limit on the columns of each kind. Lagrangian prices
 * rule out most columns, and a depth-first search with a budget of work tries the rest.
 *
 * <p>It runs many times in a search of a few seconds, which is less than a MIP solver needs to load and presolve.
 */
final class Partitioning {
    private static final int PRICE_ROUNDS = 250;
    private static final int MOST_COLUMNS = 4000;
    private static final double EPSILON = 1e-6;

    private final int rows;
    private final int[][] covers;
    private final double[] cost;
    private final int[] kind;
    private final int[] limit;
    private final double[] price;
    private final double[] kindPrice;
    private final double[] reduced;

    private long[][] masks = {};
    private final int[] chosen;
    private final int[] options;
    private int[] best = {};
    private double gap;
    private long work;

    Partitioning(int rows, int[][] covers, double[] cost, int[] kind, int[] limit) {
        this.rows = rows;
        this.covers = covers;
        this.cost = cost;
        this.kind = kind;
        this.limit = limit.clone();
        price = new double[rows];
        kindPrice = new double[limit.length];
        reduced = new double[covers.length];
        chosen = new int[rows];
        options = new int[rows];
    }

    /** The best columns found that cost less than {@code toBeat} together, or none. */
    int[] solve(double toBeat, long budget, BooleanSupplier stopped) {
        findPrices(toBeat, stopped);
        gap = toBeat - makePricesSafe() - EPSILON;
        int[] open = IntStream.range(0, covers.length)
                .filter(column -> reduced[column] < gap)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> reduced[column]))
                .limit(MOST_COLUMNS)
                .mapToInt(Integer::intValue)
                .toArray();
        masks = new long[covers.length][];
        for (int column : open) {
            masks[column] = new long[(rows + 63) / 64];
            for (int row : covers[column]) {
                masks[column][row >> 6] |= 1L << row;
            }
        }
        // Narrow searches first: they end sooner, and what they find prunes the wider ones.
        work = budget;
        for (int count = 2 * rows;
                work > 0 && count < 2 * open.length + 2 * rows && !stopped.getAsBoolean();
                count *= 2) {
            descend(Arrays.copyOf(open, Math.min(count, open.length)), 0, rows, 0);
        }
        return best;
    }

    /** The volume algorithm of Barahona and Anbil (2000): subgradient steps along a running mean. */
    private void findPrices(double target, BooleanSupplier stopped) {
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        for (int column = 0; column < covers.length; column++) {
            for (int row : covers[column]) {
                price[row] = Math.min(price[row], cost[column] / covers[column].length);
            }
        }
        double[] centre = join(price, kindPrice);
        double[] direction = new double[centre.length];
        double[] slope = new double[centre.length];
        double bound = evaluate(direction);
        double stride = 0.1;
        for (int round = 0; round < PRICE_ROUNDS && bound < target && !stopped.getAsBoolean(); round++) {
            double norm = EPSILON;
            for (int i = 0; i < direction.length; i++) {
                norm += i >= rows && centre[i] == 0 && direction[i] < 0 ? 0 : direction[i] * direction[i];
            }
            move(centre, direction, stride * (target - bound) / norm);
            double value = evaluate(slope);
            for (int i = 0; i < direction.length; i++) {
                direction[i] += 0.1 * (slope[i] - direction[i]);
            }
            stride = value > bound ? Math.min(2, 1.2 * stride) : 0.93 * stride;
            if (value > bound) {
                bound = value;
                centre = join(price, kindPrice);
            }
        }
        move(centre, direction, 0);
    }

    private void move(double[] centre, double[] direction, double step) {
        Arrays.setAll(price, row -> centre[row] + step * direction[row]);
        Arrays.setAll(kindPrice, k -> Math.max(0, centre[rows + k] + step * direction[rows + k]));
    }

    /** The Lagrangian bound at the present prices; fills in the reduced costs and the slope. */
    private double evaluate(double[] slope) {
        double bound = priceOfAll();
        Arrays.setAll(slope, i -> i < rows ? 1 : -limit[i - rows]);
        for (int column = 0; column < covers.length; column++) {
            reduced[column] = reducedCost(column);
            if (reduced[column] < 0) {
                bound += reduced[column];
                slope[rows + kind[column]]++;
                for (int row : covers[column]) {
                    slope[row]--;
                }
            }
        }
        return bound;
    }

    /** Lowers prices until no reduced cost is negative, and returns the bound that they then give. */
    private double makePricesSafe() {
        for (int column = 0; column < covers.length; column++) {
            double shortfall = Math.min(0, reducedCost(column)) / covers[column].length;
            for (int row : covers[column]) {
                price[row] += shortfall;
            }
        }
        Arrays.setAll(reduced, this::reducedCost);
        return priceOfAll();
    }

    private double reducedCost(int column) {
        double value = cost[column] + kindPrice[kind[column]];
        for (int row : covers[column]) {
            value -= price[row];
        }
        return value;
    }

    private double priceOfAll() {
        return Arrays.stream(price).sum()
                - IntStream.range(0, limit.length)
                        .mapToDouble(k -> kindPrice[k] * limit[k])
                        .sum();
    }

    /** {@code open} holds the columns that clash with none of the chosen, by rising reduced cost. */
    private void descend(int[] open, int depth, int uncovered, double spent) {
        if (uncovered == 0) {
            record(depth, spent);
            return;
        }
        int row = scarcestRow(open, uncovered);
        int[] rest = new int[row < 0 ? 0 : open.length];
        for (int i = 0; i < rest.length && work > 0 && spent + reduced[open[i]] < gap; i++) {
            int column = open[i];
            if ((masks[column][row >> 6] >>> row & 1) != 0 && limit[kind[column]] > 0) {
                double total = spent + reduced[column];
                int count = 0;
                for (int k = 0; k < open.length && total + reduced[open[k]] < gap; k++, work--) {
                    if (!clash(masks[column], masks[open[k]])) {
                        rest[count++] = open[k];
                    }
                }
                chosen[depth] = column;
                limit[kind[column]]--;
                descend(Arrays.copyOf(rest, count), depth + 1, uncovered - covers[column].length, total);
                limit[kind[column]]++;
            }
        }
    }

    private void record(int depth, double spent) {
        double total = spent
                + IntStream.range(0, limit.length)
                        .mapToDouble(k -> kindPrice[k] * limit[k])
                        .sum();
        if (total < gap) {
            gap = total - EPSILON;
            best = Arrays.copyOf(chosen, depth);
        }
    }

    /** The row that the fewest open columns cover, or -1 if they cannot cover all that are left. */
    private int scarcestRow(int[] open, int uncovered) {
        Arrays.fill(options, 0);
        for (int column : open) {
            for (int row : covers[column]) {
                options[row]++;
            }
        }
        work -= 3L * open.length + rows / 2;
        int scarcest = -1;
        int coverable = 0;
        for (int row = 0; row < rows; row++) {
            if (options[row] > 0) {
                coverable++;
                scarcest = scarcest < 0 || options[row] < options[scarcest] ? row : scarcest;
            }
        }
        return coverable < uncovered ? -1 : scarcest;
    }

    private static boolean clash(long[] first, long[] second) {
        for (int word = 0; word < first.length; word++) {
            if ((first[word] & second[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
