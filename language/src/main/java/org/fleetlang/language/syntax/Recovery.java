package org.fleetlang.language.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Fix;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Severity;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.Token.Category;
import org.fleetlang.language.syntax.XtextParser.Outcome;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FileText;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Value.Word;

/**
 * Reads a piece of text that has syntax errors, one declaration at a time. After each error the faulty property is
 * blanked out and the declaration is parsed again, so that one run finds all errors and none follows from another.
 */
final class Recovery {
    /** The characters that may be parsed again for one declaration. */
    private static final int EFFORT = 200_000;

    /** Words that start a declaration, and may also start a line inside one. */
    private static final Set<String> ALSO_INSIDE = Set.of("vehicle", "traffic", "costs", "load", "order", "booking");

    private final TextSource source;
    private final FileText file;
    private final Report report;
    private final StringBuilder text;
    private int shift;
    private boolean damaged;

    private Recovery(TextSource source, int start, String declaration, FileText file, Report report) {
        this.source = source;
        this.file = file;
        this.report = report;
        text = new StringBuilder(declaration);
        shift = start;
    }

    static void run(TextSource source, int start, String piece, FileText file, Report report) {
        List<Token> tokens = Tokens.visible(piece);
        BitSet unclosed = unclosed(tokens);
        for (int first = 0, next; first < tokens.size() && !report.isFull(); first = next) {
            next = nextDeclaration(piece, tokens, first, unclosed);
            int from = tokens.get(first).offset();
            new Recovery(
                            source,
                            start + from,
                            piece.substring(from, tokens.get(next - 1).end()),
                            file,
                            report)
                    .read();
        }
    }

    private static BitSet unclosed(List<Token> tokens) {
        BitSet open = new BitSet();
        Deque<Integer> stack = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("{")) {
                stack.push(i);
            } else if (tokens.get(i).is("}")) {
                stack.poll();
            }
        }
        stack.forEach(open::set);
        return open;
    }

    private static int nextDeclaration(String piece, List<Token> tokens, int first, BitSet unclosed) {
        int depth = 0;
        boolean neverClosed = false;
        for (int i = first + 1; i < tokens.size(); i++) {
            Token previous = tokens.get(i - 1);
            Token token = tokens.get(i);
            depth = Math.max(0, depth + previous.nesting());
            neverClosed |= unclosed.get(i - 1);
            boolean opening = Survey.OPENING_WORDS.contains(token.text());
            boolean newLine = Fault.breaksLine(piece, previous, token);
            boolean starts = depth == 0
                    ? Survey.startsDeclaration(previous, token)
                            || (newLine && (opening || startsStrayLine(previous, token)))
                    : newLine
                            && opening
                            && (neverClosed
                                    || previous.category() == Category.INVALID
                                    || (piece.charAt(token.offset() - 1) == '\n'
                                            && !ALSO_INSIDE.contains(token.text())));
            if (starts) {
                return i;
            }
        }
        return tokens.size();
    }

    /** Whether a line outside all braces is a faulty declaration of its own, and does not go on from the one above. */
    private static boolean startsStrayLine(Token previous, Token token) {
        boolean wantsMore = previous.category() == Category.KEYWORD || previous.is("--") || previous.is("->");
        boolean stray = token.category() == Category.INVALID || (token.isWord() && !Schema.isKey(token.text()));
        return previous.is("}") || (stray && !wantsMore);
    }

    private void read() {
        for (int spent = 0; ; spent += text.length() + 1000) {
            Outcome outcome = XtextParser.parse("Model", text.toString());
            if (outcome.root() != null) {
                new DeclarationBuilder(new TreeBuilder(source, shift, damaged), file).addAll(outcome.root());
                return;
            }
            Fault fault = new Fault(text.toString(), outcome.errorOffset());
            Fault.Finding finding = fault.explain();
            Span span = source.span(shift + finding.start(), shift + finding.end());
            report.add(span, Severity.ERROR, Code.SYNTAX, finding.message(), fixes(span, finding));
            if (spent > EFFORT || !repair(fault, finding)) {
                keepName(Tokens.visible(text.toString()));
                return;
            }
        }
    }

    private static List<Fix> fixes(Span span, Fault.Finding finding) {
        String replacement = finding.replacement();
        if (replacement == null) {
            return List.of();
        }
        return List.of(
                replacement.isEmpty() ? new Fix("Remove it", span.location(), "") : Fix.replace(span, replacement));
    }

    private boolean repair(Fault fault, Fault.Finding finding) {
        switch (finding.remedy()) {
            case CLOSE_BRACES -> text.append("\n").append("}".repeat(fault.openBraces()));
            case REPLACE_KEYWORD -> {
                String keyword = Objects.requireNonNull(finding.replacement());
                text.replace(finding.start(), finding.end(), keyword);
                shift += finding.end() - finding.start() - keyword.length();
            }
            case DROP_TOKEN -> blank(finding.start(), finding.end());
            case DROP_PROPERTY -> {
                List<Token> property = fault.property(finding);
                if (property.isEmpty()) {
                    return false;
                }
                // An open quote runs to the end of its line, over any closing brace.
                Token last = property.get(property.size() - 1);
                int brace = last.category() == Category.INVALID ? last.text().indexOf('}') : -1;
                blank(property.get(0).offset(), brace < 0 ? last.end() : last.offset() + brace);
            }
        }
        damaged |= finding.remedy() == Fault.Remedy.DROP_PROPERTY || finding.remedy() == Fault.Remedy.DROP_TOKEN;
        return true;
    }

    private void blank(int start, int end) {
        text.replace(start, end, " ".repeat(end - start));
    }

    /** Keeps what is known of an unreadable declaration, so that uses of its name raise no errors. */
    private void keepName(List<Token> tokens) {
        Token first = tokens.get(0);
        Span whole = source.span(shift + first.offset(), shift + text.length());
        Kind kind = Kind.named(first.text());
        Token name = tokens.size() > 1 ? tokens.get(1) : first;
        boolean named = tokens.size() > 1 && (name.isWord() || name.category() == Category.STRING);
        Group nothing = new Group(whole, List.of(), true);
        if (kind != null && named && (kind.namespace() != null || kind == Kind.PROBLEM)) {
            Word word = Word.of(source.span(shift + name.offset(), shift + name.end()), Names.read(name.text()));
            file.declarations().add(new Declaration(kind, word.name(), word.span(), nothing));
        } else {
            file.unread().addAll(hiddenBy(first, tokens.size()));
        }
    }

    private static List<Kind> hiddenBy(Token first, int length) {
        List<Kind> own = Arrays.stream(Kind.values())
                .filter(kind -> first.is(kind.keyword()) || first.is(kind.plural()))
                .toList();
        boolean unknown = own.isEmpty() && first.isWord() && length > 1 && !Schema.isKey(first.text());
        return unknown || first.is("import") || first.text().startsWith("/*") ? List.of(Kind.values()) : own;
    }
}
