package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.search.Limit;
import dev.interleave.search.Search;
import java.util.Optional;

/**
 * How many states a search may have.
 *
 * @param states with {@code words}, the limit unless {@code --max-states} gives one
 * @param afterViolation how many are spent on the other properties once one is violated
 */
record Budget(Options options, long states, long words, long afterViolation) {
    /** How far a search goes, unless told otherwise, if it may never end or is only filling in the picture. */
    static final long PATIENCE = 5_000_000;

    static Budget of(Options options, Rehearsal rehearsal) {
        if (!rehearsal.program().hasMain()) {
            return new Budget(options, Long.MAX_VALUE, Long.MAX_VALUE, PATIENCE);
        }
        // A program's states cost several times more. In a very long loop, only what goes wrong early can be found.
        return rehearsal.counter().filter(Rehearsal.Counter::runsAway).isPresent()
                ? new Budget(options, 400_000, 20_000_000, PATIENCE / 5)
                : new Budget(options, 10_000_000, 200_000_000, PATIENCE / 5);
    }

    /** The limit that a search has passed, if any. */
    Optional<Limit> passedBy(Search search, boolean hasViolation, boolean mayBeEndless) {
        if (options.first() && hasViolation) {
            return Optional.of(Limit.FIRST_VIOLATION);
        } else if (options.maxStates().isPresent()) {
            return search.states() > options.maxStates().getAsLong() ? Optional.of(Limit.STATES) : Optional.empty();
        } else if (hasViolation && search.states() > afterViolation) {
            return Optional.of(Limit.STATES_AFTER_VIOLATION);
        }
        long most = mayBeEndless ? Math.min(PATIENCE, states) : states;
        return search.states() > most || search.states() * search.width() > words
                ? Optional.of(Limit.STATES)
                : Optional.empty();
    }
}
