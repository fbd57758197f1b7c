package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.mip.Program.INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end must do. */
abstract class BackendContract {
    abstract Backend backend();

    @Test
    void solvesAnLpWithValuesAndDuals() {
        try (Program lp = backend().lp()) {
            int x = lp.addVariable(0, INFINITY, -3, "x");
            int y = lp.addVariable(0, INFINITY, -5, null);
            int loose = lp.addAtMost(Terms.of(x, 1), 4, "loose");
            int upper = lp.addAtMost(Terms.of(y, 2), 12, null);
            int lower = lp.addAtLeast(Terms.of(x, -3).add(y, -2), -18, null);
            lp.addConstant(100);
            Solution solution = optimum(lp, 64);
            assertThat(solution.values()).containsExactly(new double[] {2, 6}, within(1e-7));
            assertThat(new double[] {solution.dual(loose), solution.dual(upper), solution.dual(lower)})
                    .containsExactly(new double[] {0, -1.5, 1}, within(1e-7));
        }
    }

    @Test
    void takesNewColumnsRowsBoundsAndCostsBetweenSolves() {
        try (Program lp = backend().lp()) {
            int demand = lp.addEqual(new Terms(), 10, null);
            lp.addColumn(0, INFINITY, 7, false, Terms.of(demand, 1), null);
            Solution first = optimum(lp, 70);
            int cheap = lp.addColumn(0, INFINITY, 4, false, Terms.of(demand, 2), null);
            assertThat(optimum(lp, 20).dual(demand)).isCloseTo(2, within(1e-7));
            int cap = lp.addAtMost(Terms.of(cheap, 1), 3, null);
            optimum(lp, 40);
            lp.setRowBounds(cap, -INFINITY, 4);
            optimum(lp, 30);
            lp.setBounds(cheap, 0, 1);
            optimum(lp, 60);
            lp.setCost(cheap, 20);
            optimum(lp, 70);
            assertThat(first.dual(demand)).as("an earlier solution is a copy").isCloseTo(7, within(1e-7));
        }
    }

    @Test
    void onlyAMipKeepsIntegersWhole() {
        try (Program lp = backend().lp();
                Program mip = backend().mip()) {
            for (Program program : List.of(lp, mip)) {
                int x = program.addInteger(0, 10, -1, null);
                program.addAtMost(Terms.of(x, 1).add(x, 1), 7, null);
            }
            optimum(lp, -3.5);
            Solution whole = optimum(mip, -3);
            assertThatThrownBy(() -> whole.dual(0)).isInstanceOf(IllegalStateException.class);
            mip.addColumn(0, 1, -0.25, true, Terms.of(0, 1), null);
            optimum(mip, -3.25);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tellsInfeasibleFromUnboundedAndRecovers(boolean integer) {
        try (Program program = integer ? backend().mip() : backend().lp()) {
            int x = program.addInteger(0, INFINITY, -1, null);
            int y = program.addInteger(0, 1, 0, null);
            int row = program.addAtLeast(Terms.of(y, 1), 2, null);
            assertThat(program.solve(SolveLimits.NONE).status()).isEqualTo(Status.INFEASIBLE);
            program.setRowBounds(row, 1, INFINITY);
            assertThat(program.solve(SolveLimits.NONE).status()).isEqualTo(Status.UNBOUNDED);
            program.setBounds(x, 3, 2);
            assertThat(program.solve(SolveLimits.NONE).status()).isEqualTo(Status.INFEASIBLE);
            program.setBounds(x, 0, 2);
            optimum(program, -2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesProgramsWithNextToNothingInThem(boolean integer) {
        try (Program program = integer ? backend().mip() : backend().lp()) {
            program.addConstant(5);
            optimum(program, 5);
            int unused = program.addVariable(2, 3, 0, null);
            program.setStart(new double[] {2});
            assertThat(optimum(program, 5).value(unused)).isBetween(2.0, 3.0);
            program.addAtLeast(new Terms(), 1, null);
            assertThat(program.solve(SolveLimits.NONE).status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void claimsNothingWithoutTime() {
        try (Program mip = backend().mip()) {
            marketSplit(mip, false);
            for (double seconds : new double[] {0, 0.05}) {
                Solution solution = mip.solve(SolveLimits.ofSeconds(seconds));
                assertThat(solution.status()).isEqualTo(Status.NOTHING_FOUND);
                assertThatThrownBy(() -> solution.value(0)).isInstanceOf(IllegalStateException.class);
            }
        }
    }

    @Test
    void findsNoWorseThanItsStart() {
        try (Program mip = backend().mip()) {
            mip.setStart(marketSplit(mip, false));
            assertThat(mip.solve(SolveLimits.NONE.withNodes(1).withPlainBranching())
                            .found())
                    .isTrue();
        }
    }

    @Test
    void repeatsItselfUnderANodeLimit() {
        List<Solution> solutions = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            try (Program mip = backend().mip()) {
                marketSplit(mip, true);
                solutions.add(mip.solve(SolveLimits.NONE
                        .withNodes(20)
                        .withSeed(-7)
                        .withThreads(2)
                        .withPlainBranching()));
            }
        }
        assertThat(solutions.get(0).status()).isEqualTo(Status.FEASIBLE);
        assertThat(solutions.get(0).bound())
                .isFinite()
                .isLessThan(solutions.get(0).objective());
        assertThat(solutions.get(1).values()).containsExactly(solutions.get(0).values());
    }

    @Test
    void stopsAtTheGap() {
        try (Program mip = backend().mip()) {
            marketSplit(mip, true);
            mip.addConstant(1e5);
            Solution solution = mip.solve(SolveLimits.NONE.withGap(0.05));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.bound()).isCloseTo(1e5, within(1e-3)).isGreaterThan(0.95 * solution.objective());
        }
    }

    @Test
    void abortsAndThenSolvesAgain() {
        try (Program mip = backend().mip()) {
            double[] split = marketSplit(mip, false);
            AtomicInteger polls = new AtomicInteger();
            assertThat(mip.solve(SolveLimits.NONE.withAbort(() -> polls.incrementAndGet() > 6))
                            .status())
                    .isEqualTo(Status.NOTHING_FOUND);
            for (int j = 0; j < split.length; j++) {
                mip.setBounds(j, split[j], split[j]);
            }
            optimum(mip, 0);
        }
    }

    @Test
    void refusesToSolveOnceClosed() {
        Program lp = backend().lp();
        optimum(lp, 0);
        lp.close();
        lp.close();
        assertThatThrownBy(() -> lp.solve(SolveLimits.NONE)).isInstanceOf(IllegalStateException.class);
    }

    static Solution optimum(Program program, double expected) {
        Solution solution = program.solve(SolveLimits.NONE);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(expected, within(1e-6));
        assertThat(solution.bound()).isCloseTo(expected, within(1e-6));
        return solution;
    }

    /** Dense equations over binaries, which no solver cracks in a test's time. Returns the solution planted in them. */
    private static double[] marketSplit(Program mip, boolean soft) {
        Random random = new Random(1);
        double[] split =
                IntStream.range(0, 60).mapToDouble(j -> random.nextInt(2)).toArray();
        IntStream.range(0, split.length).forEach(j -> mip.addBinary(0, null));
        for (int i = 0; i < 7; i++) {
            Terms row = new Terms();
            double sum = 0;
            for (int j = 0; j < split.length; j++) {
                row.add(j, 1 + random.nextInt(99));
                sum += row.coefficient(j) * split[j];
            }
            mip.addEqual(soft ? row.add(mip.addVariable(0, INFINITY, 1, null), 1) : row, sum, null);
        }
        return split;
    }
}
