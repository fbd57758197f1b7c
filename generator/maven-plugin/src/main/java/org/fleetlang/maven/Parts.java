package org.fleetlang.maven;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlang.language.source.Inputs;

/**
 * Tells which files are imported. Such a file need not be a whole model: if it fails on its own it is only a part, and its real
 * errors show in the models that import it.
 */
final class Parts {
    private final Map<Path, Set<Path>> inputsByFile = new HashMap<>();

    void add(ModelFile file, Collection<Path> inputs) {
        inputsByFile.put(
                Inputs.identity(file.path()),
                inputs.stream().map(Inputs::identity).collect(Collectors.toSet()));
    }

    /** Files that import each other do not count, or nobody would report their cycle. */
    boolean isImported(ModelFile file) {
        Path path = Inputs.identity(file.path());
        Set<Path> own = inputsByFile.getOrDefault(path, Set.of());
        return inputsByFile.entrySet().stream()
                .anyMatch(other -> !other.getKey().equals(path)
                        && other.getValue().contains(path)
                        && !own.contains(other.getKey()));
    }
}
