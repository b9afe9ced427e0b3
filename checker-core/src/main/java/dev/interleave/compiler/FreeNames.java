package dev.interleave.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Tells apart variables of one name, since machine code has no scopes. */
final class FreeNames {
    private final Predicate<String> isTaken;
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    FreeNames(Predicate<String> isTaken) {
        this.isTaken = isTaken;
    }

    /** The name itself, or with a number after it if it is taken. */
    String like(String name) {
        String candidate = name;
        while (isTaken.test(candidate)) {
            candidate = name + "_" + (1 + lastNumbers.merge(name, 1, Integer::sum));
        }
        return candidate;
    }
}
