package org.fleetlang.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.Token.Category;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** A quick pass over a file's tokens that refuses what is past a limit and finds where the file can be cut. */
final class Survey {
    static final Set<String> OPENING_WORDS = Set.copyOf(Schema.openingWords());
    private static final int PIECE = 1 << 16;

    private final TextSource source;
    private final Report report;
    private int depth;
    private int places;
    private int jobs;

    private Survey(TextSource source, Report report) {
        this.source = source;
        this.report = report;
    }

    /** Offsets between declarations, from 0 to the end of the text; none if the file is refused. */
    static List<Integer> cuts(TextSource source, Report report) {
        int nul = source.text().indexOf('\0');
        if (nul >= 0) {
            report.error(
                    source.span(nul, nul + 1),
                    Code.ENCODING,
                    "this is no text file, as it holds a zero byte; save the model as plain text");
            return List.of();
        }
        return new Survey(source, report).run();
    }

    /** Whether a declaration surely starts here, outside all braces. A name always follows a keyword or an arrow. */
    static boolean startsDeclaration(@Nullable Token previous, Token token) {
        return OPENING_WORDS.contains(token.text())
                && (previous == null
                        || previous.is("}")
                        || previous.is(")")
                        || (previous.category() != Category.KEYWORD && previous.category() != Category.SYMBOL));
    }

    private List<Integer> run() {
        List<Integer> cuts = new ArrayList<>(List.of(0));
        Tokens tokens = new Tokens(source.text());
        Token previous = null;
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            if (token.isHidden()) {
                continue;
            }
            if (depth == 0 && startsDeclaration(previous, token)) {
                count(token);
                if (token.offset() - cuts.get(cuts.size() - 1) > PIECE) {
                    cuts.add(token.offset());
                }
            }
            depth = Math.max(0, depth + token.nesting());
            String excess = excess();
            if (excess != null) {
                report.error(source.span(token.offset(), token.end()), Code.LIMIT, excess);
                return List.of();
            }
            previous = token;
        }
        cuts.add(source.text().length());
        return cuts;
    }

    private void count(Token keyword) {
        places += keyword.is("place") || keyword.is("station") ? 1 : 0;
        jobs += keyword.is("load") || keyword.is("order") || keyword.is("booking") ? 1 : 0;
    }

    private @Nullable String excess() {
        if (depth > Limits.NESTING_DEPTH) {
            return "braces are nested deeper than the nesting limit of " + Limits.NESTING_DEPTH
                    + "; close the blocks above";
        }
        if (places > Limits.PLACES) {
            return "the model has more places than the limit of " + Limits.PLACES + " places; split it";
        }
        return jobs > Limits.JOBS
                ? "the model has more jobs than the limit of " + Limits.JOBS + " jobs; split it"
                : null;
    }
}
