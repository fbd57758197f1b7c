package org.fleetlang.ide.server.assist;

import org.eclipse.lsp4j.CompletionItemKind;

/** One entry of a completion list. */
record Proposal(String label, String text, CompletionItemKind kind, String detail) {
    static Proposal of(String word, CompletionItemKind kind, String detail) {
        return new Proposal(word, word, kind, detail);
    }

    static Proposal keyword(String word) {
        return of(word, CompletionItemKind.Keyword, "");
    }
}
