package org.fleetlang.ide.server.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.ide.server.reading.Reading;
import org.fleetlang.ide.server.workspace.Document;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.tree.Names;

/** Finds the word that is being typed, and offers what may stand in its place. */
public final class Completions {
    /** A unit may be typed right after its number. */
    private static final Pattern QUANTITY = Pattern.compile("-?\\d[\\d.:]*");

    private Completions() {}

    public static List<CompletionItem> at(View view, Position position) {
        Document document = view.document();
        String text = document.text();
        int caret = document.offset(position);
        int lineStart = document.offset(new Position(position.getLine(), 0));
        if (inComment(document, lineStart, caret)) {
            return List.of();
        }
        int start = wordStart(text, lineStart, caret);
        boolean quoted = text.startsWith("\"", start) && start < caret;
        Range replaced = document.range(start, quoted && text.startsWith("\"", caret) ? caret + 1 : caret);
        String typed = text.substring(quoted ? start + 1 : start, caret);
        Proposals proposals =
                new Proposals(view, text.substring(lineStart, start).isBlank());
        String space = start > 0 && Character.isDigit(text.charAt(start - 1)) ? " " : "";
        List<CompletionItem> items = new ArrayList<>();
        Reading.of(text.substring(0, start)).expected().stream()
                .flatMap(expected -> proposals.of(expected, typed))
                .filter(proposal -> Names.read(proposal.label()).regionMatches(true, 0, typed, 0, typed.length()))
                .distinct()
                .forEach(proposal -> items.add(
                        item(proposal, new TextEdit(replaced, space + proposal.text()), quoted, items.size())));
        return items;
    }

    private static boolean inComment(Document document, int lineStart, int caret) {
        return document.reading().tokens().stream()
                .filter(token -> token.isHidden() && token.end() >= lineStart && token.offset() < caret)
                .anyMatch(token -> caret < token.end()
                        || (caret == token.end() && token.text().startsWith("//")));
    }

    private static int wordStart(String text, int lineStart, int caret) {
        String line = text.substring(lineStart, caret).replaceAll("\\\\.", "__");
        if (line.chars().filter(c -> c == '"').count() % 2 == 1) {
            return lineStart + line.lastIndexOf('"');
        }
        int start = caret;
        while (start > lineStart && continuesWord(text, start - 1)) {
            start--;
        }
        Matcher number = QUANTITY.matcher(text).region(start, caret);
        return number.lookingAt() ? number.end() : start;
    }

    private static boolean continuesWord(String text, int offset) {
        char c = text.charAt(offset);
        return Names.isLetterOrDigit(c)
                || c == '/'
                || (c == '-' && offset > 0 && Names.isLetterOrDigit(text.charAt(offset - 1)));
    }

    private static CompletionItem item(Proposal proposal, TextEdit edit, boolean quoted, int rank) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(proposal.kind());
        item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
        item.setTextEdit(Either.forLeft(edit));
        item.setFilterText((quoted ? "\"" : "") + Names.read(proposal.label()));
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        return item;
    }
}
