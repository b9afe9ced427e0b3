package dev.interleave.property;

import dev.interleave.machine.Move;
import java.util.List;
import java.util.stream.Collectors;

/** A schedule as text: a digit is a step of that thread, and a letter flushes that entry of thread 0's buffer. */
final class Schedules {
    private Schedules() {}

    static List<Move> parse(String text) {
        return text.chars()
                .mapToObj(c -> Character.isDigit(c)
                        ? new Move(c - '0', List.of())
                        : new Move(Move.Kind.FLUSH, 0, List.of(c - 'a')))
                .toList();
    }

    static String threads(Witness witness) {
        return witness.schedule().stream()
                .map(move -> Integer.toString(move.thread()))
                .collect(Collectors.joining());
    }
}
