package org.fleetlang.language.validation;

import java.util.List;
import java.util.function.BiConsumer;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.FleetModel;

/** Runs the rules of each topic on a model whose properties have passed the {@link PropertyCheck}. */
public final class Validator {
    private static final List<BiConsumer<FleetModel, Report>> TOPICS = List.of(
            NameRules::check,
            ProblemRules::check,
            RequiredRules::check,
            VehicleRules::check,
            FleetRules::check,
            PlaceRules::check,
            TravelRules::check,
            CorridorRules::check,
            JobRules::check,
            CurrencyRules::check,
            LimitRules::check);

    private Validator() {}

    public static void validate(FleetModel model, Report report) {
        TOPICS.forEach(topic -> topic.accept(model, report));
    }
}
