package dev.interleave.search;

import java.util.function.BooleanSupplier;

/** Lets a search stop in the middle of one state, where a long step with many choices can outlast any time limit. */
final class Patience {
    /** Unwinds the expansion of a state. What was found for that state is incomplete, and its expander of no more use. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super(null, null, false, false);
        }
    }

    /** A look at the clock costs as much as a short step, and a long step takes milliseconds. */
    private static final int REPEATS_BETWEEN_LOOKS = 32;

    private final BooleanSupplier isExpired;
    private int repeats;

    Patience(BooleanSupplier isExpired) {
        this.isExpired = isExpired;
    }

    /** For states that a search has already expanded. */
    static Patience endless() {
        return new Patience(() -> false);
    }

    /** To be called before a step is taken again, with another choice or in another case. */
    void beforeRepeat() {
        if (++repeats % REPEATS_BETWEEN_LOOKS == 0 && isExpired.getAsBoolean()) {
            throw new Exhausted();
        }
    }
}
