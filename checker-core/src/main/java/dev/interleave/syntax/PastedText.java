package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Errors;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reports the signs and keywords that only look like C's, and puts C's in their place so that parsing can go on. */
final class PastedText {
    private static final Set<String> ADDED_WORDS = Set.of(
            "thread", "critical", "remainder", "request", "atomic", "await", "region", "monitor", "invariant", "param");

    private final Errors errors;

    /** The last curly quote. The rest of its line is text, not code. */
    private @Nullable Position quote;

    private PastedText(Errors errors) {
        this.errors = errors;
    }

    static List<Token> mend(List<Token> tokens, Errors errors) {
        PastedText pasted = new PastedText(errors);
        List<Token> mended = new ArrayList<>(tokens.size());
        List<Position> faults = new ArrayList<>();
        for (Token token : tokens) {
            if (isLookalike(token)) {
                faults.add(token.position());
                mended.add(pasted.mend(token));
            } else {
                mended.add(token);
            }
        }
        faults.forEach(errors::mute);
        return mended;
    }

    /** For the preprocessor, which would pass over such a token in silence. */
    static void refuseDisguise(Token token, Predicate<String> isMeaningful) {
        String plain = Lookalikes.plain(token.text());
        if (!plain.equals(token.text()) && isMeaningful.test(plain) && !isMeaningful.test(token.text())) {
            throw token.position().error(Lookalikes.advice(token.text()).orElseThrow());
        }
    }

    private static boolean isLookalike(Token token) {
        String plain =
                token.isWord() || token.kind() == Token.Kind.INVALID ? Lookalikes.plain(token.text()) : token.text();
        if (token.is(plain)) {
            return false;
        }
        return token.isWord()
                ? ADDED_WORDS.contains(plain) || !Keywords.isName(Token.of(Token.Kind.WORD, plain, token.position()))
                : token.text().codePointCount(0, token.text().length()) == 1;
    }

    private Token mend(Token token) {
        Position position = token.position();
        if (quote != null && quote.isOnLineOf(position)) {
            return token;
        }
        InputException error = position.error(Lookalikes.advice(token.text()).orElseThrow());
        if (token.macros().isEmpty()) {
            errors.add(error);
        } else {
            errors.addOnce(error);
        }
        String plain = Lookalikes.plain(token.text());
        if (plain.equals("\"") || plain.equals("'")) {
            quote = position;
            return token;
        }
        return Token.of(token.isWord() ? Token.Kind.WORD : Token.Kind.SYMBOL, plain, position);
    }
}
