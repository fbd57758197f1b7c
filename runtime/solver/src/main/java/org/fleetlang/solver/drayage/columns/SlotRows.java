package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** The master's rows for {@link Slots}. Few slots are ever full, so each gets its row only once a solution overloads it. */
final class SlotRows {
    private final Slots slots;
    private final Program program;
    private final Usage fixed;
    private final int[] rows;
    private final List<Integer> present = new ArrayList<>();

    SlotRows(Slots slots, Program program, Usage fixed, List<Integer> known) {
        this.slots = slots;
        this.program = program;
        this.fixed = fixed;
        rows = new int[slots.count()];
        Arrays.fill(rows, -1);
        for (int slot : known) {
            addRow(slot, new Terms());
        }
    }

    private void addRow(int slot, Terms terms) {
        rows[slot] = program.addAtMost(terms, slots.left(slot, fixed), null);
        present.add(slot);
    }

    /** Adds a duty's coefficients in the rows that exist. */
    void addTerms(Terms uses, Terms column) {
        for (int i = 0; i < uses.size(); i++) {
            if (rows[uses.index(i)] >= 0) {
                column.add(rows[uses.index(i)], uses.coefficient(i));
            }
        }
    }

    /** Adds the rows that a solution breaks, and tells whether there were any. */
    boolean addBroken(List<Column> columns, List<Share> shares) {
        double[] load = slots.load(shares);
        return addRows(slot -> load[slot] > 0 && load[slot] > slots.left(slot, fixed) + 1e-8, columns);
    }

    private boolean addRows(IntPredicate wanted, List<Column> columns) {
        Map<Integer, Terms> added = new TreeMap<>();
        for (Column column : columns) {
            for (int i = 0; i < column.uses().size(); i++) {
                int slot = column.uses().index(i);
                if (rows[slot] < 0 && wanted.test(slot)) {
                    added.computeIfAbsent(slot, key -> new Terms())
                            .add(column.variable(), column.uses().coefficient(i));
                }
            }
        }
        added.forEach(this::addRow);
        return !added.isEmpty();
    }

    /** Follows a change in the fixed duties. */
    void refresh() {
        present.forEach(slot -> program.setRowBounds(rows[slot], -Program.INFINITY, slots.left(slot, fixed)));
    }

    /** What one more unit of each full slot would save. */
    Terms tolls(Solution solution) {
        Terms tolls = new Terms();
        for (int slot : present) {
            if (solution.dual(rows[slot]) < -1e-9) {
                tolls.add(slot, -solution.dual(rows[slot]));
            }
        }
        return tolls;
    }

    /** The slots that have a row and are at least half full. */
    List<Integer> busy(List<Share> shares) {
        double[] load = slots.load(shares);
        return present.stream()
                .filter(slot -> load[slot] >= slots.left(slot, fixed) / 2)
                .toList();
    }
}
