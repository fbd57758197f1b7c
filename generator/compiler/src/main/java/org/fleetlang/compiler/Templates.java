package org.fleetlang.compiler;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.fleetlang.model.ProblemKind;

/** A small model of each problem that solves as it is. */
public final class Templates {
    private Templates() {}

    public static String of(ProblemKind kind) {
        try {
            return Resources.toString(
                    Resources.getResource(Templates.class, "templates/" + kind.keyword() + ".fleet"),
                    StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
