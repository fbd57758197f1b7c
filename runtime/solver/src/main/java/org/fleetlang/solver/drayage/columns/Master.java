package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among known duties for whatever the fixed duties leave to do, within a branch. Its rows are the trucks of each group,
 * the containers of each haul, the branch's limits, and plugs and power. A row that may be out of reach has a shortage variable at
 * a high price, so that the program always has a solution.
 */
final class Master implements AutoCloseable {
    /** What a drop pays for starting after the step that its haul has paid for. */
    enum Lateness {
        /** Its container's share, which never adds up to more than the last drop really costs. */
        SHARED,
        /** As much as if it were the only late one, which never adds up to less. */
        FULL
    }

    /** A truck left on the road is worse than any number of containers left behind. */
    private static final double STRANDED = 20;

    private static final int DUTIES_PER_QUERY = 8;

    private final Scope scope;
    private final Instance instance;
    private final Program program;
    private final Lateness lateness;
    private final Usage fixed;
    private final Slots slots;
    private final SlotRows slotRows;
    private final BitSet planned = new BitSet();
    private final int firstHaulRow;
    private final int firstLimitRow;
    /** For each haul, the variable that says whether it is served. */
    private final int[] service;

    private final Terms shortages = new Terms();
    private final List<Column> columns = new ArrayList<>();
    private final Set<Duty> known = new HashSet<>();
    private Branch branch;
    private double shortagePrice;
    private double fixedCost;

    Master(Scope scope, Program program, Branch branch, Lateness lateness, List<Duty> given, Seed seed) {
        this.scope = scope;
        instance = scope.instance();
        scope.groups().forEach(group -> planned.set(group.index()));
        this.program = program;
        this.branch = branch;
        this.lateness = lateness;
        shortagePrice = scope.shortagePrice();
        fixed = new Usage(instance);
        firstHaulRow = instance.groups().size();
        firstLimitRow = firstHaulRow + instance.hauls().size();
        for (int row = 0; row < firstLimitRow + branch.limits().size(); row++) {
            addRow(row);
        }
        service = instance.hauls().stream()
                .mapToInt(haul -> program.addColumn(
                        0, 1, 0, false, Terms.of(firstHaulRow + haul.index(), -haul.containers()), null))
                .toArray();
        slots = new Slots(instance);
        slotRows = new SlotRows(slots, program, fixed, seed.slots());
        given.forEach(this::fix);
        refresh();
        seed.duties().forEach(this::add);
    }

    private void addRow(int row) {
        program.addEqual(new Terms(), 0, null);
        boolean demands = row < firstHaulRow
                ? instance.groups().get(row).underway()
                : row < firstLimitRow
                        || branch.limits().get(row - firstLimitRow).least() > 0;
        if (demands) {
            double weight = row < firstHaulRow ? STRANDED : 1;
            shortages.add(
                    program.addColumn(0, Program.INFINITY, weight * shortagePrice, false, Terms.of(row, 1), null),
                    weight);
        }
    }

    /** Adds a duty, unless it is known or cannot be used here. */
    boolean add(Duty duty) {
        if (!usable(duty) || !known.add(duty)) {
            return false;
        }
        Terms column = Terms.of(duty.group(), 1);
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.DROP) {
                column.add(firstHaulRow + move.ref(), 1);
            }
        }
        for (int i = 0; i < branch.limits().size(); i++) {
            column.add(firstLimitRow + i, branch.limits().get(i).tally().of(duty));
        }
        Terms uses = slots.uses(duty);
        slotRows.addTerms(uses, column);
        columns.add(new Column(duty, program.addColumn(0, Program.INFINITY, cost(duty), false, column, null), uses));
        return true;
    }

    boolean accepts(Duty duty) {
        return usable(duty) && !known.contains(duty);
    }

    /** A relaxation admits a duty that carries more of a load than there is, since exact pricing does not count containers. */
    private boolean usable(Duty duty) {
        return planned.get(duty.group())
                && branch.allows(duty)
                && Double.isFinite(scope.prices().of(duty))
                && (lateness == Lateness.SHARED ? fixed.fitsStations(duty) : fixed.fits(duty));
    }

    private double cost(Duty duty) {
        double cost = duty.cost() + scope.surcharge().applyAsDouble(duty);
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.DROP) {
                cost += latePrice(instance.hauls().get(move.ref()), move.start());
            }
        }
        return cost;
    }

    private double latePrice(Haul haul, int step) {
        double more = Math.max(0, haul.lateness(step) - haul.lateness(branch.paid(haul.index())));
        return lateness == Lateness.SHARED ? more / haul.containers() : more;
    }

    /** Gives a duty to a truck for good. Call {@link #refresh} before the next solve. */
    void fix(Duty duty) {
        fixed.add(duty);
        fixedCost += duty.cost();
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.DROP && move.start() > branch.paid(move.ref())) {
                branch = branch.paying(move.ref(), move.start());
            }
            if (move.kind() == Kind.DROP && !branch.served(move.ref())) {
                branch = branch.serving(move.ref());
            }
        }
    }

    /** Moves to a branch with the same limits. */
    void narrow(Branch other) {
        branch = other;
        refresh();
    }

    void refresh() {
        for (Group group : scope.groups()) {
            int left = fixed.trucksLeft(group.index());
            program.setRowBounds(group.index(), group.underway() ? left : -Program.INFINITY, left);
        }
        for (Haul haul : instance.hauls()) {
            int index = haul.index();
            program.setRowBounds(firstHaulRow + index, -fixed.dropped(index), -fixed.dropped(index));
            program.setBounds(service[index], branch.served(index) ? 1 : 0, branch.refused(index) ? 0 : 1);
            program.setCost(service[index], haul.lateness(branch.paid(index)) - haul.revenue());
        }
        for (int i = 0; i < branch.limits().size(); i++) {
            Branch.Limit limit = branch.limits().get(i);
            int done = fixed.duties().stream().mapToInt(limit.tally()::of).sum();
            program.setRowBounds(firstLimitRow + i, limit.least() - done, Math.max(0, limit.most() - done));
        }
        slotRows.refresh();
        for (Column column : columns) {
            program.setCost(column.variable(), cost(column.duty()));
            program.setBounds(column.variable(), 0, usable(column.duty()) ? Program.INFINITY : 0);
        }
    }

    double shortagePrice() {
        return shortagePrice;
    }

    void setShortagePrice(double price) {
        shortagePrice = price;
        for (int i = 0; i < shortages.size(); i++) {
            program.setCost(shortages.index(i), shortages.coefficient(i) * shortagePrice);
        }
    }

    /** Solves the linear program; null if the limits ran out first. */
    @Nullable
    Solution solve(SolveLimits limits) {
        Solution solution;
        do {
            solution = program.solve(limits);
            if (solution.status() != Status.OPTIMAL) {
                return null;
            }
        } while (slotRows.addBroken(columns, shares(solution)));
        return solution;
    }

    int size() {
        return columns.size();
    }

    Branch branch() {
        return branch;
    }

    Usage fixed() {
        return fixed;
    }

    double value(Solution solution) {
        return solution.objective() + fixedCost;
    }

    boolean isShort(Solution solution) {
        return shortages.valueIn(solution) > Share.WHOLE;
    }

    /** The duties in use, by the last solve. */
    List<Share> shares(Solution solution) {
        List<Share> shares = new ArrayList<>();
        for (Column column : columns) {
            if (solution.value(column.variable()) > Share.WHOLE) {
                shares.add(new Share(column.duty(), solution.value(column.variable())));
            }
        }
        return shares;
    }

    List<Double> service(Solution solution) {
        return Arrays.stream(service).mapToObj(solution::value).toList();
    }

    /** For each group with a truck left, a query for duties that would lower the cost. */
    List<Query> queries(Solution solution, Effort effort) {
        Prices shared = prices(solution);
        List<Query> queries = new ArrayList<>();
        for (Group group : scope.groups()) {
            Prices prices = branch.limits().isEmpty() ? shared : shared.copy();
            double cutoff = solution.dual(group.index());
            for (int i = 0; i < branch.limits().size(); i++) {
                Tally tally = branch.limits().get(i).tally();
                if (tally.group() == group.index()) {
                    tally.price(prices, instance.outlets().size(), -solution.dual(firstLimitRow + i));
                    cutoff += tally.kind() == null ? solution.dual(firstLimitRow + i) : 0;
                }
            }
            if (fixed.trucksLeft(group.index()) > 0) {
                queries.add(new Query(group, prices, effort, cutoff - Generation.GAIN, DUTIES_PER_QUERY));
            }
        }
        return queries;
    }

    private Prices prices(Solution solution) {
        Prices prices = scope.prices().copy();
        int last = instance.clock().last();
        if (lateness == Lateness.FULL) {
            prices.leaveRoomFor(fixed);
        }
        for (Haul haul : instance.hauls()) {
            int index = haul.index();
            prices.add(Kind.DROP, index, 0, last, -solution.dual(firstHaulRow + index));
            for (int step = branch.paid(index) + 1; step <= branch.deadline(index); step++) {
                prices.add(Kind.DROP, index, step, step, latePrice(haul, step));
            }
            prices.forbid(Kind.DROP, index, branch.deadline(index) + 1, last);
            if (branch.refused(index)) {
                prices.close(index);
            }
        }
        slots.charge(tolls(solution), prices);
        return prices;
    }

    /** The duties in use and those that come closest, to start a similar program from. */
    Seed seed(Solution solution, int most) {
        double[] loss = new double[program.variableCount()];
        Query[] byGroup = new Query[instance.groups().size()];
        queries(solution, Effort.QUICK).forEach(query -> byGroup[query.group().index()] = query);
        for (Column column : columns) {
            Query query = byGroup[column.duty().group()];
            loss[column.variable()] = solution.value(column.variable()) > 0
                    ? -1
                    : query == null
                            ? Double.POSITIVE_INFINITY
                            : column.duty().cost() + query.prices().of(column.duty()) - query.cutoff();
        }
        List<Column> sorted = new ArrayList<>(columns);
        sorted.sort(Comparator.comparingDouble(column -> loss[column.variable()]));
        List<Duty> duties = new ArrayList<>();
        for (Column column : sorted) {
            if (duties.size() < most || loss[column.variable()] < 0) {
                duties.add(column.duty());
            }
        }
        return new Seed(duties, slotRows.busy(shares(solution)));
    }

    Terms tolls(Solution solution) {
        return slotRows.tolls(solution);
    }

    @Override
    public void close() {
        program.close();
    }
}
