package org.fleetlang.language.source;

import java.nio.file.Path;

/** Something that a {@link Span} can point into. Positions are worked out only when someone asks. */
public interface Source {
    Path file();

    Location locate(int start, int end);

    /** The line that holds the start, without its line break. */
    String lineAt(int start);

    /** Words that a message needs beside line and column, such as the row and column of a table; may be empty. */
    default String describe(int start, int end) {
        return "";
    }
}
