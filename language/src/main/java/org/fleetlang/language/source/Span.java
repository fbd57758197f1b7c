package org.fleetlang.language.source;

/** Where something was written. The source decides what start and end count. */
public record Span(Source source, int start, int end) {
    public Location location() {
        return source.locate(start, end);
    }

    /** This place as a message at the other one refers to it: "line 3", or "depots.fleet, line 3". */
    public String seenFrom(Span other) {
        String line = "line " + location().line();
        return source.file().equals(other.source.file()) ? line : source.file().getFileName() + ", " + line;
    }
}
