package org.fleetlang.language.matrix;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.TravelMatrix;
import org.jspecify.annotations.Nullable;

/** Reads each {@code travel from}, and joins the distances and the times, which may come from two files. */
public final class MatrixReader {
    public static final int MOST_PLACES = 3000;

    private MatrixReader() {}

    /** Null where the model has none, and after an error. */
    public static @Nullable TravelMatrix read(FleetModel model, Inputs inputs, Report report) {
        Declaration first = model.first(Kind.TRAVEL);
        if (first == null || model.problemKind() == ProblemKind.CORRIDOR || !model.knowsAll(Namespace.PLACE)) {
            return null;
        }
        Places places = new Places(model);
        if (places.size() > MOST_PLACES) {
            report.error(
                    first.span(),
                    Code.LIMIT,
                    "the model has " + places.size() + " places, past the limit of " + MOST_PLACES
                            + " places in a travel matrix; use roads, or fewer places");
            return null;
        }
        int errors = report.errors();
        Map<Dimension, Layer> layers = new EnumMap<>(Dimension.class);
        for (Declaration travel : model.all(Kind.TRAVEL)) {
            for (Layer layer : layers(travel, places, inputs, report)) {
                if (layers.putIfAbsent(layer.dimension(), layer) != null) {
                    report.error(
                            travel.span(),
                            Code.DUPLICATE,
                            travel.name() + " gives " + layer.dimension().words()
                                    + " for each pair a second time; keep one file for it");
                }
            }
        }
        return report.errors() > errors ? null : join(first, places, layers, report);
    }

    private static List<Layer> layers(Declaration travel, Places places, Inputs inputs, Report report) {
        if (!travel.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return MatrixTable.read(travel, places, inputs, report);
        }
        travel.body()
                .entries()
                .forEach(option -> report.error(
                        option.span(),
                        Code.UNSUPPORTED,
                        option.key() + " has no meaning for an OSRM reply; remove it"));
        Path file = inputs.resolve(travel.name(), travel.span());
        DecodedText text = file == null ? null : inputs.text(file, travel.span());
        OsrmReply reply =
                file == null || text == null ? null : OsrmReply.parse(new TextSource(file, text.text()), report);
        return reply == null ? List.of() : new OsrmMatrix(travel, places, report).layers(reply);
    }

    private static @Nullable TravelMatrix join(
            Declaration first, Places places, Map<Dimension, Layer> layers, Report report) {
        Layer km = layers.get(Dimension.DISTANCE);
        Layer seconds = layers.get(Dimension.DURATION);
        if (km == null) {
            report.error(
                    first.span(),
                    Code.MISSING,
                    first.name()
                            + " gives no distances, which energy depends on; ask OSRM with annotations=distance,duration, or add a second travel from");
            return null;
        }
        for (int from = 0; seconds != null && from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                if (Double.isInfinite(km.values()[from][to]) != Double.isInfinite(seconds.values()[from][to])) {
                    report.error(
                            first.span(),
                            Code.CONFLICT,
                            "the way from " + places.all().get(from).label() + " to "
                                    + places.all().get(to).label()
                                    + " has only one of a distance and a time; give both, or neither if there is no way");
                    return null;
                }
            }
        }
        return new TravelMatrix(
                places.all().stream().map(Declaration::name).toList(),
                km.values(),
                seconds == null ? null : seconds.values());
    }
}
