package dev.interleave.machine.assembly;

import dev.interleave.InputException;
import dev.interleave.machine.Type;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import dev.interleave.source.SourceFile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of one line of assembly, and a cursor over them. */
final class Line {
    private enum Kind {
        WORD,
        NUMBER,
        DECIMAL,
        TEXT,
        SYMBOL,
        END
    }

    private record Token(Kind kind, String text, Position position) {}

    /** A value as it is written; {@code bits} are those of a {@code double} if it has a decimal point. */
    record Literal(long bits, boolean floating) {
        long bitsIn(Type type) {
            return floating && type == Type.F32
                    ? Integer.toUnsignedLong(Float.floatToIntBits((float) Double.longBitsToDouble(bits)))
                    : bits;
        }
    }

    private static final Pattern DECIMAL = Pattern.compile("[0-9]+\\.[0-9]+([eE][-+]?[0-9]+)?");

    private final SourceFile file;
    private final int number;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    Line(SourceFile file, int number) {
        this.file = file;
        this.number = number;
        this.text = file.line(number);
        int end = 0;
        for (int at = 0; at < text.length() && text.charAt(at) != ';'; ) {
            if (Lookalikes.isSpace(text.charAt(at)) || Lookalikes.isInvisible(text.charAt(at))) {
                at++;
            } else {
                at = scan(at);
                end = at;
            }
        }
        tokens.add(new Token(Kind.END, "", positionOf(end)));
    }

    private int scan(int start) {
        char first = text.charAt(start);
        if (first == '"') {
            return scanText(start);
        }
        int end = text.offsetByCodePoints(start, 1);
        Kind kind = Kind.SYMBOL;
        Matcher decimal = DECIMAL.matcher(text).region(start, text.length());
        if (decimal.lookingAt()) {
            kind = Kind.DECIMAL;
            end = decimal.end();
        } else if (Notation.isWordPart(first)) {
            kind = Character.isDigit(first) ? Kind.NUMBER : Kind.WORD;
            while (end < text.length() && Notation.isWordPart(text.charAt(end))) {
                end++;
            }
        }
        tokens.add(new Token(kind, text.substring(start, end), positionOf(start)));
        return end;
    }

    private int scanText(int start) {
        StringBuilder value = new StringBuilder();
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            if (text.charAt(at) == '\\') {
                at = scanEscape(at, value);
            } else {
                value.append(text.charAt(at++));
            }
        }
        if (at == text.length()) {
            throw positionOf(start).error("this text has no closing quote");
        }
        tokens.add(new Token(Kind.TEXT, value.toString(), positionOf(start)));
        return at + 1;
    }

    private int scanEscape(int backslash, StringBuilder value) {
        String rest = text.substring(backslash + 1, Math.min(backslash + 4, text.length()));
        if (rest.matches("x\\p{XDigit}{2}")) {
            value.append((char) HexFormat.fromHexDigits(rest, 1, 3));
            return backslash + 4;
        }
        int escape = rest.isEmpty() ? -1 : Notation.ESCAPES.indexOf(rest.charAt(0));
        if (escape < 0) {
            throw positionOf(backslash).error("expected one of the escapes \\n \\r \\t \\\" \\\\ \\x41");
        }
        value.append(Notation.ESCAPED.charAt(escape));
        return backslash + 2;
    }

    private Position positionOf(int index) {
        return new Position(file, number, index + 1);
    }

    /** Where the next token starts. */
    Position position() {
        return peek().position;
    }

    boolean atEnd() {
        return peek().kind == Kind.END;
    }

    boolean atText() {
        return peek().kind == Kind.TEXT;
    }

    boolean atLabel() {
        return peek().kind == Kind.WORD && isSymbol(tokens.get(next + 1), ":");
    }

    boolean at(String symbol) {
        return isSymbol(peek(), symbol);
    }

    /** How many times a symbol occurs in the rest of the line. */
    long count(String symbol) {
        return tokens.stream()
                .skip(next)
                .filter(token -> isSymbol(token, symbol))
                .count();
    }

    /** The next token if it is a word, or else the empty string. */
    String peekWord() {
        return peek().kind == Kind.WORD ? peek().text : "";
    }

    boolean accept(String symbol) {
        boolean found = at(symbol);
        next += found ? 1 : 0;
        return found;
    }

    boolean acceptWord(String word) {
        boolean found = peekWord().equalsIgnoreCase(word);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line");
        }
    }

    String word(String what) {
        return take(Kind.WORD, what);
    }

    String text() {
        return take(Kind.TEXT, "a text in double quotes");
    }

    /** A word, or any text in quotes. */
    String name(String what) {
        return peek().kind == Kind.TEXT ? text() : word(what);
    }

    /** An integer, a decimal fraction or {@code unset}. */
    Literal literal(String what) {
        if (acceptWord(Notation.UNSET)) {
            return new Literal(Type.UNSET, false);
        } else if (tokens.get(at("-") ? next + 1 : next).kind != Kind.DECIMAL) {
            return new Literal(number(what), false);
        }
        double sign = accept("-") ? -1 : 1;
        return new Literal(Double.doubleToLongBits(sign * Double.parseDouble(take(Kind.DECIMAL, what))), true);
    }

    /** A signed or unsigned 64-bit number, in decimal or after {@code 0x}. */
    long number(String what) {
        Position position = position();
        boolean negative = accept("-");
        String digits = take(Kind.NUMBER, what);
        if (!digits.matches("[0-9]+|0[xX]\\p{XDigit}+")) {
            throw position.error("'" + digits + "' is not a number");
        }
        BigInteger magnitude =
                digits.matches("[0-9]+") ? new BigInteger(digits) : new BigInteger(digits.substring(2), 16);
        BigInteger value = negative ? magnitude.negate() : magnitude;
        if (value.bitLength() > (negative ? Long.SIZE - 1 : Long.SIZE)) {
            throw position.error("this number does not fit in 64 bits");
        }
        return value.longValue();
    }

    int number(String what, int min, int max) {
        Position position = position();
        long value = number(what);
        if (value < min || value > max) {
            throw position.error(what + " must be from " + min + " to " + max);
        }
        return (int) value;
    }

    InputException expected(String what) {
        Optional<String> pasted = peek().kind == Kind.SYMBOL ? Lookalikes.advice(peek().text) : Optional.empty();
        if (pasted.isPresent()) {
            return position().error(pasted.get());
        }
        String found = atEnd() ? "the end of the line" : "'" + peek().text + "'";
        boolean slashes = text.startsWith("//", position().column() - 1);
        return position()
                .error("expected " + what + ", found " + (slashes ? "'//'; a comment starts with ';'" : found));
    }

    private String take(Kind kind, String what) {
        if (peek().kind != kind) {
            throw expected(what);
        }
        return tokens.get(next++).text;
    }

    private Token peek() {
        return tokens.get(next);
    }

    private static boolean isSymbol(Token token, String symbol) {
        return token.kind == Kind.SYMBOL && token.text.equals(symbol);
    }
}
