package org.fleetlang.report;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Files that are written in full under hidden names before any of them takes its own. Closing removes what was not published. */
final class Staging implements AutoCloseable {
    private final Path folder;
    private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();

    Staging(Path folder) throws IOException {
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    void add(String name, String text) throws IOException {
        Path target = folder.resolve(name);
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, name + " is a folder");
        }
        Path draft = folder.resolve(
                "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draftsByTarget.put(target, draft);
        Files.createFile(draft);
        // A stream, since a channel would close when the thread of a cancelled solve is interrupted.
        try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.getFD().sync();
        }
    }

    /** Gives the files their names, in the order in which they were added. */
    List<Path> publish() throws IOException {
        for (Map.Entry<Path, Path> file : draftsByTarget.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        return List.copyOf(draftsByTarget.keySet());
    }

    @Override
    public void close() throws IOException {
        for (Path draft : draftsByTarget.values()) {
            Files.deleteIfExists(draft);
        }
    }
}
