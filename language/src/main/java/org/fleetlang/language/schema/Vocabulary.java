package org.fleetlang.language.schema;

import static org.fleetlang.model.ProblemKind.BOOKINGS;
import static org.fleetlang.model.ProblemKind.DELIVERY;
import static org.fleetlang.model.ProblemKind.DRAYAGE;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fleetlang.language.schema.Type.Choice;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Profile;
import org.fleetlang.language.schema.Type.Range;
import org.fleetlang.language.schema.Type.Reference;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.ProblemKind;

/** The types and short forms in which the declarations are described. */
final class Vocabulary {
    static final Measure NUMBER = Measure.of(Dimension.NUMBER);
    /** A count whose limit is on the sum over the model. */
    static final Measure TOTALLED = Measure.count(1e15);

    static final Measure TIME = Measure.of(Dimension.TIME);
    static final Measure DURATION = Measure.of(Dimension.DURATION);
    static final Measure SERVICE = DURATION.usually(0, 86_400, "at most 24 h");
    static final Measure SHARE = Measure.of(Dimension.SHARE);
    static final Measure DISTANCE = Measure.of(Dimension.DISTANCE);
    static final Measure MONEY = Measure.of(Dimension.MONEY);
    static final Measure HOURLY = Measure.of(Dimension.MONEY_PER_TIME);
    static final Measure PRICE = Measure.of(Dimension.MONEY_PER_ENERGY);
    static final Measure SPEED = Measure.of(Dimension.SPEED).positive().usually(1, 200, "1 to 200 km/h");
    static final Measure CONSUMPTION =
            Measure.of(Dimension.CONSUMPTION).positive().usually(0.02, 20, "0.02 to 20 kWh/km");
    static final Type POWER =
            new Profile(Measure.of(Dimension.POWER).positive().usually(1, 10_000, "1 kW to 10 MW"), Dimension.SHARE);
    static final Type WINDOW = new Range(TIME, false);
    static final Type PLACE = new Reference(Namespace.PLACE);
    static final Type TRAFFIC = new Reference(Namespace.TRAFFIC);
    static final Type YES_OR_NO = choice("yes", "no");
    static final Set<ProblemKind> OFF_CORRIDOR = Collections.unmodifiableSet(EnumSet.of(DRAYAGE, DELIVERY, BOOKINGS));

    private Vocabulary() {}

    static Form form(Kind kind, String syntax, String meaning, Property... properties) {
        return form(kind, syntax, meaning, Property.ALL_PROBLEMS, properties);
    }

    static Form form(Kind kind, String syntax, String meaning, Set<ProblemKind> problems, Property... properties) {
        return new Form(
                kind, syntax, meaning, problems, new Nested("{ ... }", List.of(properties), kind == Kind.SOLVER));
    }

    static Nested block(Property... members) {
        return new Nested("{ ... }", List.of(members), false);
    }

    static Nested inline(String syntax, Property... members) {
        return new Nested(syntax, Arrays.stream(members).map(Property::inlined).toList(), false);
    }

    static Choice choice(String... words) {
        return new Choice(List.of(words));
    }
}
