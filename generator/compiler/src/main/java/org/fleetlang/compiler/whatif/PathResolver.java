package org.fleetlang.compiler.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.PropertyPath;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Finds the declarations that a path starts from. */
final class PathResolver {
    private static final List<Kind> SINGLES = List.of(Kind.PROBLEM, Kind.COSTS, Kind.SOLVER);
    private static final List<Kind> SEVERAL = Arrays.stream(Kind.values())
            .filter(kind ->
                    kind == Kind.ROAD || (kind.namespace() != null && kind != Kind.SCENARIO && kind != Kind.STUDY))
            .toList();

    private final FleetModel model;
    private final List<Use> uses;
    private final Report report;
    private final Map<String, Declaration> roads = new HashMap<>();

    PathResolver(FleetModel model, List<Use> uses, Report report) {
        this.model = model;
        this.uses = uses;
        this.report = report;
        model.all(Kind.ROAD).forEach(road -> roads.putIfAbsent(road.name().replace("\"", ""), road));
    }

    /** Null after an error. */
    @Nullable
    Target resolve(PropertyPath path) {
        List<Word> words = path.segments();
        Word first = words.get(0);
        Kind kind = Kind.named(first.name());
        Declaration qualified =
                kind != null && words.size() > 1 ? find(kind, words.get(1).name()) : null;
        if (qualified != null && (words.size() > 2 || find(kind, first.name()) == null)) {
            return named(qualified, words.subList(1, words.size()));
        }
        List<Word> keys = words.subList(1, words.size());
        if (kind != null && SINGLES.contains(kind)) {
            Declaration only = model.first(kind);
            return new Target(
                    kind,
                    List.of(only == null ? new Declaration(kind, "", first.span(), Group.of(first.span())) : only),
                    keys,
                    null);
        }
        List<Declaration> candidates = SEVERAL.stream()
                .map(each -> find(each, first.name()))
                .filter(Objects::nonNull)
                .toList();
        return candidates.isEmpty() ? everyOne(first, keys) : choose(candidates, path);
    }

    private @Nullable Target everyOne(Word plural, List<Word> keys) {
        Kind kind = SEVERAL.stream()
                .filter(each -> each.plural().equals(plural.name()))
                .findFirst()
                .orElse(null);
        if (kind != null && !model.all(kind).isEmpty()) {
            return target(kind, model.all(kind), keys, plural);
        }
        if (SEVERAL.stream().allMatch(model::knowsAll)) {
            List<String> known =
                    new ArrayList<>(SINGLES.stream().map(Kind::keyword).toList());
            SEVERAL.stream().filter(each -> !model.all(each).isEmpty()).forEach(each -> known.add(each.plural()));
            SEVERAL.forEach(
                    each -> model.all(each).stream().limit(5000).forEach(it -> known.add(Names.written(it.name()))));
            report.unknown(
                    plural.span(),
                    Code.UNKNOWN_NAME,
                    "the model has nothing named " + plural.text(),
                    plural.name(),
                    known,
                    "a path starts with a name, with problem, costs or solver, or with a plural such as stations");
        }
        return null;
    }

    /** Of several things with one name, the one that has the property. */
    private @Nullable Target choose(List<Declaration> candidates, PropertyPath path) {
        String key = path.segments().size() > 1 ? path.segments().get(1).name() : "";
        List<Declaration> fitting = candidates.stream()
                .filter(it -> Schema.of(it.kind()).body().member(key) != null)
                .toList();
        if (fitting.size() > 1) {
            report.error(
                    path.span(),
                    Code.CONFLICT,
                    path.text() + " is ambiguous; write "
                            + Spelling.oneOf(fitting.stream()
                                    .map(it -> it.kind().keyword() + "." + path.text())
                                    .toList()));
            return null;
        }
        return named(fitting.isEmpty() ? candidates.get(0) : fitting.get(0), path.segments());
    }

    private Target named(Declaration owner, List<Word> words) {
        Namespace namespace = owner.kind().namespace();
        if (namespace != null) {
            uses.add(new Use(namespace, words.get(0)));
        }
        return target(owner.kind(), List.of(owner), words.subList(1, words.size()), words.get(0));
    }

    /** Spells out the short forms: a curve by its name, a stop by its place, a charger by its name. */
    private Target target(Kind kind, List<Declaration> owners, List<Word> keys, Word start) {
        Type body = Schema.of(kind).body();
        if (keys.isEmpty() && (kind == Kind.TARIFF || kind == Kind.TRAFFIC)) {
            return new Target(
                    kind,
                    owners,
                    List.of(new Word(start.span(), body.members().get(0).key())),
                    null);
        }
        if (keys.isEmpty() || body.member(keys.get(0).name()) != null) {
            return new Target(kind, owners, keys, null);
        }
        Word part = keys.get(0);
        if (kind == Kind.ROUTE && keys.size() == 1) {
            uses.add(new Use(Namespace.PLACE, part));
            return new Target(
                    kind, owners, List.of(new Word(part.span(), "stop"), new Word(part.span(), "at")), part.name());
        }
        if (kind == Kind.STATION && keys.size() > 1) {
            return new Target(
                    kind,
                    owners,
                    Stream.concat(
                                    Stream.of(new Word(part.span(), "charger")),
                                    keys.stream().skip(1))
                            .toList(),
                    part.name());
        }
        return new Target(kind, owners, keys, null);
    }

    private @Nullable Declaration find(@Nullable Kind kind, String name) {
        if (kind == null || !SEVERAL.contains(kind)) {
            return null;
        }
        Namespace namespace = kind.namespace();
        Declaration found = namespace == null ? roads.get(name) : model.find(namespace, name);
        return found != null && found.kind() == kind ? found : null;
    }
}
