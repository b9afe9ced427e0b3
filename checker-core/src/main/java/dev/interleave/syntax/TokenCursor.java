package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import dev.interleave.source.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** A place in a list of tokens, and the errors that say what was expected there. */
final class TokenCursor {
    private static final List<String> BLOCK_WORDS =
            List.of("critical", "atomic", "region", "thread", "monitor", "while", "switch", "else");

    private final List<Token> tokens;
    private final Token end;
    private Predicate<String> isDeclared = name -> false;
    private BiPredicate<String, InputException> supplies = (missing, error) -> false;
    private int index;

    private TokenCursor(List<Token> tokens, Token.Kind end, Position start) {
        this.tokens = tokens;
        this.end = Token.of(
                end,
                "",
                tokens.isEmpty() ? start : tokens.get(tokens.size() - 1).end());
    }

    static TokenCursor ofFile(List<Token> tokens, SourceFile file) {
        return new TokenCursor(tokens, Token.Kind.END_OF_FILE, new Position(file, 1, 1));
    }

    static TokenCursor ofLine(List<Token> tokens, Position start) {
        return new TokenCursor(tokens, Token.Kind.END_OF_LINE, start);
    }

    /** A word that the file declares is never mistaken for book notation. */
    void respect(DeclaredNames names) {
        isDeclared = names::isDeclared;
    }

    int index() {
        return index;
    }

    /** Lets a missing token be reported and then taken as read. */
    void recoverWith(Recovery recovery) {
        supplies = recovery::supplies;
    }

    void moveTo(int target) {
        index = target;
    }

    List<Token> between(int from, int to) {
        return tokens.subList(Math.min(from, tokens.size()), Math.min(to, tokens.size()));
    }

    /** By position, so that a macro's tokens stand where it is used. The end counts as a line. */
    boolean startsLine(int ahead) {
        return index + ahead == 0
                || index + ahead >= tokens.size()
                || !peek(ahead).position().isOnLineOf(peek(ahead - 1).position());
    }

    /** How far ahead the token is that follows the last brace or semicolon before the one at {@code ahead}. */
    int statementStart(int ahead) {
        int first = ahead;
        while (index + first > 0 && !endsStatement(peek(first - 1))) {
            first--;
        }
        return first;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        int at = index + ahead;
        return at >= 0 && at < tokens.size() ? tokens.get(at) : end;
    }

    Position position() {
        return peek().position();
    }

    boolean at(String text) {
        return peek().is(text);
    }

    boolean atEnd() {
        return index >= tokens.size();
    }

    Token next() {
        Token token = peek();
        index++;
        return token;
    }

    boolean accept(String text) {
        boolean found = at(text);
        if (found) {
            index++;
        }
        return found;
    }

    Token expect(String text) {
        if (!at(text)) {
            // A forgotten ';' belongs to the line before the token that shows it.
            boolean lineEnded = text.equals(";")
                    && index > 0
                    && peek(-1).position().line() < position().line();
            InputException error = expected("'" + text + "'", lineEnded ? peek(-1).end() : position());
            if (!supplies.test(text, error)) {
                throw error;
            }
            return Token.of(Token.Kind.SYMBOL, text, peek(-1).end());
        }
        return next();
    }

    Token expectWord(String what) {
        if (!peek().isWord()) {
            throw expected(what);
        }
        return next();
    }

    Token expectName(String what) {
        if (peek().kind() == Token.Kind.NUMBER && peek().macros().size() == 1) {
            String macro = String.join("", peek().macros());
            throw position()
                    .error("Expected " + what + ", but " + macro + " is set to " + peek().text()
                            + " by #define, -D or --threads. A constant that they may set is written 'param int "
                            + macro + " = ...;'.");
        }
        if (!Keywords.isName(peek())) {
            throw expected(what);
        }
        return next();
    }

    /** How far ahead the token after the parentheses that open at {@code ahead} is. */
    int afterParentheses(int ahead) {
        int at = ahead;
        int depth = 0;
        do {
            depth += peek(at).is("(") ? 1 : peek(at).is(")") ? -1 : 0;
            at++;
        } while (depth > 0 && index + at < tokens.size());
        return at;
    }

    void skipParentheses() {
        if (!at("(")) {
            throw expected("'('");
        }
        index += afterParentheses(0);
    }

    InputException expected(String what) {
        return expected(what, position());
    }

    /** The first word or sign of the statement so far that is known from books. */
    Optional<Token> bookNotation() {
        int first = statementStart(0);
        for (int at = first; at <= 0; at++) {
            Token token = peek(at);
            // "cobegin {" looks like the declaration of a name, so the statement's first word is always suspect.
            boolean suspect = (at == first && at == -1 && at("{")) || !isDeclared.test(token.text());
            if (suspect && BookNotation.advice(token.text()).isPresent()) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    private InputException expected(String what, Position position) {
        Token notation = bookNotation().orElse(null);
        if (notation != null) {
            return notation.position()
                    .error(BookNotation.advice(notation.text()).orElseThrow());
        }
        Token found = peek();
        int first = statementStart(0);
        Token opening = peek(first);
        if (first < 0 && found.is("{") && opening.isWord() && !isDeclared.test(opening.text())) {
            Optional<String> meant = Spelling.nearest(opening.text(), BLOCK_WORDS);
            if (meant.isPresent() && !BLOCK_WORDS.contains(opening.text())) {
                return opening.position()
                        .error("Unknown word '" + opening.text() + "'. Did you mean '" + meant.get() + "'?");
            }
        }
        if (found.kind() == Token.Kind.INVALID) {
            int character = found.text().codePointAt(0);
            return found.position()
                    .error(
                            character == '"' || character == '\''
                                    ? Lookalikes.curlyEnd((char) character, found.text())
                                            .orElse("This quote is not closed on its line.")
                                    : Lookalikes.stray(character));
        }
        return position.error("Expected " + what + ", but found " + found.describe() + ".");
    }

    private static boolean endsStatement(Token token) {
        return token.is(";") || token.is("{") || token.is("}");
    }
}
