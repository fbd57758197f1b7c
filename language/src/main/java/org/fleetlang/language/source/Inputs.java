package org.fleetlang.language.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the files of one model, within the size limit, and remembers which were asked for. */
public final class Inputs {
    private final Map<Path, String> unsaved = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Report report;

    /** The unsaved texts, an editor's, stand in for their files. */
    public Inputs(Map<Path, String> unsaved, Report report) {
        unsaved.forEach((file, text) -> this.unsaved.put(absolute(file), text));
        this.report = report;
    }

    /** Absolute, and including those that could not be read. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** The file that a name means, relative to the file in which it is written; null after an error. */
    public @Nullable Path resolve(String name, Span at) {
        try {
            return at.source().file().resolveSibling(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            report.error(at, Code.FILE, "\"" + name + "\" cannot be the name of a file here: " + e.getReason());
            return null;
        }
    }

    /** Null after an error, which is reported at the span. */
    public @Nullable DecodedText text(Path file, Span at) {
        byte[] bytes = bytes(file, at);
        return bytes == null ? null : DecodedText.of(bytes);
    }

    /** Null after an error, which is reported at the span. */
    public byte @Nullable [] bytes(Path file, Span at) {
        files.add(absolute(file));
        String open = unsaved.get(absolute(file));
        if (open != null) {
            return fits(open.length(), file, at) ? open.getBytes(StandardCharsets.UTF_8) : null;
        }
        if (Files.isDirectory(file)) {
            report.error(at, Code.FILE, file + " is a folder; name a file");
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (!fits(Files.size(file), file, at)) {
                return null;
            }
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            return fits(bytes.length, file, at) ? bytes : null;
        } catch (NoSuchFileException e) {
            report.error(at, Code.FILE, "there is no file " + file + "; " + advice(file));
        } catch (AccessDeniedException e) {
            report.error(at, Code.FILE, file + " may not be read; check its permissions");
        } catch (IOException e) {
            report.error(at, Code.FILE, file + " cannot be read: " + e.getMessage());
        }
        return null;
    }

    /** What makes two paths the same file, links included. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notOnDisk) {
            return absolute(file);
        }
    }

    private boolean fits(long size, Path file, Span at) {
        if (size > Limits.FILE_BYTES) {
            report.error(
                    at,
                    Code.LIMIT,
                    file + " is larger than the file size limit of " + (Limits.FILE_BYTES >> 20) + " MiB; split it");
        }
        return size <= Limits.FILE_BYTES;
    }

    private static String advice(Path file) {
        try (Stream<Path> neighbours = Files.list(absolute(file).resolveSibling("."))) {
            List<String> names = neighbours
                    .limit(1000)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            String nearest = Spelling.nearest(String.valueOf(file.getFileName()), names);
            return nearest == null ? "check its name" : "did you mean " + nearest + "?";
        } catch (IOException | UncheckedIOException e) {
            return "check the name of its folder";
        }
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
