package org.fleetlang.solver.mip;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * A back end that only records, so that the code that builds a program for solving also serves for export. Its programs
 * solve to {@link Status#NOTHING_FOUND}; {@link #write} writes the last one made, even after it is closed.
 */
public final class ModelFile implements Backend {
    /** The file formats that other solvers read. */
    public enum Format {
        /** The CPLEX LP format. */
        LP,
        /** Free MPS. */
        MPS
    }

    private static final Engine RECORDER = new Engine() {
        @Override
        public Solution solve(Matrix matrix, SolveLimits limits) {
            return Solution.without(Status.NOTHING_FOUND);
        }

        @Override
        public void close() {}
    };

    private @Nullable Matrix recorded;
    private boolean integer;

    @Override
    public String name() {
        return "file";
    }

    @Override
    public Program lp() {
        return record(false);
    }

    @Override
    public Program mip() {
        return record(true);
    }

    /** Whether no program has been made yet. */
    public boolean isEmpty() {
        return recorded == null;
    }

    /** Writes the program. A constant in its objective becomes the cost of a variable fixed at 1. */
    public void write(Writer out, Format format) throws IOException {
        if (recorded == null) {
            throw new IllegalStateException("No program was built");
        }
        PortableProgram program = PortableProgram.of(recorded, integer);
        switch (format) {
            case LP -> new LpWriter(program, out).write();
            case MPS -> new MpsWriter(program, out).write();
        }
        out.flush();
    }

    private Program record(boolean integer) {
        this.integer = integer;
        recorded = new Matrix();
        return new Program(recorded, RECORDER);
    }
}
