package org.fleetlang.ide.server.assist;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.tree.FleetModel;

/** What a half-typed path such as {@code Tractor.} leads to. */
final class PathTypes {
    static final List<Kind> SINGLES = List.of(Kind.PROBLEM, Kind.COSTS, Kind.SOLVER);
    static final List<Kind> OWNERS = List.of(
            Kind.VEHICLE,
            Kind.FLEET,
            Kind.STATION,
            Kind.PLACE,
            Kind.ROAD,
            Kind.TARIFF,
            Kind.TRAFFIC,
            Kind.LOAD,
            Kind.ORDER,
            Kind.BOOKING);

    private PathTypes() {}

    static Optional<Type> of(FleetModel model, List<String> path) {
        Optional<Type> type =
                owner(model, path.get(0)).map(kind -> Schema.of(kind).body());
        for (String key : path.subList(1, path.size())) {
            type = type.map(outer -> Optional.ofNullable(outer.member(key)).orElse(outer.member("charger")))
                    .map(Property::type);
        }
        return type;
    }

    private static Optional<Kind> owner(FleetModel model, String word) {
        return Streams.concat(
                        SINGLES.stream().filter(kind -> kind.keyword().equals(word)),
                        OWNERS.stream()
                                .filter(kind -> model.all(kind).stream()
                                        .anyMatch(it -> it.name().equals(word))),
                        OWNERS.stream().filter(kind -> kind.plural().equals(word)))
                .findFirst();
    }
}
