package org.fleetlang.solver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.bookings.BookingsMethods;
import org.fleetlang.solver.corridor.CorridorMethods;
import org.fleetlang.solver.delivery.DeliveryMethods;
import org.fleetlang.solver.drayage.DrayageMethods;
import org.jspecify.annotations.Nullable;

/** All methods. Validation, completion, help and the manual take them from here. */
public final class Methods {
    private Methods() {}

    /** The methods for a kind of problem, the default first. */
    public static List<MethodSpec> of(ProblemKind kind) {
        return switch (kind) {
            case DRAYAGE -> DrayageMethods.ALL;
            case CORRIDOR -> CorridorMethods.ALL;
            case DELIVERY -> DeliveryMethods.ALL;
            case BOOKINGS -> BookingsMethods.ALL;
        };
    }

    /**
     * The method of that name, or the default for null.
     *
     * @throws Refusal if this kind of problem has no such method
     */
    public static MethodSpec named(ProblemKind kind, @Nullable String name) {
        List<MethodSpec> methods = of(kind);
        return methods.stream()
                .filter(method -> name == null || method.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("a " + kind.keyword() + " problem has no method " + name + "; choose one of "
                                + methods.stream().map(MethodSpec::name).collect(Collectors.joining(", "))));
    }

    /**
     * The settings with the method named and all its parameters filled in.
     *
     * @throws Refusal for an unknown method or parameter, or a value out of range
     */
    public static SolverSettings complete(ProblemKind kind, SolverSettings settings) {

        MethodSpec method = named(kind, settings.method());
        Map<String, Double> values = new TreeMap<>();
        for (MethodSpec.Parameter parameter : method.parameters()) {
            double value = settings.parameters().getOrDefault(parameter.name(), parameter.standard());
            if (!(value >= parameter.min() && value <= parameter.max())
                    || (parameter.whole() && value != Math.rint(value))) {
                throw new Refusal(parameter.name() + " is " + value + ", but method " + method.name() + " takes a "
                        + (parameter.whole() ? "whole " : "") + "number from " + Words.number(parameter.min(), 9)
                        + " to " + Words.number(parameter.max(), 9));
            }
            values.put(parameter.name(), value);
        }
        for (String name : settings.parameters().keySet()) {
            if (!values.containsKey(name)) {
                throw new Refusal("method " + method.name() + " has no parameter " + name
                        + (values.isEmpty() ? "" : "; it has " + String.join(", ", values.keySet())));
            }
        }
        return settings.withMethod(method.name()).withParameters(values);
    }
}
