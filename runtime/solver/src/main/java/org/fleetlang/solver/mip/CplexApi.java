package org.fleetlang.solver.mip;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.management.JMException;

/** The parts of CPLEX's Java API that we call. All are looked up at once, so that a mismatch gives one error before any work. */
final class CplexApi {

    /** A method, with its owner and parameter types by their short names. */
    enum Call {
        ADD_MATRIX("IloCplex", "addLPMatrix"),
        ADD_OBJECTIVE("IloCplex", "addMinimize"),
        COLUMNS("IloCplex", "columnArray", "IloLPMatrix", "int"),
        VARIABLES("IloCplex", "numVarArray", "IloColumnArray", "double[]", "double[]", "IloNumVarType[]"),
        SET_COST("IloCplex", "setLinearCoef", "IloObjective", "IloNumVar", "double"),
        ADD_START("IloCplex", "addMIPStart", "IloNumVar[]", "double[]"),
        IS_MIP("IloCplex", "isMIP"),
        USE("IloCplex", "use", "IloCplex$Aborter"),
        SET_OUT("IloCplex", "setOut", "OutputStream"),
        SET_WARNING("IloCplex", "setWarning", "OutputStream"),
        SOLVE("IloCplex", "solve"),
        STATUS("IloCplex", "getStatus"),
        OBJECTIVE("IloCplex", "getObjValue"),
        BOUND("IloCplex", "getBestObjValue"),
        VALUES("IloCplex", "getValues", "IloLPMatrix"),
        DUALS("IloCplex", "getDuals", "IloLPMatrix"),
        END("IloCplex", "end"),
        ABORT("IloCplex$Aborter", "abort"),
        ERROR_NUMBER("IloCplexModeler$Exception", "getStatus"),
        ADD_ROWS("IloLPMatrix", "addRows", "double[]", "double[]", "int[][]", "double[][]"),
        SET_ENTRIES("IloLPMatrix", "setNZs", "int[]", "int[]", "double[]"),
        ROW("IloLPMatrix", "getRange", "int"),
        SET_ROW_BOUNDS("IloRange", "setBounds", "double", "double"),
        SET_LOWER("IloNumVar", "setLB", "double"),
        SET_UPPER("IloNumVar", "setUB", "double");

        private final String owner;
        private final String method;
        private final String parameters;

        Call(String owner, String method, String... parameters) {
            this.owner = owner;
            this.method = method;
            this.parameters = String.join(" ", parameters);
        }
    }

    /** A parameter, by its path below {@code IloCplex.Param}. */
    enum Parameter {
        SECONDS("", "TimeLimit"),
        THREADS("", "Threads"),
        SEED("", "RandomSeed"),
        ALGORITHM("", "RootAlgorithm"),
        GAP("$MIP$Tolerances", "MIPGap"),
        NODES("$MIP$Limits", "Nodes"),
        CUT_PASSES("$MIP$Limits", "CutPasses"),
        PROBING("$MIP$Strategy", "Probe"),
        EMPHASIS("$Emphasis", "MIP");

        private final String group;
        private final String field;

        Parameter(String group, String field) {
            this.group = group;
            this.field = field;
        }
    }

    private record Setter(Object key, Method method) {}

    private interface Reflective<T> {
        T run() throws ReflectiveOperationException;
    }

    private final CplexInstallation installation;
    private final ClassLoader loader;
    private final Map<Call, Method> methods = new EnumMap<>(Call.class);
    private final Map<Parameter, Setter> setters = new EnumMap<>(Parameter.class);
    private final Map<Object, Status> statuses = new HashMap<>();
    private final Constructor<?> cplex;
    private final Constructor<?> aborter;
    private final Object continuous;
    private final Object integer;
    private final Class<?> variableClass;
    private final Class<?> typeClass;

    private CplexApi(CplexInstallation installation, ClassLoader loader) throws ReflectiveOperationException {
        this.installation = installation;
        this.loader = loader;
        cplex = type("IloCplex").getConstructor();
        aborter = type("IloCplex$Aborter").getConstructor();
        variableClass = type("IloNumVar");
        typeClass = type("IloNumVarType");
        continuous = constant("IloNumVarType", "Float");
        integer = constant("IloNumVarType", "Int");
        for (Call call : Call.values()) {
            List<Class<?>> parameters = new ArrayList<>();
            for (String name : call.parameters.split(" ", -1)) {
                if (!name.isEmpty()) {
                    parameters.add(type(name));
                }
            }
            methods.put(call, type(call.owner).getMethod(call.method, parameters.toArray(Class<?>[]::new)));
        }
        for (Parameter parameter : Parameter.values()) {
            setters.put(parameter, setter(parameter));
        }
        statuses.put(constant("IloCplex$Status", "Optimal"), Status.OPTIMAL);
        statuses.put(constant("IloCplex$Status", "Feasible"), Status.FEASIBLE);
        statuses.put(constant("IloCplex$Status", "Infeasible"), Status.INFEASIBLE);
        statuses.put(constant("IloCplex$Status", "InfeasibleOrUnbounded"), Status.INFEASIBLE);
        statuses.put(constant("IloCplex$Status", "Unbounded"), Status.UNBOUNDED);
    }

    static CplexApi of(CplexInstallation installation) {
        try {
            return new CplexApi(installation, installation.loader());
        } catch (ReflectiveOperationException e) {
            throw new CplexRefusal(
                    installation + " lacks " + e.getMessage() + "; version 12.8 or later is needed.", 0, e);
        } catch (IOException | JMException | LinkageError e) {
            throw unloadable(installation, e);
        }
    }

    Object newCplex() {
        return reflect(cplex::newInstance);
    }

    Object newAborter() {
        return reflect(aborter::newInstance);
    }

    /** For a method without a result. */
    void run(Call call, Object target, Object... arguments) {
        reflect(() -> Optional.ofNullable(method(call).invoke(target, arguments)));
    }

    Object get(Call call, Object target, Object... arguments) {
        return reflect(() -> Objects.requireNonNull(method(call).invoke(target, arguments)));
    }

    /** The overload, and so the type of the value, follows from the type of the parameter. */
    void set(Object target, Parameter parameter, Number value) {
        Setter setter = Objects.requireNonNull(setters.get(parameter));
        Class<?> type = setter.method().getParameterTypes()[1];
        Object typed = type == int.class
                ? (Object) value.intValue()
                : type == long.class ? (Object) value.longValue() : (Object) value.doubleValue();
        reflect(() -> Optional.ofNullable(setter.method().invoke(target, setter.key(), typed)));
    }

    Status status(Object target) {
        return statuses.getOrDefault(get(Call.STATUS, target), Status.NOTHING_FOUND);
    }

    Object[] variableArray(List<Object> variables) {
        return variables.toArray((Object[]) Array.newInstance(variableClass, 0));
    }

    Object[] typeArray(List<Boolean> integers) {
        return integers.stream().map(whole -> whole ? integer : continuous).toArray(size ->
                (Object[]) Array.newInstance(typeClass, size));
    }

    private Method method(Call call) {
        return Objects.requireNonNull(methods.get(call));
    }

    private <T> T reflect(Reflective<T> action) {
        try {
            return action.run();
        } catch (InvocationTargetException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof LinkageError) {
                throw unloadable(installation, cause);
            }
            boolean numbered = method(Call.ERROR_NUMBER).getDeclaringClass().isInstance(cause);
            throw new CplexRefusal(
                    "CPLEX failed: " + sentence(cause), numbered ? (int) get(Call.ERROR_NUMBER, cause) : 0, cause);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw unloadable(installation, e);
        }
    }

    private static CplexRefusal unloadable(CplexInstallation installation, Throwable cause) {
        return new CplexRefusal(
                installation + " could not be loaded on " + Platform.name() + ": " + sentence(cause), 0, cause);
    }

    private static String sentence(Throwable cause) {
        String text = Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .strip()
                .replaceAll("\\s+", " ");
        return text.endsWith(".") ? text : text + ".";
    }

    private Setter setter(Parameter parameter) throws ReflectiveOperationException {
        Field field = type("IloCplex$Param" + parameter.group).getField(parameter.field);
        Class<?> value = switch (field.getType().getSimpleName()) {
            case "IntParam" -> int.class;
            case "LongParam" -> long.class;
            default -> double.class;
        };
        return new Setter(field.get(null), type("IloCplex").getMethod("setParam", field.getType(), value));
    }

    private Object constant(String owner, String name) throws ReflectiveOperationException {
        return type(owner).getField(name).get(null);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        if (name.endsWith("[]")) {
            return type(name.substring(0, name.length() - 2)).arrayType();
        }
        return switch (name) {
            case "int" -> int.class;
            case "double" -> double.class;
            case "OutputStream" -> OutputStream.class;
            default ->
                Class.forName((name.startsWith("IloCplex") ? "ilog.cplex." : "ilog.concert.") + name, false, loader);
        };
    }
}
