package dev.interleave.syntax;

import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a file into tokens. Comments and backslashes that join lines disappear here. */
final class Lexer {
    /** Longest first. {@code :=} and {@code <>} are not C, but as tokens they get a better message. */
    private static final List<String> SYMBOLS =
            List.of(("... <<= >>= -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ## := <> "
                            + "+ - * / % & | ^ ~ ! < > = ? : ; , . ( ) [ ] { } #")
                    .split(" "));

    private static final char END = '\0';

    private final SourceFile file;
    private final String text;
    private final StringBuilder spelling = new StringBuilder();
    private int offset;
    private int line = 1;
    private int lineStart;

    private Lexer(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    static List<Token> tokens(SourceFile file) {
        return new Lexer(file).readAll();
    }

    private List<Token> readAll() {
        List<Token> tokens = new ArrayList<>();
        boolean startsLine = true;
        boolean afterSpace = false;
        moveTo(afterSplices(0));
        // Whoever counts the tokens refuses the file.
        while (offset < text.length() && tokens.size() <= Limits.TOKENS) {
            Position position = new Position(file, line, offset - lineStart + 1);
            spelling.setLength(0);
            if (skipComment(position)) {
                afterSpace = true;
            } else if (isSpace(peek(0))) {
                startsLine |= take() == '\n';
                afterSpace = true;
            } else {
                Token.Kind kind = readToken();
                tokens.add(new Token(kind, spelling.toString(), position, startsLine, afterSpace, Set.of()));
                startsLine = false;
                afterSpace = false;
            }
        }
        return tokens;
    }

    private boolean skipComment(Position start) {
        if (lookingAt("//")) {
            while (offset < text.length() && peek(0) != '\n') {
                take();
            }
            return true;
        }
        if (!takeIf("/*")) {
            return false;
        }
        while (!takeIf("*/")) {
            if (offset >= text.length()) {
                throw start.error("This comment is never closed: expected '*/'.");
            }
            take();
        }
        return true;
    }

    private Token.Kind readToken() {
        char first = peek(0);
        if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            while (isWordPart(peek(0)) || peek(0) == '.') {
                if ("eEpP".indexOf(take()) >= 0 && (peek(0) == '+' || peek(0) == '-')) {
                    take();
                }
            }
            return Token.Kind.NUMBER;
        }
        if (isWordPart(first)) {
            while (isWordPart(peek(0))) {
                take();
            }
            return Token.Kind.WORD;
        }
        if (first == '"' || first == '\'') {
            return readQuoted(take());
        }
        for (String symbol : SYMBOLS) {
            if (symbol.charAt(0) == first && takeIf(symbol)) {
                return Token.Kind.SYMBOL;
            }
        }
        if (Character.isHighSurrogate(take())) {
            take();
        }
        return Token.Kind.INVALID;
    }

    private Token.Kind readQuoted(char quote) {
        while (offset < text.length() && peek(0) != '\n') {
            char next = take();
            if (next == quote) {
                return quote == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER;
            }
            if (next == '\\') {
                take();
            }
        }
        return Token.Kind.INVALID;
    }

    private boolean lookingAt(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (peek(i) != expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean takeIf(String expected) {
        if (!lookingAt(expected)) {
            return false;
        }
        for (int i = 0; i < expected.length(); i++) {
            take();
        }
        return true;
    }

    private char peek(int ahead) {
        int at = offset;
        for (int i = 0; i < ahead; i++) {
            at = afterSplices(at + 1);
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private char take() {
        char taken = peek(0);
        spelling.append(taken);
        moveTo(Math.min(afterSplices(offset + 1), text.length()));
        return taken;
    }

    private void moveTo(int target) {
        for (; offset < target; offset++) {
            if (text.charAt(offset) == '\n') {
                line++;
                lineStart = offset + 1;
            }
        }
    }

    /** As in gcc, spaces may follow the backslash. */
    private int afterSplices(int from) {
        int at = from;
        while (text.startsWith("\\", at)) {
            int end = at + 1;
            while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
                end++;
            }
            if (!text.startsWith("\n", end)) {
                break;
            }
            at = end + 1;
        }
        return at;
    }

    /** Code pasted from slides has no-break and zero-width spaces in it. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return Character.isLetter(c) || isDigit(c) || c == '_' || c == '$';
    }
}
