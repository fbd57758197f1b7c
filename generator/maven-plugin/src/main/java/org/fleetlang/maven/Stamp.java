package org.fleetlang.maven;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one file was compiled from and to. Contents are compared, not dates, so a table that is restored from a backup counts as changed.
 *
 * @param recipe the plugin's version and the options
 * @param inputs the hash of the model and of each import and table
 * @param outputs the hash of each file written; none where the file does not compile on its own
 */
record Stamp(String recipe, Map<String, String> inputs, Map<String, String> outputs) {
    private static final String UNREADABLE = "unreadable";

    /** An input that was saved while the compiler ran may differ from what it read, so it gets a hash that nothing matches. */
    static Stamp of(String recipe, List<Path> inputs, long compiledAtMillis, List<Path> outputs) {
        Map<String, String> read = hashes(inputs);
        inputs.stream()
                .filter(input -> input.toFile().lastModified() > compiledAtMillis)
                .forEach(input -> read.put(input.toString(), "changing"));
        return new Stamp(recipe, read, hashes(outputs));
    }

    boolean holdsFor(String currentRecipe) {
        return recipe.equals(currentRecipe) && unchanged(inputs) && unchanged(outputs);
    }

    List<Path> inputFiles() {
        return inputs.keySet().stream().map(Path::of).toList();
    }

    private static boolean unchanged(Map<String, String> hashes) {
        return hashes.entrySet().stream()
                .allMatch(file -> hash(Path.of(file.getKey())).equals(file.getValue()));
    }

    private static Map<String, String> hashes(List<Path> files) {
        Map<String, String> hashes = new TreeMap<>();
        files.forEach(file -> hashes.put(file.toString(), hash(file)));
        return hashes;
    }

    private static String hash(Path file) {
        if (!Files.isRegularFile(file)) {
            return UNREADABLE;
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException fault) {
            return UNREADABLE;
        }
    }
}
