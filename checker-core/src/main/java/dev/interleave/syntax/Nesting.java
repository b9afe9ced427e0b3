package dev.interleave.syntax;

import dev.interleave.source.Limits;
import dev.interleave.source.Position;
import java.util.function.Supplier;

/** Counts how deep a recursive reader is, so that odd input gets an error before the stack overflows. */
final class Nesting {

    private int depth;

    <T> T deeper(Position position, Supplier<T> reader) {
        check(++depth, position);
        try {
            return reader.get();
        } finally {
            depth--;
        }
    }

    /** A chain such as {@code a + b + c} is read by a loop, but its tree is as deep as the chain is long. */
    void checkChain(int length, Position position) {
        check(depth + length, position);
    }

    private static void check(int depth, Position position) {
        if (depth > Limits.NESTING) {
            throw position.beyond(Limits.NESTING, "This is nested more than %s levels deep. Split it into parts.");
        }
    }
}
