package org.fleetlang.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.syntax.Token.Category;
import org.jspecify.annotations.Nullable;

/** Explains the first syntax error of one declaration. */
final class Fault {
    /** How to go on reading. */
    enum Remedy {
        CLOSE_BRACES,
        REPLACE_KEYWORD,
        DROP_TOKEN,
        DROP_PROPERTY
    }

    record Finding(
            int start, int end, String message, @Nullable String replacement, Remedy remedy) {}

    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");

    private final String text;
    private final List<Token> tokens;
    /** The token that does not fit; the number of tokens if the text ends too soon. */
    private final int at;

    private final Deque<Token> open = new ArrayDeque<>();

    Fault(String text, int offset) {
        this.text = text;
        tokens = Tokens.visible(text);
        int index =
                (int) tokens.stream().filter(token -> token.offset() < offset).count();
        // The parser tells a block from a curve by the token after the brace, but blames the brace.
        at = index < tokens.size()
                        && tokens.get(index).is("{")
                        && Expectations.accepts(prefix(index), "{ }", "{ 1 from 1 }")
                ? index + 1
                : index;
        for (Token token : tokens.subList(0, at)) {
            if (token.is("{")) {
                open.push(token);
            } else if (token.is("}")) {
                open.poll();
            }
        }
    }

    static boolean breaksLine(String text, Token previous, Token token) {
        for (int i = previous.end() - 1; i < token.offset(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                return true;
            }
        }
        return false;
    }

    int openBraces() {
        return open.size();
    }

    Finding explain() {
        if (at == tokens.size()) {
            return endsTooSoon();
        }
        return Stream.<Supplier<@Nullable Finding>>of(
                        this::badCharacter, this::noDeclaration, this::decimalComma, this::keyWithoutValue)
                .map(Supplier::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(this::unexpected);
    }

    /** The tokens of the property that holds the error: from one comma, brace or line break to the next. */
    List<Token> property(Finding finding) {
        if (open.isEmpty()) {
            return List.of();
        }
        int last = at == tokens.size() || (endsProperty(at) && !separates(at - 1)) ? at - 1 : at;
        int first = last;
        while (first > 0 && tokens.get(first - 1).offset() >= finding.start()) {
            first--;
        }
        while (first > 0 && !separates(first - 1) && !tokens.get(first - 1).is("}") && !startsLine(first)) {
            first--;
        }
        int depth = Math.max(0, tokens.get(last).nesting());
        while (last + 1 < tokens.size()
                && (depth > 0 || !(tokens.get(last).is(",") || endsProperty(last + 1) || startsLine(last + 1)))) {
            depth += tokens.get(++last).nesting();
        }
        boolean comma = last + 1 < tokens.size()
                && tokens.get(last + 1).is(",")
                && !tokens.get(last).is(",");
        return tokens.subList(first, last + (comma ? 2 : 1));
    }

    private Finding endsTooSoon() {
        Token last = tokens.get(at - 1);
        if (!open.isEmpty() && (last.is("{") || Expectations.accepts(text, "}"))) {
            return finding(
                    open.getFirst(), "this { is never closed; add } where the block ends", null, Remedy.CLOSE_BRACES);
        }
        return finding(
                last, "expected " + Expectations.after(text) + " after " + shown(last), null, Remedy.DROP_PROPERTY);
    }

    private @Nullable Finding badCharacter() {
        Token token = tokens.get(at);
        if (token.category() != Category.INVALID
                && !(token.is("=") && at > 0 && Schema.isKey(tokens.get(at - 1).text()))) {
            return null;
        }
        if (token.text().startsWith("/*")) {
            return new Finding(
                    token.offset(),
                    token.offset() + 2,
                    "this comment is never closed; add */ where it ends",
                    null,
                    Remedy.DROP_PROPERTY);
        }
        return switch (token.text().substring(0, 1)) {
            case "\"" ->
                finding(token, "this quote is never closed; add \" at the end of the name", null, Remedy.DROP_PROPERTY);
            case "'", "“", "”", "„", "‘", "’" ->
                finding(
                        token,
                        "a name is quoted with straight double quotes, as in \"Pier 400\"",
                        null,
                        Remedy.DROP_PROPERTY);
            case "$", "€", "£", "¥" ->
                finding(
                        token,
                        "money is a number followed by a currency code, as in 50 USD",
                        null,
                        Remedy.DROP_PROPERTY);
            case "#" -> finding(token, "a comment starts with //, not with #", "//", Remedy.DROP_PROPERTY);
            case ":", "=" ->
                finding(
                        token,
                        "a value follows its property directly; remove the " + token.text(),
                        "",
                        Remedy.DROP_TOKEN);
            case ";" -> finding(token, "a comma or a line break ends a property; remove the ;", "", Remedy.DROP_TOKEN);
            default -> strangeCharacter(token);
        };
    }

    private static @Nullable Finding strangeCharacter(Token token) {
        int character = token.text().codePointAt(0);
        if (character >= ' ' && character <= '~') {
            return null;
        }
        String message = String.format(
                Locale.ROOT,
                "the character U+%04X may stand only in quotes or a comment; remove it, or if you did not type it, save the file as UTF-8",
                character);
        return finding(token, message, null, Remedy.DROP_PROPERTY);
    }

    private @Nullable Finding noDeclaration() {
        Token token = tokens.get(at);
        if (open.isEmpty() && token.is("}") && (at == 0 || Expectations.isWhole(prefix(at)))) {
            return finding(
                    token, "this } closes nothing; remove it, or add the { that is missing", "", Remedy.DROP_TOKEN);
        }
        if (at > 0) {
            return null;
        }
        String meant = token.isWord() ? Spelling.nearest(token.text(), Schema.openingWords()) : null;
        if (meant != null && !token.is(meant)) {
            return finding(
                    token,
                    "unknown declaration " + shown(token) + "; did you mean " + meant + "?",
                    meant,
                    Remedy.REPLACE_KEYWORD);
        }
        Kind kind = Kind.named(token.text());
        if (token.is("set") || (kind != null && kind.onlyInScenarios())) {
            return finding(
                    token,
                    token.text() + " belongs in a scenario; put it inside scenario NAME { ... }",
                    null,
                    Remedy.DROP_PROPERTY);
        }
        return finding(
                token,
                "expected a declaration such as vehicle, fleet or place, found " + shown(token),
                null,
                Remedy.DROP_PROPERTY);
    }

    private @Nullable Finding decimalComma() {
        // The error shows at the comma, at the digits after it, or at the unit after those.
        for (int comma = Math.max(1, at - 2); comma <= at && comma + 1 < tokens.size(); comma++) {
            int start = tokens.get(comma - 1).offset();
            int end = tokens.get(comma + 1).end();
            String number = text.substring(start, end);
            if (DECIMAL_COMMA.matcher(number).matches()) {
                boolean thousands = number.length() - number.indexOf(',') == 4;
                String meant = number.replace(",", thousands ? "" : ".");
                String rule = thousands
                        ? "a number has no commas, and its decimal mark is a point"
                        : "the decimal mark is a point";
                return new Finding(start, end, rule + "; did you mean " + meant + "?", meant, Remedy.DROP_PROPERTY);
            }
        }
        return null;
    }

    /** A key with no value takes the next key as its value, so the parser stumbles only later. */
    private @Nullable Finding keyWithoutValue() {
        if (open.isEmpty() || tokens.get(0).is("route")) {
            return null;
        }
        for (int i = 2; i + 1 < at; i++) {
            Token key = tokens.get(i);
            Token next = tokens.get(i + 1);
            boolean alone = startsLine(i) && startsLine(i + 1);
            boolean justBefore = i + 2 == at
                    && (separates(i - 1) || startsLine(i))
                    && tokens.get(at).category() == Category.NUMBER;
            if ((alone || justBefore) && Schema.isKey(key.text()) && Schema.isKey(next.text())) {
                return finding(key, "expected a value after " + key.text(), null, Remedy.DROP_TOKEN);
            }
        }
        return null;
    }

    private Finding unexpected() {
        Token token = tokens.get(at);
        String expected = "expected " + Expectations.after(prefix(at)) + " after " + shown(tokens.get(at - 1));
        return finding(token, expected + ", found " + shown(token), null, Remedy.DROP_PROPERTY);
    }

    private boolean separates(int index) {
        return tokens.get(index).is(",") || tokens.get(index).is("{");
    }

    private boolean endsProperty(int index) {
        return tokens.get(index).is(",") || tokens.get(index).is("}");
    }

    private boolean startsLine(int index) {
        return breaksLine(text, tokens.get(index - 1), tokens.get(index));
    }

    private String prefix(int index) {
        return text.substring(0, tokens.get(index).offset());
    }

    private static Finding finding(Token token, String message, @Nullable String replacement, Remedy remedy) {
        return new Finding(token.offset(), token.end(), message, replacement, remedy);
    }

    private static String shown(Token token) {
        boolean quote = token.category() == Category.SYMBOL || token.category() == Category.INVALID;
        return quote ? "'" + Spelling.brief(token.text()) + "'" : Spelling.brief(token.text());
    }
}
