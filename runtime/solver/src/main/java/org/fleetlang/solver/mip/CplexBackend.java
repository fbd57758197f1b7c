package org.fleetlang.solver.mip;

import org.jspecify.annotations.Nullable;

/** IBM CPLEX, through its Java API. */
final class CplexBackend implements Backend {
    static final String NAME = "cplex";

    private final CplexInstallation installation;
    private @Nullable CplexApi api;

    CplexBackend(CplexInstallation installation) {
        this.installation = installation;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Program lp() {
        return program(false);
    }

    @Override
    public Program mip() {
        return program(true);
    }

    /** It throws {@link CplexRefusal}. */
    Engine engine(boolean integer) {
        return new CplexEngine(this::api, integer);
    }

    private synchronized CplexApi api() {
        if (api == null) {
            api = CplexApi.of(installation);
        }
        return api;
    }

    private Program program(boolean integer) {
        Engine engine = engine(integer);
        return new Program(new Matrix(), new Engine() {
            @Override
            public Solution solve(Matrix matrix, SolveLimits limits) {
                try {
                    return engine.solve(matrix, limits);
                } catch (CplexRefusal refusal) {
                    throw new BackendUnavailableException(
                            refusal.getMessage()
                                    + " Use --backend ortools, which needs no installation and has no size limit.",
                            refusal);
                }
            }

            @Override
            public void close() {
                engine.close();
            }
        });
    }
}
