package org.fleetlang.ide.server.workspace;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.Symbol;
import org.jspecify.annotations.Nullable;

/** A compiled model, and the state of each file that went into it. */
public final class Model {
    private final Path root;
    private final Compilation compilation;
    private final Map<Path, Object> stamps = new HashMap<>();
    private final Supplier<List<Symbol>> symbols;

    private record OnDisk(long modified, long length) {}

    /** Files known from an earlier compilation are stamped first, so that a save during this one is noticed. */
    Model(Path root, Snapshot snapshot, @Nullable Model earlier) {
        this.root = root;
        if (earlier != null) {
            earlier.stamps.keySet().forEach(file -> stamps.put(file, stamp(file, snapshot)));
        }
        compilation = snapshot.compile(root, CompileOptions.NONE);
        stamps.keySet().retainAll(compilation.inputs());
        compilation.inputs().forEach(file -> stamps.putIfAbsent(file, stamp(file, snapshot)));
        symbols = Suppliers.memoize(compilation::symbols);
    }

    public Path root() {
        return root;
    }

    public Compilation compilation() {
        return compilation;
    }

    public List<Symbol> symbols() {
        return symbols.get();
    }

    boolean isCurrent(Snapshot snapshot) {
        return stamps.entrySet().stream().allMatch(entry -> entry.getValue().equals(stamp(entry.getKey(), snapshot)));
    }

    private static Object stamp(Path file, Snapshot snapshot) {
        Document document = snapshot.open().get(file);
        return document != null
                ? document
                : new OnDisk(file.toFile().lastModified(), file.toFile().length());
    }
}
