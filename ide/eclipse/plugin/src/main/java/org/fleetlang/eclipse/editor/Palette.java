package org.fleetlang.eclipse.editor;

import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** The colour of each kind of token, on a light or a dark background. */
record Palette(Color keyword, Color property, Color name, Color number, Color unit, Color comment) {
    private static final Palette LIGHT =
            new Palette(rgb(0x7F0055), rgb(0x1F4FA8), rgb(0x1A1A1A), rgb(0x9A4B00), rgb(0x00727A), rgb(0x5F7F6A));
    private static final Palette DARK =
            new Palette(rgb(0xE58FC8), rgb(0x8AB8F5), rgb(0xE6E6E6), rgb(0xF2B36B), rgb(0x62CFD0), rgb(0x8FA596));

    static Palette on(Color background) {
        return background.getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    StyleRange style(String type, int start, int length) {
        Color colour = switch (type) {
            case SemanticTokenTypes.Keyword -> keyword;
            case SemanticTokenTypes.Property -> property;
            case SemanticTokenTypes.Number -> number;
            case SemanticTokenTypes.Type, SemanticTokenTypes.String, SemanticTokenTypes.EnumMember -> unit;
            case SemanticTokenTypes.Comment -> comment;
            default -> name;
        };
        boolean bold = type.equals(SemanticTokenTypes.Keyword);
        return new StyleRange(start, length, colour, null, bold ? SWT.BOLD : SWT.NORMAL);
    }

    private static Color rgb(int hex) {
        return new Color(hex >> 16, (hex >> 8) & 0xFF, hex & 0xFF);
    }
}
