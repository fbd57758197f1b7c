package org.fleetlang.ide.server.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.ide.server.reading.Reading;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** Finds the models that import a file: among the open documents, in its folder, and in the folder above. */
public final class Importers {
    private static final int MOST_NEIGHBOURS = 500;

    private Importers() {}

    public static List<Path> of(Path file, Snapshot snapshot) {
        List<Path> models = new ArrayList<>();
        Set<Path> seen = new HashSet<>(Set.of(file));
        Deque<Path> parts = new ArrayDeque<>(seen);
        while (!parts.isEmpty()) {
            Path part = parts.remove();
            for (Path candidate : candidates(part, snapshot)) {
                Reading reading = seen.contains(candidate) ? null : readIfItMentions(candidate, part, snapshot);
                if (reading != null
                        && reading.imports().stream()
                                .anyMatch(name ->
                                        Addresses.sibling(candidate, name).equals(Optional.of(part)))) {
                    seen.add(candidate);
                    parts.add(candidate);
                    if (reading.declaresProblem()) {
                        models.add(candidate);
                    }
                }
            }
        }
        return models;
    }

    private static Set<Path> candidates(Path part, Snapshot snapshot) {
        Set<Path> candidates = new LinkedHashSet<>(snapshot.open().keySet());
        for (String folder : List.of(".", "..")) {
            try (Stream<Path> files = Files.list(part.resolveSibling(folder).normalize())) {
                files.filter(path -> path.toString().endsWith(".fleet"))
                        .limit(MOST_NEIGHBOURS)
                        .sorted()
                        .forEach(candidates::add);
            } catch (IOException | UncheckedIOException unreadable) {
                // A folder that cannot be listed holds no model that we could check.
            }
        }
        return candidates;
    }

    private static @Nullable Reading readIfItMentions(Path candidate, Path part, Snapshot snapshot) {
        Document document = snapshot.open().get(candidate);
        try {
            if (document == null && (!Files.isRegularFile(candidate) || Files.size(candidate) > Limits.FILE_BYTES)) {
                return null;
            }
            String text = document == null
                    ? DecodedText.of(Files.readAllBytes(candidate)).text()
                    : document.text();
            return text.contains(String.valueOf(part.getFileName())) ? Reading.of(text) : null;
        } catch (IOException unreadable) {
            return null;
        }
    }
}
