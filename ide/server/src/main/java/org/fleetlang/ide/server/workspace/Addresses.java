package org.fleetlang.ide.server.workspace;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.util.Positions;
import org.fleetlang.language.source.Location;

/** Translates between the compiler's files and locations and the protocol's addresses and ranges. */
public final class Addresses {
    private Addresses() {}

    /** A text that has never been saved counts as a file in the working folder. */
    public static Path file(String uri) {
        try {
            return absolute(
                    Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())));
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return absolute(Path.of(uri.replaceAll("[^A-Za-z0-9.]", "_")));
        }
    }

    /** The file that a name in a model means. */
    public static Optional<Path> sibling(Path model, String name) {
        try {
            return Optional.of(model.resolveSibling(name.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static boolean isTable(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx|json)");
    }

    public static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    public static Range range(Location at) {
        return new Range(position(at.line(), at.column()), position(at.endLine(), at.endColumn()));
    }

    /** Whether the location lies in the document and shares at least a point with the range. */
    public static boolean touches(Location at, Document document, Range other) {
        Range range = range(at);
        return !Positions.isBefore(range.getEnd(), other.getStart())
                && !Positions.isBefore(other.getEnd(), range.getStart())
                && isIn(at, document);
    }

    public static boolean isIn(Location at, Document document) {
        return absolute(at.file()).equals(document.file());
    }

    private static Position position(int line, int column) {
        return new Position(Math.max(0, line - 1), Math.max(0, column - 1));
    }
}
