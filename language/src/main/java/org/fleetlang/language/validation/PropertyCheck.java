package org.fleetlang.language.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.schema.Type.Choice;
import org.fleetlang.language.schema.Type.Either;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Profile;
import org.fleetlang.language.schema.Type.Range;
import org.fleetlang.language.schema.Type.Reference;
import org.fleetlang.language.schema.Type.Text;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Interval;
import org.fleetlang.language.tree.Value.Invalid;
import org.fleetlang.language.tree.Value.Steps;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.Curve;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.text.Words;

/**
 * Holds properties against the {@link Schema}. What comes back has {@link Invalid} in place of each wrong value, so the
 * rules that run later can trust every value they see.
 */
public final class PropertyCheck {
    private final FleetModel model;
    private final Report report;
    private final List<Use> uses;
    private final AmountCheck amounts;
    /** A table's defaults recur in each row, and are checked once. */
    private final IdentityHashMap<Entry, Optional<Entry>> defaults = new IdentityHashMap<>();

    /** Each name that it meets is added to the uses. In a what-if, a count may be 0. */
    public PropertyCheck(FleetModel model, Report report, List<Use> uses, boolean whatIf) {
        this.model = model;
        this.report = report;
        this.uses = uses;
        amounts = new AmountCheck(model, report, whatIf);
    }

    public Declaration check(Declaration declaration) {
        Form form = Schema.of(declaration.kind());
        if (!isHonoured(declaration.label(), form.problems(), declaration.span())) {
            return declaration.with(new Group(declaration.body().span(), List.of(), true));
        }
        return declaration.with(group(declaration.label() + ": ", form.body(), declaration.body()));
    }

    /** Whether the model's problem is one of these; if not, it says so. */
    public boolean isHonoured(String subject, Set<ProblemKind> problems, Span at) {
        ProblemKind kind = model.problemKind();
        if (kind == null || problems.contains(kind)) {
            return true;
        }
        report.error(
                at,
                Code.UNSUPPORTED,
                subject + " has no meaning in a " + kind.keyword() + " problem, only in "
                        + Spelling.oneOf(problems.stream()
                                .sorted()
                                .map(ProblemKind::keyword)
                                .toList()) + "; remove it");
        return false;
    }

    /** The subject is how messages call the value, as in "vehicle Tractor: battery". */
    public Value value(String subject, Type type, Value value) {
        if (value instanceof Invalid) {
            return value;
        }
        if (type instanceof Either either) {
            boolean other = value instanceof Group
                    ? either.other() instanceof Nested
                    : value instanceof Word && either.other() instanceof Reference;
            return value(subject, other ? either.other() : either.quantities(), value);
        }
        if (type instanceof Nested nested && value instanceof Group group) {
            return group(subject + " ", nested, group);
        }
        return accepts(subject, type, value) ? value : new Invalid(value.span());
    }

    private Group group(String owner, Nested type, Group group) {
        Map<String, Entry> firsts = new HashMap<>();
        List<Entry> sound = new ArrayList<>();
        boolean damaged = group.damaged();
        for (Entry entry : group.entries()) {
            Property property = type.member(entry.key());
            Entry first = property != null && property.repeats() ? null : firsts.putIfAbsent(entry.key(), entry);
            if (first != null) {
                report.error(
                        entry.span(),
                        Code.DUPLICATE,
                        owner + entry.key() + " is given twice, first in "
                                + first.span().seenFrom(entry.span()) + "; remove one");
                continue;
            }
            Optional<Entry> checked = entry.span().source().equals(group.span().source())
                    ? entry(owner, type, entry)
                    : defaults.computeIfAbsent(entry, shared -> entry("defaults: ", type, shared));
            checked.ifPresent(sound::add);
            damaged |= checked.isEmpty();
        }
        return new Group(group.span(), sound, damaged);
    }

    private Optional<Entry> entry(String owner, Nested type, Entry entry) {
        Property property = type.member(entry.key());
        if (property == null
                && type.open()
                && entry.value() instanceof Amount amount
                && amount.symbol().isEmpty()) {
            property = Property.parameter(entry.key());
        }
        if (property == null) {
            unknown(owner, type, entry);
            return Optional.empty();
        }
        String subject = owner + entry.key();
        if (!isHonoured(subject, property.problems(), entry.span())) {
            return Optional.empty();
        }
        return Optional.of(entry.with(value(subject, property.type(), entry.value())));
    }

    private void unknown(String owner, Nested type, Entry entry) {
        ProblemKind kind = model.problemKind();
        List<String> keys = type.members().stream()
                .filter(member ->
                        !member.inline() && (kind == null || member.problems().contains(kind)))
                .map(Property::key)
                .toList();
        String advice = keys.isEmpty() ? "remove it" : "it takes " + Spelling.oneOf(keys);
        if (owner.startsWith("place ") && Schema.of(Kind.STATION).body().member(entry.key()) != null) {
            advice = "declare it as a station";
        }
        report.unknown(
                entry.span(),
                Code.UNKNOWN_PROPERTY,
                owner.replaceFirst(":? $", "") + " has no property " + Spelling.brief(entry.key()),
                entry.key(),
                keys,
                advice);
    }

    private boolean accepts(String subject, Type type, Value value) {
        Measure measure = type.measure();
        if (measure != null
                && value instanceof Amount amount
                && !(type instanceof Range range && !range.endOptional())) {
            return amounts.accepts(subject, measure, amount);
        } else if (type instanceof Range range && value instanceof Interval interval) {
            return acceptsRange(subject, range.measure(), interval);
        } else if (type instanceof Profile profile && value instanceof Steps curve) {
            return CurveCheck.accepts(subject, profile, curve, amounts, report);
        } else if (type instanceof Reference reference && value instanceof Word word) {
            return resolves(subject, reference.namespace(), word);
        } else if (type instanceof Choice choice && value instanceof Word word) {
            return acceptsChoice(subject, choice, word);
        } else if (type instanceof Text && value instanceof Word) {
            return true;
        }
        report.error(
                value.span(), Code.WRONG_VALUE, subject + " needs " + type.words() + ", but is given " + value.text());
        return false;
    }

    private boolean acceptsRange(String subject, Measure measure, Interval range) {
        Amount high = range.high();
        boolean lowIsSound = amounts.accepts(subject, measure, range.low());
        boolean highIsSound = high == null || amounts.accepts(subject, measure, high);
        if (!lowIsSound || !highIsSound || high == null) {
            return lowIsSound && highIsSound;
        }
        boolean time = measure.dimension() == Dimension.TIME;
        if (range.low().value() > high.value() || (range.low().value() == high.value() && !time)) {
            String advice = time ? "; past midnight, count on: " + Words.clock(high.value() + Curve.DAY) : "";
            report.error(
                    range.span(),
                    Code.OUT_OF_RANGE,
                    subject + " is the empty range " + range.text() + "; put the lower end first" + advice);
            return false;
        }
        return true;
    }

    private boolean acceptsChoice(String subject, Choice choice, Word word) {
        if (!choice.choices().contains(word.name())) {
            report.unknown(
                    word.span(),
                    Code.UNKNOWN_WORD,
                    subject + " cannot be " + word.text(),
                    word.name(),
                    choice.choices(),
                    "write " + choice.words());
        }
        return choice.choices().contains(word.name());
    }

    private boolean resolves(String subject, Namespace namespace, Word word) {
        if (model.find(namespace, word.name()) != null) {
            uses.add(new Use(namespace, word));
            return true;
        }
        if (model.knowsAll(namespace)) {
            NameRules.unknown(subject.replaceFirst(" (place|type)$", ""), namespace, word, model, report);
        }
        return false;
    }
}
