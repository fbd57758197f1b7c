package org.fleetlang.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.fleetlang.language.fleet.Block;
import org.fleetlang.language.fleet.Charger;
import org.fleetlang.language.fleet.Curve;
import org.fleetlang.language.fleet.Name;
import org.fleetlang.language.fleet.Property;
import org.fleetlang.language.fleet.Quantity;
import org.fleetlang.language.fleet.Range;
import org.fleetlang.language.fleet.Rest;
import org.fleetlang.language.fleet.Setting;
import org.fleetlang.language.fleet.Stop;
import org.fleetlang.language.fleet.Vehicles;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Interval;
import org.fleetlang.language.tree.Value.Steps;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Turns the EMF model's properties and values into the tree's. */
final class TreeBuilder {
    private final TextSource source;
    private final int shift;
    private final boolean damaged;

    /** The shift leads from an offset in the parsed piece to the offset in the source. */
    TreeBuilder(TextSource source, int shift, boolean damaged) {
        this.source = source;
        this.shift = shift;
        this.damaged = damaged;
    }

    Span span(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return source.span(shift + node.getOffset(), shift + node.getTotalEndOffset());
    }

    Span keywordSpan(EObject element, String keyword) {
        int start = span(element).start();
        return source.span(start, start + keyword.length());
    }

    String sourceText(Value value) {
        return source.text().substring(value.span().start(), value.span().end());
    }

    Word word(Name name) {
        return Word.of(span(name), Names.read(name.getText()));
    }

    Value value(EObject value) {
        if (value instanceof Quantity quantity) {
            return amount(quantity);
        } else if (value instanceof Range range) {
            return new Interval(span(range), amount(range.getLow()), amount(range.getHigh()));
        } else if (value instanceof Curve curve) {
            return new Steps(
                    span(curve),
                    curve.getSteps().stream()
                            .map(step -> new Steps.Step(amount(step.getValue()), amount(step.getStart())))
                            .toList());
        } else if (value instanceof Block block) {
            return group(block).properties(block).build();
        }
        return word((Name) value);
    }

    /** Starts the group of an element. */
    Parts group(EObject element) {
        return new Parts(span(element));
    }

    private Amount amount(Quantity quantity) {
        String unit = quantity.getUnit();
        return Amount.of(span(quantity), quantity.getNumber(), unit == null ? "" : unit.replace(" ", ""));
    }

    private Entry entry(Property property) {
        if (property instanceof Setting setting) {
            return new Entry(setting.getKey().getText(), span(setting.getKey()), value(setting.getValue()));
        } else if (property instanceof Vehicles vehicles) {
            return phrase(
                    "vehicles",
                    property,
                    group(property).add("count", vehicles.getCount()).add("type", vehicles.getType()));
        } else if (property instanceof Rest rest) {
            return phrase(
                    "rest",
                    property,
                    group(property)
                            .add("length", rest.getLength())
                            .add("every", rest.getEvery())
                            .add("between", rest.getFrom())
                            .add("and", rest.getTo()));
        } else if (property instanceof Charger charger) {
            return phrase(
                    "charger",
                    property,
                    group(property).add("name", charger.getName()).properties(charger.getBody()));
        }
        Stop stop = (Stop) property;
        return phrase(
                stop.getKind(),
                property,
                group(property)
                        .add("place", stop.getPlace())
                        .add("during", stop.getWindow())
                        .add("for", stop.getService()));
    }

    private Entry phrase(String keyword, Property property, Parts parts) {
        return new Entry(keyword, keywordSpan(property, keyword), parts.build());
    }

    /** The entries of a group so far. */
    final class Parts {
        private final Span span;
        private final List<Entry> entries = new ArrayList<>();

        private Parts(Span span) {
            this.span = span;
        }

        Parts add(String key, @Nullable EObject value) {
            return value == null ? this : add(Entry.of(key, value(value)));
        }

        Parts add(Entry entry) {
            entries.add(entry);
            return this;
        }

        Parts properties(@Nullable Block block) {
            return block == null ? this : properties(block.getProperties());
        }

        Parts properties(List<? extends Property> properties) {
            properties.forEach(property -> entries.add(entry(property)));
            return this;
        }

        Group build() {
            return new Group(span, entries, damaged);
        }
    }
}
