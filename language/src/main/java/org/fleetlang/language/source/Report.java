package org.fleetlang.language.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one compilation. */
public final class Report {
    /** Of each severity. Later ones are only counted, which keeps a hopeless file quick to check. */
    public static final int MOST_SHOWN = 500;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
    private final Map<Severity, Span> firstLeftOut = new EnumMap<>(Severity.class);

    public Report copy() {
        Report copy = new Report();
        copy.found.addAll(found);
        copy.firstLeftOut.putAll(firstLeftOut);
        copy.counts.putAll(counts);
        return copy;
    }

    public void error(Span at, Code code, String message, Fix... fixes) {
        add(at, Severity.ERROR, code, message, List.of(fixes));
    }

    public void warning(Span at, Code code, String message, Fix... fixes) {
        add(at, Severity.WARNING, code, message, List.of(fixes));
    }

    /** Reports a word that is none of the known ones: with the nearest of them, or else with the advice. */
    public void unknown(Span at, Code code, String message, String word, Collection<String> known, String advice) {
        String nearest = nearest(word, known);
        if (nearest == null) {
            error(at, code, message + "; " + advice);
        } else {
            error(at, code, message + "; did you mean " + nearest + "?", Fix.replace(at, nearest));
        }
    }

    /** The known word that was probably meant. Among many words only the first errors get one, to stay linear. */
    public @Nullable String nearest(String word, Collection<String> known) {
        return (long) errors() * known.size() > 2_000_000 ? null : Spelling.nearest(word, known);
    }

    public void add(Span at, Severity severity, Code code, String message, List<Fix> fixes) {
        if (counts.getOrDefault(severity, 0) >= MOST_SHOWN) {
            firstLeftOut.putIfAbsent(severity, at);
        } else if (!found.add(Diagnostic.at(at, severity, code.id(), message, fixes))) {
            return;
        }
        counts.merge(severity, 1, Integer::sum);
    }

    public int errors() {
        return counts.getOrDefault(Severity.ERROR, 0);
    }

    public boolean hasErrors() {
        return errors() > 0;
    }

    public boolean isFull() {
        return errors() > MOST_SHOWN;
    }

    /** File by file, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        Map<Path, Integer> files = new HashMap<>();
        found.forEach(diagnostic -> files.putIfAbsent(diagnostic.location().file(), files.size()));
        List<Diagnostic> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing(
                Diagnostic::location,
                Comparator.<Location>comparingInt(at -> files.getOrDefault(at.file(), 0))
                        .thenComparingInt(Location::line)
                        .thenComparingInt(Location::column)));
        firstLeftOut.forEach((severity, at) -> sorted.add(Diagnostic.at(
                at,
                severity,
                Code.LIMIT.id(),
                "only the first " + MOST_SHOWN + " " + severity.word() + "s are shown; mend them and check again",
                List.of())));
        return List.copyOf(sorted);
    }
}
