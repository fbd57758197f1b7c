package org.fleetlang.solver.mip;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Copies the folder of native libraries out of the class path. */
final class NativeFiles {
    private NativeFiles() {}

    /** A file's content, opened only if the copy is missing. */
    interface Content {
        InputStream open() throws IOException;
    }

    /** Unpacks the folder that holds {@code library} into a folder below {@code root}, and returns that. */
    static Path unpack(URL library, Path root) throws IOException {
        if (!(library.openConnection() instanceof JarURLConnection connection)) {
            return copyFolder(library, root);
        }
        // A cached JarFile is shared with other class loaders, and must not be closed under them.
        connection.setUseCaches(false);
        String entryName = connection.getEntryName();
        String prefix = entryName.substring(0, entryName.lastIndexOf('/') + 1);
        try (JarFile jar = connection.getJarFile()) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(prefix)
                            && entry.getName().substring(prefix.length()).matches("\\w[\\w.+-]*"))
                    .toList();
            long checksum = entries.stream().mapToLong(JarEntry::getCrc).sum();
            Path folder = Files.createDirectories(root.resolve(folderName(checksum)));
            for (JarEntry entry : entries) {
                Path target = folder.resolve(entry.getName().substring(prefix.length()));
                place(target, entry.getSize(), () -> jar.getInputStream(entry));
            }
            return folder;
        }
    }

    /** Makes sure that the file is there in full. It appears in one step, so that runs may race. */
    static void place(Path target, long size, Content content) throws IOException {
        if (isComplete(target, size)) {
            return;
        }
        Path partial = Files.createTempFile(target.getParent(), "partial", ".tmp");
        try (InputStream in = content.open()) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            if (!isComplete(target, size)) {
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // Windows refuses to replace a file that the winner of the race has loaded.
            if (!isComplete(target, size)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Path copyFolder(URL library, Path root) throws IOException {
        if (!library.getProtocol().equals("file")) {
            throw new IOException("cannot list the files beside " + library);
        }
        try (Stream<Path> listing = Files.list(Path.of(library.toURI()).getParent())) {
            List<Path> files = listing.filter(Files::isRegularFile).toList();
            long checksum =
                    files.stream().mapToLong(file -> file.toFile().length()).sum();
            Path folder = Files.createDirectories(root.resolve(folderName(checksum)));
            for (Path file : files) {
                place(folder.resolve(file.getFileName()), Files.size(file), () -> Files.newInputStream(file));
            }
            return folder;
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static String folderName(long checksum) {
        return "ortools-" + Platform.name() + "-" + Long.toHexString(checksum);
    }

    private static boolean isComplete(Path file, long size) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) == size;
    }
}
