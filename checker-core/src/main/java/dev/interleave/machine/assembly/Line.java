package dev.interleave.machine.assembly;

import dev.interleave.InputException;
import dev.interleave.machine.Type;
import dev.interleave.machine.assembly.LineScanner.Kind;
import dev.interleave.machine.assembly.LineScanner.Token;
import dev.interleave.source.Lookalikes;
import dev.interleave.source.Position;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one line of assembly, and a cursor over them. */
final class Line {

    /** A value as it is written; {@code bits} are those of a {@code double} if it has a decimal point. */
    record Literal(long bits, boolean floating) {
        long bitsIn(Type type) {
            return floating && type == Type.F32
                    ? Integer.toUnsignedLong(Float.floatToIntBits((float) Double.longBitsToDouble(bits)))
                    : bits;
        }
    }

    private final List<Token> tokens;
    private final @Nullable InputException fault;
    private int next;

    /** The tokens stop short of the {@code fault}, if the line has one. */
    Line(List<Token> tokens, @Nullable InputException fault) {
        this.tokens = tokens;
        this.fault = fault;
    }

    boolean isBlank() {
        return fault == null && atEnd();
    }

    void requireReadable() {
        if (fault != null) {
            throw fault;
        }
    }

    /** Where the next token starts. */
    Position position() {
        return peek().position();
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean atText() {
        return peek().kind() == Kind.TEXT;
    }

    boolean atLabel() {
        return peek().kind() == Kind.WORD && isSymbol(tokens.get(next + 1), ":");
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
        return peek().kind() == Kind.WORD ? peek().text() : "";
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
        return peek().kind() == Kind.TEXT ? text() : word(what);
    }

    /** An integer, a decimal fraction or {@code unset}. */
    Literal literal(String what) {
        if (acceptWord(Notation.UNSET)) {
            return new Literal(Type.UNSET, false);
        } else if (tokens.get(at("-") ? next + 1 : next).kind() != Kind.DECIMAL) {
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
            throw position.error(Lookalikes.advice(digits).orElse("'" + digits + "' is not a number"));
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
        String found = atEnd() ? "the end of the line" : "'" + peek().text() + "'";
        boolean slashes = at("/") && isSymbol(tokens.get(next + 1), "/");
        return position()
                .error("expected " + what + ", found " + (slashes ? "'//'; a comment starts with ';'" : found));
    }

    private String take(Kind kind, String what) {
        if (peek().kind() != kind) {
            throw expected(what);
        }
        return tokens.get(next++).text();
    }

    private Token peek() {
        return tokens.get(next);
    }

    private static boolean isSymbol(Token token, String symbol) {
        return token.kind() == Kind.SYMBOL && token.text().equals(symbol);
    }
}
