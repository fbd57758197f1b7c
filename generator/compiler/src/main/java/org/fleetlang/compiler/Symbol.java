package org.fleetlang.compiler;

import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Location;

/**
 * A declaration as an editor sees it. It may be a row of a table, or lie in an imported file.
 *
 * @param name the kind of a problem, the ends of a road, the file of a matrix; empty for costs and solver
 * @param location of the name, quotes included
 * @param extent of the whole declaration
 * @param references every other place where its name is written, in paths too
 */
public record Symbol(Kind kind, String name, Location location, Location extent, List<Location> references) {}
