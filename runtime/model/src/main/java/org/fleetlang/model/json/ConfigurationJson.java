package org.fleetlang.model.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fleetlang.model.Configuration;

/** Reads and writes solver configurations. Reading throws {@link JsonFormatException} for bad content. */
public final class ConfigurationJson {
    /** Where the JSON Schema lies on the class path. */
    public static final String SCHEMA = "/org/fleetlang/model/json/configuration.schema.json";

    private ConfigurationJson() {}

    public static String write(Configuration configuration) {
        return Mapper.write(configuration);
    }

    public static Configuration read(Path file) throws IOException {
        return read(JsonSource.of(file));
    }

    public static Configuration read(InputStream in) throws IOException {
        return read(JsonSource.of("configuration", in));
    }

    public static Configuration parse(String json) throws IOException {
        return read(new JsonSource("configuration", json.getBytes(StandardCharsets.UTF_8)));
    }

    private static Configuration read(JsonSource source) throws IOException {
        return source.read(
                "solver configuration",
                "problem",
                Configuration.FORMAT,
                bytes -> Mapper.JSON.readValue(bytes, Configuration.class));
    }
}
