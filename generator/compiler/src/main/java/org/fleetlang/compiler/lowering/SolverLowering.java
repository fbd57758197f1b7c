package org.fleetlang.compiler.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;
import org.jspecify.annotations.Nullable;

/** Checks the solver block against the methods that exist, and fills in the method's defaults. */
public final class SolverLowering {
    private static final Type BLOCK = Schema.of(Kind.SOLVER).body();

    private SolverLowering() {}

    public static SolverSettings lower(FleetModel model, Report report) {
        ProblemKind kind = model.problemKind();
        Group block = model.single(Kind.SOLVER);
        MethodSpec method = kind == null ? null : method(kind, block, report);
        Double iterations = block.numberOrNull("iterations");
        Double threads = block.numberOrNull("threads");
        SolverSettings defaults = SolverSettings.DEFAULTS;
        return new SolverSettings(
                method == null ? null : method.name(),
                block.numberOrNull("time"),
                iterations == null ? null : iterations.longValue(),
                block.number("gap", defaults.gap()),
                (long) block.number("seed", (double) defaults.seed()),
                threads == null ? null : threads.intValue(),
                block.name("backend", defaults.backend()),
                method == null ? Map.of() : parameters(method, block, report));
    }

    private static @Nullable MethodSpec method(ProblemKind kind, Group block, Report report) {
        List<MethodSpec> methods = Methods.of(kind);
        Word word = block.word("method");
        if (word == null) {
            return block.lacks("method") && !methods.isEmpty() ? methods.get(0) : null;
        }
        List<String> names = methods.stream().map(MethodSpec::name).toList();
        if (!names.contains(word.name())) {
            report.unknown(
                    word.span(),
                    Code.UNKNOWN_WORD,
                    "solver: a " + kind.keyword() + " problem has no method " + word.text(),
                    word.name(),
                    names,
                    "choose " + Spelling.oneOf(names));
            return null;
        }
        return methods.get(names.indexOf(word.name()));
    }

    private static Map<String, Double> parameters(MethodSpec method, Group block, Report report) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (MethodSpec.Parameter parameter : method.parameters()) {
            Amount given = BLOCK.member(parameter.name()) == null ? block.amount(parameter.name()) : null;
            double value = given == null ? parameter.standard() : given.value();
            if (given != null
                    && (value < parameter.min()
                            || value > parameter.max()
                            || (parameter.whole() && value != Math.rint(value)))) {
                report.error(
                        given.span(),
                        Code.OUT_OF_RANGE,
                        "solver: " + parameter.name() + " is " + given.text() + ", but must be a "
                                + (parameter.whole() ? "whole " : "") + "number from "
                                + Words.number(parameter.min(), 9) + " to " + Words.number(parameter.max(), 9));
            }
            values.put(parameter.name(), value);
        }
        List<String> known = Stream.concat(
                        values.keySet().stream(), BLOCK.members().stream().map(Property::key))
                .toList();
        for (Entry entry : block.entries()) {
            if (!known.contains(entry.key())) {
                report.unknown(
                        entry.span(),
                        Code.UNKNOWN_PROPERTY,
                        "solver: method " + method.name() + " has no parameter " + Spelling.brief(entry.key()),
                        entry.key(),
                        known,
                        "it takes " + Spelling.oneOf(known));
            }
        }
        return values;
    }
}
