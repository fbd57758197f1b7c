package org.fleetlang.language.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Fix;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Severity;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.ProblemKind;

/** Each name is declared once, and what is declared is used. */
public final class NameRules {
    private NameRules() {}

    static void check(FleetModel model, Report report) {
        for (Declaration declaration : model.declarations()) {
            Kind kind = declaration.kind();
            Namespace namespace = kind.namespace();
            boolean single = kind == Kind.PROBLEM || kind == Kind.COSTS || kind == Kind.SOLVER;
            Declaration first =
                    namespace != null ? model.find(namespace, declaration.name()) : single ? model.first(kind) : null;
            if (first != null && !first.span().equals(declaration.span())) {
                String other = first.span().seenFrom(declaration.span());
                report.error(
                        declaration.span(),
                        Code.DUPLICATE,
                        single
                                ? kind.keyword() + " is declared twice, first in " + other + "; merge the two"
                                : declaration.label() + " has the name of the "
                                        + first.kind().keyword() + " in " + other + "; rename or remove one");
            } else if (namespace != null
                    && (declaration.name().isBlank()
                            || declaration.name().chars().anyMatch(Character::isISOControl))) {
                report.error(
                        declaration.span(),
                        Code.WRONG_VALUE,
                        "the name of a " + kind.keyword()
                                + " may not be empty or hold a line break, a tab or another control character; rename it");
            }
        }
    }

    /** Reports a name that is not declared. */
    public static void unknown(String subject, Namespace namespace, Word word, FleetModel model, Report report) {
        if (report.isFull()) {
            return;
        }
        String kind = namespace.word();
        List<Fix> fixes = new ArrayList<>();
        String nearest = report.nearest(word.name(), model.names(namespace));
        String advice = namespace == Namespace.JOB
                ? "name a load, an order or a booking"
                : "declare it as " + kind + " " + word.text();
        if (nearest != null) {
            advice = "did you mean " + Names.written(nearest) + "?";
            fixes.add(Fix.replace(
                    word.span(), word.span().source() instanceof TextSource ? Names.written(nearest) : nearest));
        }
        if (namespace == Namespace.PLACE) {
            String text = model.root().text();
            String line = "place " + Names.written(word.name());
            fixes.add(new Fix(
                    "Declare " + line,
                    model.root().locate(text.length(), text.length()),
                    (text.endsWith("\n") ? "" : "\n") + line + "\n"));
        }
        report.add(
                word.span(),
                Severity.ERROR,
                Code.UNKNOWN_NAME,
                subject + " names the unknown " + kind + " " + word.text() + "; " + advice,
                fixes);
    }

    /** Warns of unused declarations in the model's own file. Imports and tables may well serve other models too. */
    public static void unused(FleetModel model, List<Use> uses, Report report) {
        Map<Namespace, Set<String>> used = new EnumMap<>(Namespace.class);
        uses.forEach(use -> used.computeIfAbsent(use.namespace(), key -> new HashSet<>())
                .add(use.word().name()));
        List<Kind> kinds = new ArrayList<>(List.of(Kind.VEHICLE, Kind.ROUTE, Kind.TARIFF, Kind.TRAFFIC));
        boolean onRoads = model.problemKind() == ProblemKind.CORRIDOR
                || !model.all(Kind.ROAD).isEmpty();
        if (onRoads) {
            kinds.add(Kind.STATION);
        }
        // Off roads, a bare place may be there to rest at.
        if (onRoads
                || model.all(Kind.FLEET).stream()
                        .noneMatch(fleet -> fleet.body().has("rest"))) {
            kinds.add(Kind.PLACE);
        }
        for (Kind kind : kinds) {
            Set<String> names = used.getOrDefault(kind.namespace(), Set.of());
            for (Declaration declaration : model.all(kind)) {
                if (declaration.span().source().equals(model.root()) && !names.contains(declaration.name())) {
                    report.warning(
                            declaration.span(),
                            Code.UNUSED,
                            declaration.label() + " is never used; " + advice(kind, model),
                            new Fix(
                                    "Remove " + declaration.label(),
                                    declaration.body().span().location(),
                                    ""));
                }
            }
        }
    }

    private static String advice(Kind kind, FleetModel model) {
        return switch (kind) {
            case VEHICLE -> "name it in a fleet's vehicles, or remove it";
            case TARIFF -> "name it as a station's price, or remove it";
            case TRAFFIC -> "name it as the traffic of the problem or a road, or remove it";
            case ROUTE -> "name it after along, or remove it";
            default ->
                model.problemKind() == ProblemKind.CORRIDOR
                        ? "put it on the route, or remove it"
                        : model.all(Kind.ROAD).isEmpty() ? "remove it" : "no road reaches it, so add one or remove it";
        };
    }
}
