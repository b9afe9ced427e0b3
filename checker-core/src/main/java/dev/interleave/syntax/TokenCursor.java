package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** A place in a list of tokens. */
final class TokenCursor {

    private final List<Token> tokens;
    private final Token end;
    private Diagnosis diagnosis = new Diagnosis(this, name -> false);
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
        diagnosis = new Diagnosis(this, names::isDeclared);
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
            InputException error = diagnosis.expected("'" + text + "'", lineEnded ? peek(-1).end() : position());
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
        return diagnosis.expected(what, position());
    }

    Optional<Token> bookNotation() {
        return diagnosis.bookNotation();
    }

    private static boolean endsStatement(Token token) {
        return token.is(";") || token.is("{") || token.is("}");
    }
}
