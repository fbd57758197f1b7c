package org.fleetlang.language.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Value.Word;

/** Names a value in a model: {@code Tractor.battery}, {@code problem.platoon.saving}, {@code stations.power}. */
public record PropertyPath(Span span, List<Word> segments) {
    public String text() {
        return segments.stream().map(segment -> Names.written(segment.name())).collect(Collectors.joining("."));
    }
}
