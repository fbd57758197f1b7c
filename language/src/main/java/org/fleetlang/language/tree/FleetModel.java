package org.fleetlang.language.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.units.Unit;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.TravelMatrix;
import org.jspecify.annotations.Nullable;

/** All declarations of a model, with imports and tables read in, and found by name. Immutable. */
public final class FleetModel {
    private final TextSource root;
    private final List<Declaration> declarations;
    private final @Nullable TravelMatrix matrix;
    private final Map<Kind, List<Declaration>> byKind = new EnumMap<>(Kind.class);
    private final Map<Namespace, Map<String, Declaration>> byName = new EnumMap<>(Namespace.class);
    private final Set<Kind> unread;
    private final @Nullable ProblemKind problemKind;

    /** Unread are the kinds of which an error may have hidden some declarations. */
    public FleetModel(
            TextSource root, List<Declaration> declarations, @Nullable TravelMatrix matrix, Set<Kind> unread) {
        this.root = root;
        this.declarations = List.copyOf(declarations);
        this.matrix = matrix;
        this.unread = Set.copyOf(unread);
        for (Declaration declaration : declarations) {
            byKind.computeIfAbsent(declaration.kind(), kind -> new ArrayList<>())
                    .add(declaration);
            Namespace namespace = declaration.kind().namespace();
            if (namespace != null) {
                byName.computeIfAbsent(namespace, key -> new LinkedHashMap<>())
                        .putIfAbsent(declaration.name(), declaration);
            }
        }
        List<Declaration> problems = byKind.getOrDefault(Kind.PROBLEM, List.of());
        problemKind = Arrays.stream(ProblemKind.values())
                .filter(kind -> !problems.isEmpty()
                        && kind.keyword().equals(problems.get(0).name()))
                .findFirst()
                .orElse(null);
    }

    public FleetModel with(List<Declaration> others) {
        return new FleetModel(root, others, matrix, unread);
    }

    public FleetModel with(@Nullable TravelMatrix other) {
        return new FleetModel(root, declarations, other, unread);
    }

    /** The file that was named, as opposed to those it reads. */
    public TextSource root() {
        return root;
    }

    public List<Declaration> declarations() {
        return declarations;
    }

    public @Nullable TravelMatrix matrix() {
        return matrix;
    }

    /** Null where the problem is missing or misspelt. */
    public @Nullable ProblemKind problemKind() {
        return problemKind;
    }

    public List<Declaration> all(Kind kind) {
        return Collections.unmodifiableList(byKind.getOrDefault(kind, List.of()));
    }

    /** The first declaration of each name, in the order written. */
    public Collection<Declaration> all(Namespace namespace) {
        return Collections.unmodifiableCollection(
                byName.getOrDefault(namespace, Map.of()).values());
    }

    public Set<String> names(Namespace namespace) {
        return Collections.unmodifiableSet(
                byName.getOrDefault(namespace, Map.of()).keySet());
    }

    public @Nullable Declaration find(Namespace namespace, String name) {
        return byName.getOrDefault(namespace, Map.of()).get(name);
    }

    public @Nullable Declaration first(Kind kind) {
        return all(kind).isEmpty() ? null : all(kind).get(0);
    }

    /** The properties of the problem, the costs or the solver; none where it is not declared. */
    public Group single(Kind kind) {
        Declaration only = first(kind);
        return only == null ? Group.of(root.span(0, 0)) : only.body();
    }

    /** Whether no error can have hidden a declaration of this kind. */
    public boolean knowsAll(Kind kind) {
        return !unread.contains(kind);
    }

    public boolean knowsAll(Namespace namespace) {
        return unread.stream().noneMatch(kind -> kind.namespace() == namespace);
    }

    /** The currency that most amounts of money are in. */
    public String currency() {
        Map<String, Integer> counts = countUnits(Unit::currency);
        return counts.isEmpty()
                ? "USD"
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** The unit that most distances and speeds are in. */
    public DistanceUnit distanceUnit() {
        Map<String, Integer> counts = countUnits(
                unit -> unit.distance() == null ? "" : unit.distance().name());
        return counts.getOrDefault("MI", 0) > counts.getOrDefault("KM", 0) ? DistanceUnit.MI : DistanceUnit.KM;
    }

    private Map<String, Integer> countUnits(Function<Unit, String> key) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            declaration
                    .body()
                    .forEachAmount(amount ->
                            counts.merge(amount.unit() == null ? "" : key.apply(amount.unit()), 1, Integer::sum));
        }
        counts.remove("");
        return counts;
    }
}
