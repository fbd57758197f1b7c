package org.fleetlang.language.source;

import java.nio.file.Path;

/** A stretch of a file. Lines and columns count from 1, columns in UTF-16 units, and the end is exclusive. */
public record Location(Path file, int line, int column, int endLine, int endColumn) {}
