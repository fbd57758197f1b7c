package org.fleetlang.eclipse.site;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip or a jar. It does not compress, since nearly all that goes in is compressed already. */
final class Archive implements Closeable {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    Archive(Path file) throws IOException {
        zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        zip.setLevel(Deflater.NO_COMPRESSION);
    }

    void add(String name, byte[] content) throws IOException {
        begin(name);
        zip.write(content);
    }

    void addFolder(String prefix, Path folder) throws IOException {
        for (Path file : Folders.files(folder)) {
            begin(prefix + folder.relativize(file).toString().replace(File.separatorChar, '/'));
            Files.copy(file, zip);
        }
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
