package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Says why the next token does not fit. The cause may lie earlier in its statement. */
record Diagnosis(TokenCursor tokens, Predicate<String> isDeclared) {
    private static final List<String> BLOCK_WORDS =
            List.of("critical", "atomic", "region", "thread", "monitor", "while", "switch", "else");

    InputException expected(String what, Position position) {
        return bookNotation()
                .map(word ->
                        word.position().error(BookNotation.advice(word.text()).orElseThrow()))
                .or(this::misspeltBlockWord)
                .or(this::invalidToken)
                .orElseGet(() -> position.error(
                        "Expected " + what + ", but found " + tokens.peek().describe() + "."));
    }

    /** The first word or sign of the statement so far that is known from books. */
    Optional<Token> bookNotation() {
        int first = tokens.statementStart(0);
        for (int at = first; at <= 0; at++) {
            Token token = tokens.peek(at);
            // "cobegin {" looks like the declaration of a name, so the statement's first word is always suspect.
            boolean suspect = (at == first && at == -1 && tokens.at("{")) || !isDeclared.test(token.text());
            if (suspect && BookNotation.advice(token.text()).isPresent()) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    private Optional<InputException> misspeltBlockWord() {
        int first = tokens.statementStart(0);
        Token opening = tokens.peek(first);
        String word = opening.text();
        if (first == 0 || !tokens.at("{") || !opening.isWord() || isDeclared.test(word) || BLOCK_WORDS.contains(word)) {
            return Optional.empty();
        }
        return Spelling.nearest(word, BLOCK_WORDS)
                .map(meant ->
                        opening.position().error("Unknown word '" + word + "'." + Spelling.didYouMean(word, meant)));
    }

    private Optional<InputException> invalidToken() {
        Token found = tokens.peek();
        if (found.kind() != Token.Kind.INVALID) {
            return Optional.empty();
        }
        int character = found.text().codePointAt(0);
        String message = character == '"' || character == '\''
                ? Lookalikes.curlyEnd((char) character, found.text()).orElse("This quote is not closed on its line.")
                : Lookalikes.stray(character);
        return Optional.of(found.position().error(message));
    }
}
