package org.fleetlang.language.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Keeps names and numbers in the EMF model as they are written. */
public final class VerbatimValues implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        return text;
    }

    @Override
    public String toString(Object value, String rule) {
        return value.toString();
    }
}
