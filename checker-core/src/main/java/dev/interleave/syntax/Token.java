package dev.interleave.syntax;

import dev.interleave.source.Position;
import java.util.List;
import java.util.Set;

/**
 * One word, literal or symbol.
 *
 * @param macros the macros whose expansion produced this token, and which therefore may not expand it again
 */
record Token(Kind kind, String text, Position position, boolean startsLine, boolean afterSpace, Set<String> macros) {
    enum Kind {
        WORD,
        NUMBER,
        CHARACTER,
        STRING,
        SYMBOL,
        /** Text that is no token. It is an error only if it reaches the parser: {@code #if 0} may hide anything. */
        INVALID,
        /** Opens a {@code #pragma interleave} that marks a section; {@link #END_OF_LINE} closes it. */
        PRAGMA,
        END_OF_LINE,
        END_OF_FILE
    }

    static Token of(Kind kind, String text, Position position) {
        return new Token(kind, text, position, false, true, Set.of());
    }

    /** Whether this is the given word or symbol. */
    boolean is(String spelling) {
        return text.equals(spelling);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    /** The place just after it; for a macro's token, the place where the macro is used. */
    Position end() {
        return new Position(
                position.file(), position.line(), position.column() + (macros.isEmpty() ? text.length() : 0));
    }

    /** The token as an error message names it. */
    String describe() {
        return switch (kind) {
            case END_OF_FILE -> "the end of the file";
            case END_OF_LINE -> "the end of the line";
            case STRING, CHARACTER -> text;
            default ->
                "'" + text + "'" + (macros.size() == 1 ? " (from the macro " + String.join("", macros) + ")" : "");
        };
    }

    /** The tokens as text, with one space wherever the source has any. */
    static String spell(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.afterSpace() && !text.isEmpty() ? " " : "").append(token.text());
        }
        return text.toString();
    }

    /** The string literal for a text. */
    static Token quote(String text, Position position) {
        return Token.of(Token.Kind.STRING, '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"', position);
    }

    /** The same text as if it stood elsewhere, in the middle of a line. */
    Token at(Position place) {
        return new Token(kind, text, place, false, afterSpace, Set.of());
    }
}
