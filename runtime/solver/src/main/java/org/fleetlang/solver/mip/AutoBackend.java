package org.fleetlang.solver.mip;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** CPLEX until it first refuses to work, as its Community Edition does with a large program, and OR-Tools from then on. */
final class AutoBackend implements Backend {
    private final CplexBackend cplex;
    private final Consumer<String> notes;
    private final AtomicBoolean refused = new AtomicBoolean();

    AutoBackend(CplexBackend cplex, Consumer<String> notes) {
        this.cplex = cplex;
        this.notes = notes;
    }

    @Override
    public String name() {
        return refused.get() ? OrToolsBackend.NAME : CplexBackend.NAME;
    }

    @Override
    public Program lp() {
        return new Program(new Matrix(), new Fallback(false));
    }

    @Override
    public Program mip() {
        return new Program(new Matrix(), new Fallback(true));
    }

    private final class Fallback implements Engine {
        private final Engine first;
        private final Engine second;

        Fallback(boolean integer) {
            first = cplex.engine(integer);
            second = new OrToolsEngine(integer);
        }

        @Override
        public Solution solve(Matrix matrix, SolveLimits limits) {
            long began = System.nanoTime();
            try {
                if (!refused.get()) {
                    return first.solve(matrix, limits);
                }
            } catch (CplexRefusal refusal) {
                if (!refused.getAndSet(true)) {
                    notes.accept(refusal.getMessage() + " OR-Tools took over.");
                }
            }
            first.close();
            return second.solve(matrix, limits.since(began));
        }

        @Override
        public void close() {
            first.close();
            second.close();
        }
    }
}
