package dev.interleave.machine.assembly;

import dev.interleave.InputException;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a line of a file into tokens. With a slide's line breaks in it, it is several {@link Line}s of assembly. */
final class LineScanner {
    enum Kind {
        WORD,
        NUMBER,
        DECIMAL,
        TEXT,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, Position position) {}

    private static final Pattern DECIMAL = Pattern.compile("[0-9]+\\.[0-9]+([eE][-+]?[0-9]+)?");

    private final SourceFile file;
    private final int number;
    private final String text;
    private int at;

    LineScanner(SourceFile file, int number, String text) {
        this.file = file;
        this.number = number;
        this.text = text;
    }

    boolean hasNext() {
        return at < text.length();
    }

    Line next() {
        List<Token> tokens = new ArrayList<>();
        @Nullable InputException fault = null;
        int end = at;
        try {
            while (!atBreak() && text.charAt(at) != ';') {
                if (Lookalikes.isSpace(text.charAt(at)) || Lookalikes.isInvisible(text.charAt(at))) {
                    at++;
                } else {
                    tokens.add(scan());
                    end = at;
                }
            }
        } catch (InputException unreadable) {
            fault = unreadable;
        }
        tokens.add(new Token(Kind.END, "", positionOf(end)));
        while (!atBreak()) {
            at++;
        }
        at++;
        return new Line(tokens, fault);
    }

    private boolean atBreak() {
        return at == text.length() || Lookalikes.endsLine(text.charAt(at));
    }

    private Token scan() {
        Position position = positionOf(at);
        char first = text.charAt(at);
        Matcher decimal = DECIMAL.matcher(text).region(at, text.length());
        if (first == '"') {
            return new Token(Kind.TEXT, scanText(), position);
        } else if (decimal.lookingAt()) {
            at = decimal.end();
            return new Token(Kind.DECIMAL, decimal.group(), position);
        } else if (Notation.isWordPart(first)) {
            return new Token(Character.isDigit(first) ? Kind.NUMBER : Kind.WORD, scanWord(), position);
        } else if (first < ' ' || first > '~') {
            throw position.error(Lookalikes.stray(text.codePointAt(at)));
        }
        at++;
        return new Token(Kind.SYMBOL, String.valueOf(first), position);
    }

    private String scanWord() {
        StringBuilder word = new StringBuilder();
        for (; at < text.length(); at++) {
            if (Notation.isWordPart(text.charAt(at))) {
                word.append(text.charAt(at));
            } else if (!Lookalikes.isInvisible(text.charAt(at))) {
                break;
            }
        }
        return word.toString();
    }

    private String scanText() {
        Position start = positionOf(at++);
        StringBuilder value = new StringBuilder();
        while (at < text.length() && text.charAt(at) != '"') {
            value.append(text.charAt(at) == '\\' ? scanEscape() : text.charAt(at++));
        }
        if (at == text.length()) {
            throw start.error(Lookalikes.curlyEnd('"', value.toString()).orElse("this text has no closing quote"));
        }
        at++;
        return value.toString();
    }

    private char scanEscape() {
        String rest = text.substring(at + 1, Math.min(at + 4, text.length()));
        if (rest.matches("x\\p{XDigit}{2}")) {
            at += 4;
            return (char) HexFormat.fromHexDigits(rest, 1, 3);
        }
        int escape = rest.isEmpty() ? -1 : Notation.ESCAPES.indexOf(rest.charAt(0));
        if (escape < 0) {
            throw positionOf(at).error("expected one of the escapes \\n \\r \\t \\\" \\\\ \\x41");
        }
        at += 2;
        return Notation.ESCAPED.charAt(escape);
    }

    private Position positionOf(int index) {
        return new Position(file, number, index + 1);
    }
}
