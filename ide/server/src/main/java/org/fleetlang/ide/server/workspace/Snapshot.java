package org.fleetlang.ide.server.workspace;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.language.source.Location;

/** The open documents at one moment. They stand in for their files. */
public record Snapshot(Map<Path, Document> open) {
    public Compilation compile(Path root, CompileOptions options) {
        return FleetCompiler.compile(root, Maps.transformValues(open, Document::text), options);
    }

    /** The models that a file belongs to: itself, or if it declares no problem, those that import it. */
    public List<Path> rootsOf(Path file) {
        Document document = open.get(file);
        List<Path> importers =
                document == null || document.reading().declaresProblem() ? List.of() : Importers.of(file, this);
        return importers.isEmpty() ? List.of(file) : importers;
    }

    /** An open file's address is spelled as the editor spelled it. */
    public String uri(Path file) {
        Path absolute = Addresses.absolute(file);
        Document document = open.get(absolute);
        return document == null ? absolute.toUri().toString() : document.uri();
    }

    public org.eclipse.lsp4j.Location location(Location location) {
        return new org.eclipse.lsp4j.Location(uri(location.file()), Addresses.range(location));
    }
}
