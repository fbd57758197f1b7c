package org.fleetlang.language.formatting;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.syntax.Token.Category;
import org.fleetlang.language.syntax.Tokens;

/** Decides the white space between the tokens of a well-formed text. */
final class Layout {
    private static final String INDENT = "  ";
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ")", "/", ".");
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", "/", ".");

    private final String text;
    private final String lineBreak;
    private final List<Token> tokens;
    /** The braces of the blocks that the author spread over several lines. */
    private final BitSet tall = new BitSet();

    private Layout(String text) {
        this.text = text;
        Matcher first = LINE_BREAK.matcher(text);
        lineBreak = first.find() ? first.group() : "\n";
        tokens = Tokens.of(text).stream()
                .filter(token -> token.category() != Category.SPACE)
                .toList();
    }

    static String of(String text) {
        Layout layout = new Layout(text);
        layout.findTallBlocks();
        return (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + layout.write();
    }

    private void findTallBlocks() {
        Deque<Integer> open = new ArrayDeque<>();
        int lastBreak = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (i > 0 && breaksBefore(i) > 0) {
                lastBreak = i;
            }
            if (token.is("{")) {
                open.push(i);
            } else if (token.is("}")) {
                int start = open.pop();
                tall.set(start, lastBreak > start);
                tall.set(i, lastBreak > start);
            }
        }
    }

    private String write() {
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth -= token.is("}") ? 1 : 0;
            if (i > 0) {
                int breaks = wantedBreaks(i);
                out.append(breaks > 0 ? lineBreak.repeat(breaks) + INDENT.repeat(depth) : space(i));
            }
            out.append(token.text().stripTrailing());
            depth += token.is("{") ? 1 : 0;
        }
        return tokens.isEmpty() ? "" : out + lineBreak;
    }

    private int wantedBreaks(int i) {
        Token token = tokens.get(i);
        int written = breaksBefore(i);
        if (written == 0 && token.category() == Category.COMMENT) {
            return 0;
        }
        boolean atEdgeOfTallBlock = (tokens.get(i - 1).is("{") && tall.get(i - 1)) || (token.is("}") && tall.get(i));
        return atEdgeOfTallBlock ? 1 : Math.min(2, written);
    }

    private String space(int i) {
        Token previous = tokens.get(i - 1);
        Token token = tokens.get(i);
        if (token.category() == Category.COMMENT) {
            // Comments at the ends of lines are often lined up by hand.
            return " ".repeat(Math.max(1, gapBefore(i).length()));
        }
        boolean joined = NO_SPACE_BEFORE.contains(token.text())
                || NO_SPACE_AFTER.contains(previous.text())
                || (previous.is("{") && token.is("}"))
                || (previous.is("geo") && token.is("("))
                || (token.category() == Category.UNIT
                        && i > 1
                        && tokens.get(i - 2).is("/"));
        return joined && previous.category() != Category.COMMENT ? "" : " ";
    }

    private int breaksBefore(int i) {
        return (int) LINE_BREAK.matcher(gapBefore(i)).results().count();
    }

    private String gapBefore(int i) {
        return text.substring(tokens.get(i - 1).end(), tokens.get(i).offset());
    }
}
