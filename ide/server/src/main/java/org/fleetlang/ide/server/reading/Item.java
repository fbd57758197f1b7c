package org.fleetlang.ide.server.reading;

import java.util.List;
import org.fleetlang.language.syntax.Token;

/**
 * An entry of the outline: a declaration, a charger, or a change in a scenario.
 *
 * @param name as written; empty where there is none
 */
public record Item(Token keyword, String name, int nameStart, int nameEnd, int end, List<Item> children) {}
