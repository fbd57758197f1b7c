package org.fleetlang.solver.bookings.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.flow.Duals;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** The linear program that chooses among the routes found so far: one row for each booking, and one for each crew. */
final class Master implements AutoCloseable {
    private static final double ZERO = 1e-6;

    /** A route and the share of a vehicle that drives it. */
    record Share(Route route, double value) {}

    /**
     * An optimum; the objective includes the penalties.
     *
     * @param boxed whether it leans on the box round the duals, so that its shares are no solution
     */
    record Optimum(double objective, Duals duals, List<Share> shares, boolean boxed) {}

    private final Instance instance;
    private final Penalties penalties;
    private final Backend backend;
    private final List<Pricing.Column> columns = new ArrayList<>();
    private final Set<Route> known = new HashSet<>();
    private final int rows;
    private final int firstRoute;
    private Program program;
    private Branch branch;

    Master(Instance instance, Penalties penalties, Backend backend) {
        this.instance = instance;
        this.penalties = penalties;
        this.backend = backend;
        rows = instance.size + instance.crews.size();
        firstRoute = rows + instance.size;
        branch = new Branch(instance, List.of());
        program = emptyProgram();
    }

    /** In the units of {@code Roster.work()}. */
    long workPerSolve() {
        return 4000 + (long) (rows + columns.size()) * (40 + rows / 3);
    }

    /** Returns whether the route is new. */
    boolean add(Pricing.Column column) {
        Route route = column.route();
        if (!Double.isFinite(column.cost()) || (route.stops.length == 0 && !route.crew.begun()) || !known.add(route)) {
            return false;
        }
        Terms entries = Terms.of(instance.size + route.crew.index, 1);
        for (int stop : route.stops) {
            entries.add(stop, 1);
        }
        program.addColumn(0, branch.allows(route) ? Program.INFINITY : 0, column.cost(), false, entries, null);
        columns.add(column);
        return true;
    }

    void restrictTo(Branch chosen) {
        branch = chosen;

        for (int crew = 0; crew < instance.crews.size(); crew++) {
            program.setRowBounds(instance.size + crew, branch.least[crew], branch.most[crew]);
        }
        for (int k = 0; k < columns.size(); k++) {
            program.setBounds(firstRoute + k, 0, branch.allows(columns.get(k).route()) ? Program.INFINITY : 0);
        }
    }

    /**
     * Solves with each booking's dual kept within a radius of the centre: left free, they swing so wildly that most routes found
     * are useless. Null if a limit or numerical trouble ended it.
     */
    @Nullable
    Optimum solve(Duals centre, double radius, SolveLimits limits) {
        for (int booking = 0; booking < instance.size; booking++) {
            double penalty = branch.penalty(penalties, booking);
            double middle = branch.dropped.get(booking) ? penalty : Math.min(penalty, centre.booking[booking]);
            program.setCost(booking, Math.min(penalty, middle + radius));
            program.setCost(rows + booking, radius - middle);
        }
        Solution solution = program.solve(limits);
        if (solution.status() != Status.OPTIMAL) {
            return null;
        }
        double[] booking = new double[instance.size];
        double[] crew = new double[instance.crews.size()];
        Arrays.setAll(booking, solution::dual);
        Arrays.setAll(crew, k -> solution.dual(instance.size + k));
        List<Share> shares = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            if (solution.value(firstRoute + k) > ZERO) {
                shares.add(new Share(columns.get(k).route(), solution.value(firstRoute + k)));
            }
        }
        shares.sort(Comparator.comparingDouble(Share::value).reversed());
        boolean boxed = IntStream.range(0, instance.size)
                .anyMatch(row -> solution.value(rows + row) > ZERO
                        || (solution.value(row) > ZERO && booking[row] < branch.penalty(penalties, row) - ZERO));
        return new Optimum(solution.objective(), new Duals(booking, crew), shares, boxed);
    }

    /** Once there are too many routes, starts afresh with those in use and the most promising at these prices. */
    void prune(Optimum optimum, Duals prices) {
        int keep = 200 + 3 * rows;
        if (columns.size() < 3 * keep) {
            return;
        }
        Set<Route> inUse = optimum.shares().stream().map(Share::route).collect(Collectors.toSet());
        List<Pricing.Column> best = columns.stream()
                .sorted(Comparator.comparingDouble(column -> inUse.contains(column.route())
                        ? -Double.MAX_VALUE
                        : branch.allows(column.route()) ? column.reducedCost(prices) : Double.MAX_VALUE))
                .limit(keep)
                .toList();
        program.close();
        columns.clear();
        known.clear();
        program = emptyProgram();
        best.forEach(this::add);
        restrictTo(branch);
    }

    @Override
    public void close() {
        program.close();
    }

    /** Each row gets a variable that stands for leaving its booking out, or for a vehicle that is due but has no route. A booking gets a second one, which with the first makes the box round its dual. */
    private Program emptyProgram() {
        Program empty = backend.lp();
        for (int row = 0; row < rows; row++) {
            boolean booking = row < instance.size;
            int slack =
                    empty.addVariable(0, Program.INFINITY, booking ? penalties.of(row) : penalties.forbidding, null);
            int crew = row - instance.size;
            empty.addRow(booking ? 1 : branch.least[crew], booking ? 1 : branch.most[crew], Terms.of(slack, 1), null);
        }
        for (int booking = 0; booking < instance.size; booking++) {
            empty.addColumn(0, Program.INFINITY, 0, false, Terms.of(booking, -1), null);
        }
        return empty;
    }
}
