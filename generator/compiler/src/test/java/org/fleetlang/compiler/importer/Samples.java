package org.fleetlang.compiler.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** One tiny instance of each format. */
final class Samples {
    private Samples() {}

    static String of(InstanceFormat format) throws IOException {
        String name = format.word() + (format == InstanceFormat.MONTOYA ? ".xml" : ".txt");
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
