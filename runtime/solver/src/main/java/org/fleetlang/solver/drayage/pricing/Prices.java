package org.fleetlang.solver.drayage.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.drayage.network.Usage;
import org.jspecify.annotations.Nullable;

/**
 * What a truck pays for each move on top of its own costs, by the step at which the move starts. Infinity forbids a move. A
 * copy shares its rows with the original until it changes them, so the original must stay as it is from then on.
 */
public final class Prices {
    private final Instance instance;
    private final double[] zeros;
    private final Table drives;
    private final Table plugs;
    private final Table pickups;
    private final Table drops;
    private final Table power;
    private final int[] allowance;
    private final double[] excess;
    private final BitSet closed = new BitSet();
    private @Nullable Usage taken;

    private static final class Table {
        final double[][] rows;
        final BitSet owned = new BitSet();

        Table(int size, double[] zeros) {
            rows = new double[size][];
            Arrays.fill(rows, zeros);
        }

        Table(Table original) {
            rows = original.rows.clone();
        }

        double[] own(int row) {
            if (!owned.get(row)) {
                rows[row] = rows[row].clone();
                owned.set(row);
            }
            return rows[row];
        }
    }

    /** No prices but the bans that follow from the problem: ready times, hard due times and closed chargers. */
    public Prices(Instance instance) {
        this.instance = instance;
        int last = instance.clock().last();
        int hauls = instance.hauls().size();
        zeros = new double[last + 1];
        drives = new Table(instance.links().size(), zeros);
        plugs = new Table(instance.outlets().size(), zeros);
        pickups = new Table(hauls, zeros);
        drops = new Table(hauls, zeros);
        power = new Table(instance.grids().size(), zeros);
        allowance = new int[hauls];
        excess = new double[hauls];
        for (Haul haul : instance.hauls()) {
            forbid(Kind.PICKUP, haul.index(), 0, haul.ready() - 1);
            if (haul.containers() == haul.aboard()) {
                close(haul.index());
            }
            forbid(Kind.DROP, haul.index(), haul.lastDrop() + 1, last);
            allow(haul.index(), haul.containers() - haul.aboard(), Double.POSITIVE_INFINITY);
        }
        for (Outlet outlet : instance.outlets()) {
            for (int step = 0; step <= last; step++) {
                if (outlet.plugs(step) <= 0) {
                    forbid(Kind.CHARGE, outlet.index(), step, step);
                }
            }
        }
    }

    private Prices(Prices original) {
        instance = original.instance;
        zeros = original.zeros;
        drives = new Table(original.drives);
        plugs = new Table(original.plugs);
        pickups = new Table(original.pickups);
        drops = new Table(original.drops);
        power = new Table(original.power);
        allowance = original.allowance.clone();
        excess = original.excess.clone();
        closed.or(original.closed);
        taken = original.taken;
    }

    public Prices copy() {
        return new Prices(this);
    }

    /** Adds to the price of a move at the steps from first to last. */
    public void add(Kind kind, int ref, int first, int last, double amount) {
        if (amount != 0 && first <= last) {
            double[] row = table(kind).own(ref);
            for (int step = Math.max(0, first); step <= Math.min(last, row.length - 1); step++) {
                row[step] += amount;
            }
        }
    }

    public void forbid(Kind kind, int ref, int first, int last) {
        add(kind, ref, first, last, Double.POSITIVE_INFINITY);
    }

    /** Forbids picking up a haul at any time, which also spares a search its nodes. */
    public void close(int haul) {
        forbid(Kind.PICKUP, haul, 0, zeros.length);
        closed.set(haul);
    }

    public boolean closed(int haul) {
        return closed.get(haul);
    }

    /** Adds to the price of each kW drawn from a grid during a step. */
    public void addPower(int grid, int step, double perKw) {
        power.own(grid)[step] += perKw;
    }

    /** Sets how many containers of a haul one truck may pick up, and what each further one costs. */
    public void allow(int haul, int containers, double priceOfMore) {
        allowance[haul] = containers;
        excess[haul] = priceOfMore;
    }

    /** Forbids whatever other duties have used up. They must not change while these prices are in use. */
    public void leaveRoomFor(Usage others) {
        taken = others;
        for (Haul haul : instance.hauls()) {
            allow(haul.index(), others.waiting(haul.index()), Double.POSITIVE_INFINITY);
            if (others.waiting(haul.index()) <= 0) {
                close(haul.index());
            }
        }
        for (int outlet = 0; outlet < plugs.rows.length; outlet++) {
            for (int step = 0; step < zeros.length; step++) {
                if (others.plugsLeft(outlet, step) <= 0) {
                    forbid(Kind.CHARGE, outlet, step, step);
                }
            }
        }
    }

    /** The sum of the prices of a duty's moves. */
    public double of(Duty duty) {
        double sum = 0;
        for (Move move : duty.moves()) {
            sum += row(move.kind(), move.ref())[move.start()];
            if (move.drawKw() > 0) {
                sum += move.drawKw() * perKw(instance.gridOf(move.ref()), move.start());
            }
        }
        return sum;
    }

    /**
     * Whether no price falls from a step on, even past the horizon. There a move keeps its last price and a drop's may rise, but
     * plugs have no tolls, so none may have one in these steps.
     */
    public boolean steadyFrom(int first) {
        return Stream.of(drives, pickups, drops)
                        .flatMap(table -> Arrays.stream(table.rows))
                        .allMatch(row -> IntStream.range(first, row.length - 1)
                                .allMatch(step -> row[step] <= row[step + 1] + 1e-12))
                && Arrays.stream(plugs.rows)
                        .allMatch(row -> IntStream.range(first, row.length - 1)
                                .allMatch(step -> row[step] == row[row.length - 1]));
    }

    double[] row(Kind kind, int ref) {
        return table(kind).rows[ref];
    }

    double perKw(int grid, int step) {
        return power.rows[grid][step];
    }

    double kwLeft(int grid, int step) {
        return taken == null ? instance.grids().get(grid).kw(step) : taken.kwLeft(grid, step);
    }

    int allowance(int haul) {
        return allowance[haul];
    }

    double excess(int haul) {
        return excess[haul];
    }

    private Table table(Kind kind) {
        return kind == Kind.DRIVE ? drives : kind == Kind.CHARGE ? plugs : kind == Kind.PICKUP ? pickups : drops;
    }
}
