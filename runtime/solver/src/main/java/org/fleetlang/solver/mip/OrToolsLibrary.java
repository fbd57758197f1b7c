package org.fleetlang.solver.mip;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Loads OR-Tools' native code. Its own loader would unpack all of it again at every start. */
final class OrToolsLibrary {
    private static final String BRIDGE = "jniortools";
    private static final int MOST_CLASS_LOADERS = 256;

    /** Windows does not look beside a library for the ones it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_LIBRARIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean loaded;

    private OrToolsLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        // Asks for the file, not its folder: other jars may hold a folder of the same name.
        String artifact = "ortools-" + Platform.name();
        URL bridge = OrToolsLibrary.class.getResource("/" + artifact + "/" + System.mapLibraryName(BRIDGE));
        if (bridge == null) {
            throw new BackendUnavailableException("OR-Tools' native library for " + Platform.name()
                    + " is missing. Put the jar com.google.ortools:" + artifact
                    + " on the class path, or install the Fleetlang archive for this platform.");
        }
        try {
            loadFrom(NativeFiles.unpack(bridge, Platform.cache()));
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError cacheFailure) {
            loadFromTemporaryFolder(bridge, cacheFailure);
        }
        loaded = true;
    }

    private static void loadFromTemporaryFolder(URL bridge, Throwable cacheFailure) {
        try {
            Path root = Files.createTempDirectory("fleetlang");
            try {
                loadFrom(NativeFiles.unpack(bridge, root));
            } finally {
                try (Stream<Path> files = Files.walk(root)) {
                    files.map(Path::toFile).forEach(File::deleteOnExit);
                }
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            e.addSuppressed(cacheFailure);
            throw new BackendUnavailableException(
                    "OR-Tools' native library for " + Platform.name() + " could not be loaded: " + e.getMessage()
                            + ". Set FLEET_CACHE to a folder where you may write and run programs.",
                    e);
        }
    }

    private static void loadFrom(Path folder) throws IOException {
        if (Platform.isWindows()) {
            for (String name : WINDOWS_LIBRARIES) {
                Path library = folder.resolve(System.mapLibraryName(name));
                if (Files.exists(library)) {
                    loadUnlessTaken(library);
                }
            }
        }
        // The JVM binds a file to one class loader, so each further loader takes its own copy of the small bridge.
        Path original = folder.resolve(System.mapLibraryName(BRIDGE));
        for (int copy = 0; copy < MOST_CLASS_LOADERS; copy++) {
            Path bridge = copy == 0 ? original : folder.resolve(System.mapLibraryName(BRIDGE + "-" + copy));
            NativeFiles.place(bridge, Files.size(original), () -> Files.newInputStream(original));
            if (loadUnlessTaken(bridge)) {
                return;
            }
        }
        throw new IOException("it is already in use by " + MOST_CLASS_LOADERS + " class loaders");
    }

    private static boolean loadUnlessTaken(Path library) {
        try {
            System.load(library.toAbsolutePath().toString());
            return true;
        } catch (UnsatisfiedLinkError e) {
            if (String.valueOf(e.getMessage()).contains("another classloader")) {
                return false;
            }
            throw e;
        }
    }
}
