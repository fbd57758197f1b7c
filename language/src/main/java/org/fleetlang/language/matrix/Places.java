package org.fleetlang.language.matrix;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;

/** The model's places, by the index that the matrix gives them. */
final class Places {
    private final List<Declaration> all;
    private final Map<String, Integer> indexes = new HashMap<>();

    private final Map<String, Integer> loosely = new HashMap<>();

    Places(FleetModel model) {
        all = List.copyOf(model.all(Namespace.PLACE));
        for (Declaration place : all) {
            loosely.merge(loose(place.name()), indexes.size(), (one, another) -> -1);
            indexes.put(place.name(), indexes.size());
        }
    }

    List<Declaration> all() {
        return all;
    }

    int size() {
        return all.size();
    }

    /** -1 for a place that the model does not have. Case matters only where it tells two places apart. */
    int index(String name) {
        Integer exact = indexes.get(Normalizer.normalize(name, Normalizer.Form.NFC));
        return exact == null ? loosely.getOrDefault(loose(name), -1) : exact;
    }

    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Whether the file names every place; if not, it says so. The role is as in "row". */
    boolean allAmong(Collection<String> named, String role, Declaration travel, Report report) {
        BitSet found = new BitSet();
        named.stream().mapToInt(this::index).filter(index -> index >= 0).forEach(found::set);
        int missing = found.nextClearBit(0);
        if (missing >= size()) {
            return true;
        }
        int others = size() - found.cardinality() - 1;
        String nearest = Spelling.nearest(
                all.get(missing).name(),
                named.stream().filter(name -> index(name) < 0).toList());
        report.error(
                travel.span(),
                Code.MISSING,
                travel.name() + " has no " + role + " for " + all.get(missing).label()
                        + (others > 0 ? " and " + others + " more" : "")
                        + (nearest == null
                                ? "; add it, or remove the place"
                                : "; is \"" + nearest + "\" there misspelt?"));
        return false;
    }
}
