package org.fleetlang.language.tables;

/** A column that is read; its unit may be empty. */
record Column(int index, Field field, String unit) {}
