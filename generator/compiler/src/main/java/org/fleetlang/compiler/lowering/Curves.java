package org.fleetlang.compiler.lowering;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Steps;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.Curve;
import org.jspecify.annotations.Nullable;

/** Turns quantities, curves and the names of tariffs and traffic into curves. */
final class Curves {
    private final FleetModel model;
    private final Map<Span, Curve> named = new HashMap<>();

    Curves(FleetModel model) {
        this.model = model;
    }

    static Curve of(@Nullable Value value, double fallback) {
        if (value instanceof Steps curve) {
            return new Curve(curve.steps().stream()
                    .map(step ->
                            new Curve.Step(step.start().value(), step.value().value()))
                    .toList());
        }
        return Curve.constant(value instanceof Amount amount ? amount.value() : fallback);
    }

    Curve price(Group charger) {
        Word tariff = charger.word("price");
        return tariff == null ? of(charger.get("price"), 0) : named(Namespace.TARIFF, tariff, "price");
    }

    @Nullable
    Curve traffic(Group owner) {
        Word traffic = owner.word("traffic");
        return traffic == null ? null : named(Namespace.TRAFFIC, traffic, "speed");
    }

    private Curve named(Namespace namespace, Word name, String key) {
        Declaration declaration = Objects.requireNonNull(model.find(namespace, name.name()));
        return named.computeIfAbsent(
                declaration.span(), span -> of(declaration.body().get(key), 0));
    }
}
