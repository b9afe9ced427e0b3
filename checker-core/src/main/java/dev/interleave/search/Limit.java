package dev.interleave.search;

/** Why a search stopped before it had seen every state. */
public enum Limit {
    STATES,
    /** The states that are spent on the other properties once one is violated. */
    STATES_AFTER_VIOLATION,
    FIRST_VIOLATION,
    /** Every state was seen, but a store had to wait for room in its buffer. */
    BUFFER,
    /** Every state was seen, but there is an {@link Omission}. */
    OMISSION,
    TIME,
    MEMORY,
    INTERRUPT;

    /** Whether the search would have gone on, had it found no violation. */
    public boolean followsViolation() {
        return this == FIRST_VIOLATION || this == STATES_AFTER_VIOLATION;
    }

    /** Whether another run of the same check might get further. */
    public boolean isExhaustion() {
        return this == TIME || this == MEMORY || this == INTERRUPT;
    }
}
