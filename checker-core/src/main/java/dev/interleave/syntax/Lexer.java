package dev.interleave.syntax;

import dev.interleave.InputException;
import dev.interleave.source.Limits;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a file into tokens. Comments, invisible characters and backslashes that join lines disappear here. */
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
    private boolean inQuotes;
    private boolean inLineComment;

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
            Position position = here();
            spelling.setLength(0);
            if (skipComment(position)) {
                afterSpace = true;
            } else if (Lookalikes.isSpace(peek(0))) {
                startsLine |= Lookalikes.endsLine(take());
                afterSpace = true;
            } else {
                Token.Kind kind = readToken();
                tokens.add(new Token(
                        kind,
                        kind == Token.Kind.WORD ? folded(spelling) : spelling.toString(),
                        position,
                        startsLine,
                        afterSpace,
                        Set.of()));
                startsLine = false;
                afterSpace = false;
            }
        }
        return tokens;
    }

    /** A PDF has ligatures, an equation has italic letters of its own, and an accent can be saved in two ways. */
    private static String folded(CharSequence word) {
        return word.chars().allMatch(c -> c < 0x80)
                ? word.toString()
                : Normalizer.normalize(word, Normalizer.Form.NFKC);
    }

    private boolean skipComment(Position start) {
        if (lookingAt("//")) {
            inLineComment = true;
            while (offset < text.length() && !Lookalikes.endsLine(peek(0))) {
                take();
            }
            inLineComment = false;
            return true;
        }
        if (!takeIf("/*")) {
            return false;
        }
        InputException falseEnd = null;
        while (!takeIf("*/")) {
            if (offset >= text.length()) {
                throw falseEnd != null ? falseEnd : start.error("This comment is never closed: expected '*/'.");
            } else if (falseEnd != null && lookingAt("/*")) {
                // The comment would run on to the end of the next one, over the code between them.
                throw falseEnd;
            } else if (falseEnd == null && (peek(0) >= 0x80 || peek(1) >= 0x80)) {
                falseEnd = falseEndOfComment();
            }
            take();
        }
        return true;
    }

    private @Nullable InputException falseEndOfComment() {
        String pair = new String(new char[] {peek(0), peek(1)});
        return Lookalikes.plain(pair).equals("*/")
                ? here().error("This does not end the comment. "
                        + Lookalikes.advice(pair).orElseThrow())
                : null;
    }

    private Position here() {
        return new Position(file, line, offset - lineStart + 1);
    }

    private Token.Kind readToken() {
        char first = peek(0);
        if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            while (atWordPart() || peek(0) == '.') {
                if ("eEpP".indexOf(take()) >= 0 && (peek(0) == '+' || peek(0) == '-')) {
                    take();
                }
            }
            return Token.Kind.NUMBER;
        }
        if (atWordPart() && Character.getType(first) != Character.NON_SPACING_MARK) {
            while (atWordPart()) {
                takeCodePoint();
            }
            return Token.Kind.WORD;
        }
        if (first == '"' || first == '\'') {
            inQuotes = true;
            Token.Kind kind = readQuoted(take());
            inQuotes = false;
            moveTo(afterSplices(offset));
            return kind;
        }
        for (String symbol : SYMBOLS) {
            if (symbol.charAt(0) == first && takeIf(symbol)) {
                return Token.Kind.SYMBOL;
            }
        }
        takeCodePoint();
        return Token.Kind.INVALID;
    }

    private void takeCodePoint() {
        if (Character.isHighSurrogate(take())) {
            take();
        }
    }

    private Token.Kind readQuoted(char quote) {
        while (offset < text.length() && (quote == '"' ? peek(0) != '\n' : !Lookalikes.endsLine(peek(0)))) {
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

    /** Skips what joins the text around it. As in gcc, spaces may follow the backslash. */
    private int afterSplices(int from) {
        int at = from;
        while (at < text.length()) {
            int end = at + 1;
            if (text.charAt(at) == '\\') {
                while (end < text.length() && isBlank(text.charAt(end))) {
                    end++;
                }
                if (!text.startsWith("\n", end++)) {
                    break;
                }
            } else if (inQuotes || !Lookalikes.isInvisible(text.charAt(at))) {
                break;
            }
            at = end;
        }
        return at;
    }

    /** A comment takes in the next line only where it would in gcc. */
    private boolean isBlank(char c) {
        return c != '\n' && (c < 0x80 || !inLineComment) && (Lookalikes.isSpace(c) || Lookalikes.isInvisible(c));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private boolean atWordPart() {
        int c = offset < text.length() ? text.codePointAt(offset) : END;
        return c < 0x80
                ? Character.isLetterOrDigit(c) || c == '_' || c == '$'
                : (Character.isLetter(c) && c != '\u02C6') || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
