package org.fleetlang.maven;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The file in which a build leaves its stamps, by the names of their models, for the next. */
final class Stamps {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    private Stamps() {}

    /** Without a readable file, everything is compiled again. */
    static Map<String, Stamp> read(Path file) {
        try {
            return Objects.requireNonNullElseGet(
                    JSON.readValue(file.toFile(), new TypeReference<TreeMap<String, Stamp>>() {}), TreeMap::new);
        } catch (IOException missingOrDamaged) {
            return new TreeMap<>();
        }
    }

    static String text(Map<String, Stamp> stamps) throws IOException {
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(stamps);
    }
}
