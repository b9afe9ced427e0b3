package dev.interleave.syntax;

import dev.interleave.source.Limits;
import dev.interleave.source.Position;

/** What is left of {@link Limits#TOKENS}, which bounds the time and the memory that a translation unit can take. */
final class TokenBudget {
    /** A long string counts as a token for each so many characters, or {@code #} could double its length for free. */
    private static final int CHARACTERS_PER_TOKEN = 64;

    private long spent;

    static int cost(Token token) {
        return 1 + token.text().length() / CHARACTERS_PER_TOKEN;
    }

    void read(Token token) {
        spent += cost(token);
        if (spent > Limits.TOKENS) {
            throw token.position().beyond(Limits.TOKENS, "With its headers, this file has more than %s tokens.");
        }
        requireShort(token);
    }

    void expand(long tokens, Position use) {
        spent += tokens;
        if (spent > Limits.TOKENS) {
            throw use.beyond(Limits.TOKENS, "Macros expand to more than %s tokens, counting the file's own.");
        }
    }

    static void requireShort(Token token) {
        if (token.text().length() > Limits.WORD_LENGTH && (token.isWord() || token.kind() == Token.Kind.NUMBER)) {
            throw token.position().beyond(Limits.WORD_LENGTH, "This name or number is longer than %s characters.");
        }
    }
}
