package dev.interleave.specs.mutants;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** How much a run has compared, and a way to point at what is odd but not wrong. */
final class Tally {
    private final Map<String, Integer> counts = new TreeMap<>();
    private final Consumer<String> notes;

    Tally(Consumer<String> notes) {
        this.notes = notes;
    }

    void count(String label) {
        counts.merge(label, 1, Integer::sum);
    }

    int of(String label) {
        return counts.getOrDefault(label, 0);
    }

    void note(String text) {
        notes.accept(text);
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
