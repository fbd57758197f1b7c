package org.fleetlang.language.source;

/** An edit that an editor can offer: the text at the location gives way to the replacement. */
public record Fix(String title, Location location, String replacement) {
    public static Fix replace(Span span, String replacement) {
        return new Fix("Change to " + replacement, span.location(), replacement);
    }
}
