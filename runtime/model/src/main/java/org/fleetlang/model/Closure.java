package org.fleetlang.model;

/** No charge at the station overlaps this window, which does not repeat daily. */
public record Closure(String station, Window during) {}
