package org.fleetlang.compiler.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.schema.Type.Either;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Range;
import org.fleetlang.language.schema.Type.Reference;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.PropertyPath;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Interval;
import org.fleetlang.language.tree.Value.Invalid;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.language.validation.PropertyCheck;
import org.jspecify.annotations.Nullable;

/** One checked assignment, ready to be made in the body of each declaration that its path names. */
final class Edit {
    private static final List<String> ENDS = List.of("low", "high");
    private static final Property CHARGER =
            Objects.requireNonNull(Schema.of(Kind.STATION).body().member("charger"));

    private final Target target;
    private final PropertyPath path;
    private final PropertyCheck check;
    private final List<Property> chain = new ArrayList<>();
    private Value value;
    /** The end of a range that is set, if only one is. */
    private String end = "";

    private Edit(Target target, Assignment assignment, PropertyCheck check) {
        this.target = target;
        this.check = check;
        path = assignment.path();
        value = assignment.value();
    }

    /** Null after an error. */
    static @Nullable Edit of(Target target, Assignment assignment, PropertyCheck check, Report report) {
        Edit edit = new Edit(target, assignment, check);
        Type type = edit.follow(report);
        if (type == null) {
            return null;
        }
        edit.value = check.value(edit.path.text(), type, assignment.value());
        return edit.value instanceof Invalid ? null : edit;
    }

    /** The changed body, or null if it has nothing that the path names. */
    @Nullable
    Group applyTo(Group body) {
        String key = chain.get(0).key();
        boolean inChargers = body.has("charger") && CHARGER.type().member(key) != null;
        return set(
                body,
                inChargers ? Stream.concat(Stream.of(CHARGER), chain.stream()).toList() : chain);
    }

    /** Walks the keys through the schema, to the type that the value must have. */
    private @Nullable Type follow(Report report) {
        Type type = Schema.of(target.kind()).body();
        for (Word key : target.keys()) {
            if (type instanceof Range range && ENDS.contains(key.name())) {
                end = key.name();
                type = range.measure();
                continue;
            }
            Property property = type.member(key.name());
            if (property == null && type instanceof Nested nested && nested.open()) {
                property = Property.parameter(key.name());
            }
            if (property == null) {
                List<String> known = type instanceof Range
                        ? ENDS
                        : type.members().stream().map(Property::key).toList();
                String owner = chain.isEmpty()
                        ? target.kind().keyword()
                        : chain.get(chain.size() - 1).key();
                report.unknown(
                        key.span(),
                        Code.UNKNOWN_PROPERTY,
                        path.text() + ": " + owner + " has no property " + key.text(),
                        key.name(),
                        known,
                        known.isEmpty() ? "end the path before it" : "it has " + Spelling.oneOf(known));
                return null;
            }
            if (!check.isHonoured(path.text(), property.problems(), key.span())) {
                return null;
            }
            chain.add(property);
            type = property.type();
        }
        return lastStep(type, report);
    }

    /** A phrase such as "vehicles 20 Tractor" takes a number as its count and a name as its type. */
    private @Nullable Type lastStep(Type type, Report report) {
        if (chain.isEmpty()
                || (isPhrase(type) && value instanceof Group)
                || chain.get(chain.size() - 1).key().equals("name")) {
            report.error(
                    path.span(),
                    Code.MISSING,
                    path.text() + " names no single value; end the path with a property, as in Tractor.battery");
            return null;
        }
        if (!isPhrase(type)) {
            return type;
        }
        Class<?> wanted =
                value instanceof Word ? Reference.class : value instanceof Interval ? Range.class : Measure.class;
        Property member = type.members().stream()
                .filter(each -> wanted.isInstance(each.type()))
                .findFirst()
                .orElse(null);
        if (member != null) {
            chain.add(member);
        }
        return member == null ? type : member.type();
    }

    private @Nullable Group set(Group group, List<Property> rest) {
        Property property = rest.get(0);
        Value old = group.get(property.key());
        if (rest.size() == 1) {
            // The two kinds of rest do not turn into one another.
            boolean otherKindOfRest = group.has("length")
                    && property.inline()
                    && old == null
                    && chain.get(0).repeats();
            return otherKindOfRest
                    ? null
                    : group.with(new Entry(property.key(), path.span(), end.isEmpty() ? value : range(property, old)));
        }
        List<Property> inner = rest.subList(1, rest.size());
        if (property.repeats()) {
            return setInEach(group, property.key(), inner);
        }
        Group nested = old instanceof Group existing ? existing : startGroup(property, old);
        Group changed = nested == null ? null : set(nested, inner);
        return changed == null ? null : group.with(new Entry(property.key(), path.span(), changed));
    }

    private @Nullable Group setInEach(Group group, String key, List<Property> inner) {
        List<Entry> entries = new ArrayList<>();
        boolean found = false;
        for (Entry entry : group.entries()) {
            Group changed = entry.key().equals(key) && entry.value() instanceof Group each && isMeant(each)
                    ? set(each, inner)
                    : null;
            found |= changed != null;
            entries.add(changed == null ? entry : entry.with(changed));
        }
        return found ? group.withEntries(entries) : null;
    }

    private boolean isMeant(Group chargerOrStop) {
        return target.part() == null
                || target.part().equals(chargerOrStop.name("name", chargerOrStop.name("place", "")));
    }

    /** A block that the model leaves out starts empty; one consumption stands for both empty and loaded. */
    private @Nullable Group startGroup(Property property, @Nullable Value old) {
        if (property.type() instanceof Either && old != null) {
            return new Group(
                    old.span(),
                    property.type().members().stream()
                            .map(member -> Entry.of(member.key(), old))
                            .toList(),
                    false);
        }
        return isPhrase(property.type()) ? null : Group.of(path.span());
    }

    private Value range(Property property, @Nullable Value old) {
        Amount given = (Amount) value;
        Amount zero = new Amount(given.span(), "0", given.symbol(), given.unit(), 0);
        Amount low = old instanceof Interval range ? range.low() : old instanceof Amount start ? start : zero;
        Amount high = old instanceof Interval range ? range.high() : null;
        return check.value(
                path.text(),
                property.type(),
                end.equals("low") ? new Interval(given.span(), given, high) : new Interval(given.span(), low, given));
    }

    private static boolean isPhrase(Type type) {
        return type instanceof Nested && type.members().stream().anyMatch(Property::inline);
    }
}
