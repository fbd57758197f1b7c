package org.fleetlang.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Limits;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.result.Grid;

/** A compiled study in one zip file, for a machine that has the runtime and not the compiler. */
public final class StudyPack implements Closeable {
    private static final String GRID = "study.json";

    private final ZipFile zip;

    private StudyPack(ZipFile zip) {
        this.zip = zip;
    }

    /** Opens a pack. The message of a failure is fit for the user. */
    public static StudyPack open(Path file) throws IOException {
        try {
            return new StudyPack(new ZipFile(file.toFile()));
        } catch (ZipException notZip) {
            throw new IOException(notAPack(file.toString()), notZip);
        } catch (IOException fault) {
            throw new IOException(FileFaults.cannotRead(file, fault), fault);
        }
    }

    /** Works until this pack is closed. */
    public StudyRunner runner() throws IOException {
        try (InputStream in = entry(GRID)) {
            return StudyRunner.of(new ObjectMapper().readValue(in, Grid.class), this::configuration);
        } catch (JsonProcessingException damaged) {
            throw new IOException(notAPack(zip.getName()), damaged);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    static void write(Grid grid, IntFunction<Configuration> configurations, Path file) throws IOException {
        Path target = file.toAbsolutePath();
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path draft = target.resolveSibling(".fleet-" + UUID.randomUUID() + ".tmp");
        try {
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
                add(out, GRID, new ObjectMapper().writeValueAsString(grid));
                for (int run = 0; run < grid.runs(); run++) {
                    try {
                        add(out, run + ".json", ConfigurationJson.write(configurations.apply(run)));
                    } catch (Refusal refusal) {
                        add(out, run + ".txt", String.valueOf(refusal.getMessage()));
                    }
                }
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void add(ZipOutputStream out, String name, String text) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        out.write(text.getBytes(UTF_8));
    }

    private Configuration configuration(int run) {
        boolean refused = zip.getEntry(run + ".txt") != null;
        try (InputStream in = entry(run + (refused ? ".txt" : ".json"))) {
            if (refused) {
                throw new Refusal(new String(in.readNBytes(Limits.FILE_BYTES), UTF_8));
            }
            return ConfigurationJson.read(in);
        } catch (IOException damaged) {
            throw new Refusal(String.valueOf(damaged.getMessage()));
        }
    }

    private InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException(notAPack(zip.getName()));
        }
        return zip.getInputStream(entry);
    }

    private static String notAPack(String file) {
        return file + " is not a whole study pack; write one with: fleet study MODEL.fleet --pack STUDY.zip";
    }
}
