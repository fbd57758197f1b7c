package org.fleetlang.solver.corridor.exact;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Terms;

/** The linear program that is left of a model once its binaries are chosen. They move into the rows' bounds. */
final class Subproblem implements AutoCloseable {
    private final Model model;
    private final Program program;
    private final List<Coupling> couplings = new ArrayList<>();

    private record Coupling(int number, Model.Row row, Sum binaries) {}

    /** An elastic one may break the coupling rows, and minimises by how much. */
    Subproblem(Model model, Backend backend, boolean elastic) {
        this.model = model;
        program = backend.lp();
        if (elastic) {
            model.variables.forEach(variable -> program.addVariable(variable.lower(), variable.upper(), 0, null));
        } else {
            model.loadVariables(program);
        }
        model.rows.forEach(row -> add(row, elastic));
    }

    private void add(Model.Row row, boolean elastic) {
        Terms continuous = new Terms();
        Terms binaries = new Terms();
        for (int i = 0; i < row.terms().size(); i++) {
            (model.isBinary(row.terms().index(i)) ? binaries : continuous)
                    .add(row.terms().index(i), row.terms().coefficient(i));
        }
        if (binaries.size() == 0) {
            program.addRow(row.lower(), row.upper(), continuous, null);
        } else if (continuous.size() > 0) {
            if (elastic) {
                continuous.add(program.addVariable(0, Program.INFINITY, 1, null), -1);
            }
            couplings.add(new Coupling(
                    program.addRow(row.lower(), row.upper(), continuous, null), row, new Sum(0, binaries)));
        }
    }

    Solution solve(double[] choice, SolveLimits limits) {
        for (Coupling coupling : couplings) {
            double taken = coupling.binaries().in(choice);
            program.setRowBounds(
                    coupling.number(),
                    coupling.row().lower() - taken,
                    coupling.row().upper() - taken);
        }
        return program.solve(limits);
    }

    /** How the optimum changes with each binary. By duality it lies above that plane for every other choice too. */
    double[] slopes(Solution solution) {
        double[] slopes = new double[model.variables.size()];
        for (Coupling coupling : couplings) {
            Terms terms = coupling.binaries().terms();
            for (int i = 0; i < terms.size(); i++) {
                slopes[terms.index(i)] -= solution.dual(coupling.number()) * terms.coefficient(i);
            }
        }
        return slopes;
    }

    @Override
    public void close() {
        program.close();
    }
}
