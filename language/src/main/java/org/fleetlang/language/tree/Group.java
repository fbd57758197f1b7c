package org.fleetlang.language.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Interval;
import org.fleetlang.language.tree.Value.Steps;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * Properties: a block, or the parts of a phrase such as {@code rest 45 min every 4.5 h}.
 * The typed getters treat an invalid value as absent.
 *
 * @param damaged whether an error has cost it some entries, so that their absence is no news
 */
public record Group(@Override Span span, List<Entry> entries, boolean damaged) implements Value {
    public Group {
        entries = List.copyOf(entries);
    }

    public static Group of(Span span, Entry... entries) {
        return new Group(span, List.of(entries), false);
    }

    @Override
    public String text() {
        return "a block";
    }

    public @Nullable Entry entry(String key) {
        for (Entry entry : entries) {
            if (entry.key().equals(key)) {
                return entry;
            }
        }
        return null;
    }

    public boolean has(String key) {
        return entry(key) != null;
    }

    /** Whether the property is certainly left out. */
    public boolean lacks(String key) {
        return !damaged && !has(key);
    }

    public @Nullable Value get(String key) {
        Entry entry = entry(key);
        return entry == null ? null : entry.value();
    }

    public @Nullable Amount amount(String key) {
        return get(key) instanceof Amount amount ? amount : null;
    }

    /** In the base unit of its dimension. */
    public double number(String key, double fallback) {
        return get(key) instanceof Amount amount ? amount.value() : fallback;
    }

    public @Nullable Double numberOrNull(String key) {
        return get(key) instanceof Amount amount ? Double.valueOf(amount.value()) : null;
    }

    public @Nullable Word word(String key) {
        return get(key) instanceof Word word ? word : null;
    }

    public String name(String key, String fallback) {
        return get(key) instanceof Word word ? word.name() : fallback;
    }

    /** The ends of a range. A single value is its start; what is not given is 0 below and infinity above. */
    public Window window(String key) {
        if (get(key) instanceof Interval range) {
            Amount high = range.high();
            return new Window(range.low().value(), high == null ? Double.POSITIVE_INFINITY : high.value());
        }
        return Window.startingAt(number(key, 0));
    }

    /** The nested group, or an empty one. */
    public Group group(String key) {
        return get(key) instanceof Group group ? group : new Group(span, List.of(), true);
    }

    /** The groups of a property that repeats. */
    public List<Group> groups(String key) {
        List<Group> found = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.key().equals(key) && entry.value() instanceof Group group) {
                found.add(group);
            }
        }
        return found;
    }

    public Group withEntries(List<Entry> others) {
        return new Group(span, others, damaged);
    }

    /** With this entry in place of the first of its key, or added. */
    public Group with(Entry entry) {
        List<Entry> changed = new ArrayList<>(entries);
        Entry old = entry(entry.key());
        if (old == null) {
            changed.add(entry);
        } else {
            changed.set(entries.indexOf(old), entry);
        }
        return withEntries(changed);
    }

    /** Visits every quantity in it, however deep. */
    public void forEachAmount(Consumer<Amount> action) {
        for (Entry entry : entries) {
            Value value = entry.value();
            if (value instanceof Amount amount) {
                action.accept(amount);
            } else if (value instanceof Steps curve) {
                curve.steps().forEach(step -> action.accept(step.value()));
            } else if (value instanceof Group group) {
                group.forEachAmount(action);
            }
        }
    }
}
