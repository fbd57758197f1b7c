package ilog.cplex;

import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlang.solver.mip.Backends;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Terms;

/** The solving half. As CPLEX does, it loads a native library by a versioned name, and logs unless it is told not to. */
public class IloCplex extends IloCplexModeler {
    private static final int COMMUNITY_LIMIT = 1000;

    private final Map<Object, Number> parameters = new HashMap<>();
    private OutputStream out = System.out;
    private OutputStream warnings = System.err;
    private Aborter aborter = new Aborter();
    private Terms start = new Terms();

    public record IntParam(String name, int least, int most) {}

    public record LongParam(String name, long least, long most) {}

    public record DoubleParam(String name, double least, double most) {}

    public static class Param {
        public static final DoubleParam TimeLimit = new DoubleParam("TimeLimit", 0, 1e75);
        public static final IntParam Threads = new IntParam("Threads", 0, 1024);
        public static final IntParam RandomSeed = new IntParam("RandomSeed", 0, 2_100_000_000);
        public static final IntParam RootAlgorithm = new IntParam("RootAlgorithm", 0, 6);

        public static class Emphasis {
            public static final IntParam MIP = new IntParam("Emphasis", 0, 5);
        }

        public static class MIP {
            public static class Tolerances {
                public static final DoubleParam MIPGap = new DoubleParam("MIPGap", 0, 1);
            }

            public static class Limits {
                public static final LongParam Nodes = new LongParam("Nodes", 0, 9_223_372_036_800_000_000L);
                public static final LongParam CutPasses = new LongParam("CutPasses", -1, Integer.MAX_VALUE);
            }

            public static class Strategy {
                public static final IntParam Probe = new IntParam("Probe", -1, 3);
            }
        }
    }

    public static class Status {
        public static final Status Optimal = new Status();
        public static final Status Feasible = new Status();
        public static final Status Infeasible = new Status();
        public static final Status Unbounded = new Status();
        public static final Status InfeasibleOrUnbounded = new Status();
        public static final Status Unknown = new Status();
    }

    public static class Aborter {
        private volatile boolean aborted;

        public void abort() {
            aborted = true;
        }
    }

    public IloCplex() throws IloException {
        System.loadLibrary("cplex2211");
    }

    public void setParam(IntParam parameter, int value) throws IloException {
        set(parameter, value, value < parameter.least(), value > parameter.most());
    }

    public void setParam(LongParam parameter, long value) throws IloException {
        set(parameter, value, value < parameter.least(), value > parameter.most());
    }

    public void setParam(DoubleParam parameter, double value) throws IloException {
        set(parameter, value, value < parameter.least(), value > parameter.most());
    }

    public void setOut(OutputStream stream) {
        out = stream;
    }

    public void setWarning(OutputStream stream) {
        warnings = stream;
    }

    public Aborter use(Aborter used) throws IloException {
        aborter = used;
        return used;
    }

    public boolean isMIP() {
        return variables.stream().anyMatch(variable -> variable.integer);
    }

    public int addMIPStart(IloNumVar[] started, double[] values) throws IloException {
        requireMip();
        start = new Terms();
        for (int k = 0; k < values.length; k++) {
            start.add(((Variable) started[k]).index, values[k]);
        }
        return 0;
    }

    public boolean solve() throws IloException {
        change();
        String location = getClass().getProtectionDomain().getCodeSource().getLocation().toString();
        if (location.contains("Community") && Math.max(variables.size(), ranges.size()) > COMMUNITY_LIMIT) {
            throw new Exception(1016, "Community Edition. Problem size limits exceeded.");
        }
        log(out, "Tried aggregator 1 time.");
        log(warnings, "Warning: this is a test double.");
        try (Program program = isMIP() ? Backends.orTools().mip() : Backends.orTools().lp()) {
            variables.forEach(v -> program.addColumn(v.lower, v.upper, v.cost, v.integer, new Terms(), null));
            for (Range range : ranges) {
                Terms terms = new Terms();
                range.entries.forEach(terms::add);
                program.addRow(range.lower, range.upper, terms, null);
            }
            program.setStart(start);
            solution = program.solve(limits());
        }
        return solution.found();
    }

    public Status getStatus() throws IloException {
        if (solution == null) {
            return Status.Unknown;
        }
        return switch (solution.status()) {
            case OPTIMAL -> Status.Optimal;
            case FEASIBLE -> Status.Feasible;
            case INFEASIBLE -> Status.Infeasible;
            case UNBOUNDED -> Status.InfeasibleOrUnbounded;
            case NOTHING_FOUND -> Status.Unknown;
        };
    }

    public double getObjValue() throws IloException {
        return found().objective();
    }

    public double getBestObjValue() throws IloException {
        requireMip();
        return Math.max(-1e75, found().bound());
    }

    public double[] getValues(IloLPMatrix matrix) throws IloException {
        return found().values();
    }

    public double[] getDuals(IloLPMatrix matrix) throws IloException {
        if (isMIP()) {
            throw new Exception(1017, "Not available for mixed-integer problems.");
        }
        return IntStream.range(0, ranges.size()).mapToDouble(found()::dual).toArray();
    }

    public void end() {
        ended = true;
        solution = null;
    }

    private SolveLimits limits() {
        Aborter current = aborter;
        return new SolveLimits(
                parameters.getOrDefault(Param.TimeLimit, 1e75).doubleValue(),
                parameters.getOrDefault(Param.MIP.Tolerances.MIPGap, 1e-4).doubleValue(),
                parameters.getOrDefault(Param.MIP.Limits.Nodes, Long.MAX_VALUE).longValue(),
                parameters.getOrDefault(Param.Threads, 1).intValue(),
                parameters.getOrDefault(Param.RandomSeed, 0).longValue(),
                () -> current.aborted,
                parameters.getOrDefault(Param.MIP.Limits.CutPasses, 0).longValue() < 0
                        ? SolveLimits.Cuts.NONE
                        : SolveLimits.Cuts.USUAL);
    }

    private void set(Object parameter, Number value, boolean tooSmall, boolean tooBig) throws IloException {
        if (tooSmall || tooBig) {
            throw tooSmall
                    ? new Exception(1014, "Parameter value too small.")
                    : new Exception(1015, "Parameter value too big.");
        }
        parameters.put(parameter, value);
    }

    private Solution found() throws IloException {
        if (solution == null || !solution.found()) {
            throw new Exception(1217, "No solution exists.");
        }
        return solution;
    }

    private void requireMip() throws IloException {
        if (!isMIP()) {
            throw new Exception(3003, "Not a mixed-integer problem.");
        }
    }

    private static void log(OutputStream stream, String line) {
        if (stream != null) {
            new PrintStream(stream, true).println(line);
        }
    }
}
