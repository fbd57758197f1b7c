package org.fleetlang.compiler.importer;

import java.util.HashMap;
import java.util.Map;

/** Refuses an id that a file gives twice. */
final class Identifiers {
    private final Map<String, Integer> lines = new HashMap<>();

    String claim(Field id) {
        Integer earlier = lines.putIfAbsent(id.identifier(), id.line());
        if (earlier != null) {
            throw id.fault("line " + earlier + " has that id already, so give this one another");
        }
        return id.text();
    }
}
