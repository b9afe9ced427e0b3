package dev.interleave.check;

import dev.interleave.Options;
import dev.interleave.codegen.Plan;
import dev.interleave.search.Limit;
import dev.interleave.search.Search;
import java.util.Optional;

/** How far one search goes, and when it is looked at on the way. All is counted in states, so no clock sways a report. */
final class Budget {
    /** How far a search goes, unless told otherwise, if it may never end or is only filling in the picture. */
    static final long PATIENCE = 5_000_000;

    /** How far a search without partial-order reduction goes for a shorter run to a violation. */
    static final long PATIENCE_FOR_BREVITY = 20_000;

    /** A renaming that has raised a doubt is followed this far, for the sake of the other properties. */
    private static final long PATIENCE_IN_DOUBT = 200_000;

    /** A search that is smaller than this is cheap to do again. */
    private static final long SMALL = 10_000;

    /** Cycles are looked for once this early, since without the questions that they settle the search can be far smaller. */
    private static final long EARLY_LOOK = 60_000;

    private static final long FIRST_CHECKPOINT = 1_000;

    /** The limits unless {@code --max-states} gives one, and what is spent on the other properties once one is violated. */
    private record Allowance(long states, long words, long afterViolation) {
        static final Allowance MODEL = new Allowance(Long.MAX_VALUE, Long.MAX_VALUE, PATIENCE);

        /** A program's states cost several times more. */
        static final Allowance PROGRAM = new Allowance(10_000_000, 200_000_000, PATIENCE / 5);

        /** In a very long loop, only what goes wrong early can be found. */
        static final Allowance RUNAWAY = new Allowance(400_000, 20_000_000, PATIENCE / 5);

        static Allowance of(Rehearsal rehearsal) {
            if (!rehearsal.program().hasMain()) {
                return MODEL;
            }
            return rehearsal.counter().filter(Rehearsal.Counter::runsAway).isPresent() ? RUNAWAY : PROGRAM;
        }
    }

    private final Options options;
    private final Allowance allowance;
    private final Search search;
    private long checkpoint;
    private boolean owesEarlyLook;

    Budget(Setting setting, Rehearsal rehearsal, Plan plan, Search search, boolean awaitsLongestWait) {
        this.options = setting.options();
        this.allowance = Allowance.of(rehearsal);
        this.search = search;
        checkpoint = options.first() || awaitsLongestWait
                ? FIRST_CHECKPOINT
                : options.maxStates().orElse(PATIENCE);
        owesEarlyLook = setting.reducesOrder() && plan.sees(Plan.Detail.FAIRNESS);
    }

    /** The limit that the search has passed, if any. */
    Optional<Limit> passed(boolean hasViolation, boolean mayBeEndless) {
        if (options.first() && hasViolation) {
            return Optional.of(Limit.FIRST_VIOLATION);
        } else if (options.maxStates().isPresent()) {
            return search.states() > options.maxStates().getAsLong() ? Optional.of(Limit.STATES) : Optional.empty();
        } else if (hasViolation && search.states() > allowance.afterViolation) {
            return Optional.of(Limit.STATES_AFTER_VIOLATION);
        }
        long most = mayBeEndless ? Math.min(PATIENCE, allowance.states) : allowance.states;
        return search.states() > most || search.states() * search.width() > allowance.words
                ? Optional.of(Limit.STATES)
                : Optional.empty();
    }

    /** Grants a look at the whole graph each time that it has grown several times over. */
    boolean grantsLook() {
        if (search.states() > checkpoint) {
            checkpoint = (search.states() < PATIENCE ? 4 : 8) * search.states();
            return true;
        } else if (owesEarlyLook && isLarge()) {
            owesEarlyLook = false;
            return true;
        }
        return false;
    }

    boolean isSmall() {
        return search.states() < SMALL;
    }

    boolean isLarge() {
        return search.states() > EARLY_LOOK;
    }

    /** Whether a search that has raised a doubt has gone far enough. It goes further if no finer renaming is left. */
    boolean isSpentInDoubt(boolean mayRenameFiner) {
        return search.states() > (mayRenameFiner ? PATIENCE_IN_DOUBT : PATIENCE);
    }
}
