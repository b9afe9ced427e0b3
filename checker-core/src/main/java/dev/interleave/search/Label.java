package dev.interleave.search;

import dev.interleave.codegen.Effects;

/** What an edge of the state graph says about its step, in one {@code int}: who moved, and flags. */
public final class Label {
    /** The bits that number the thread. */
    public static final int THREAD = 0x3F;

    /** Above the thread is a channel: 0 for its own steps, then one for what is unasked, then one for each buffer. */
    private static final int CHANNEL_SHIFT = 6;

    private static final int FIRST_FLAG = 18;
    private static final int BUFFER_CHANNELS = (1 << (FIRST_FLAG - CHANNEL_SHIFT)) - 2;

    /** See {@link Effects#ACTS}; here it also covers a change of shared state. */
    public static final int ACTS = Effects.ACTS << FIRST_FLAG;

    public static final int ROAMS = Effects.ROAMS << FIRST_FLAG;
    public static final int ENTERS = Effects.ENTERS << FIRST_FLAG;
    /** Fairness does not force this step. */
    public static final int OPTIONAL = ENTERS << 1;

    public static final int FALSE_ASSERTION = OPTIONAL << 1;
    public static final int UNDEFINED = FALSE_ASSERTION << 1;
    /** The checker cannot follow the step. */
    static final int BEYOND_LIMIT = 1 << 30;
    /** Partial-order reduction does not follow the step from here, so the edge has no target. */
    public static final int DEFERRED = 1 << 31;
    /** The step stops the run, so the edge has no target. */
    public static final int FAILS = FALSE_ASSERTION | UNDEFINED | BEYOND_LIMIT;
    /** This edge and those after it are what the same thread does if the counters' gaps have other sizes. */
    public static final int NEXT_CASE = UNDEFINED << 1;
    /** For some sizes of the gaps, the thread cannot move at all. */
    public static final int UNCERTAIN = NEXT_CASE << 1;
    /** The step takes some gap to be wider than it looks. */
    public static final int WIDENED = UNCERTAIN << 1;
    /** The step leads back to its own state. */
    static final int STAYS = WIDENED << 1;

    /** With any of these, the target of an edge need not be looked up. */
    static final int NO_NEW_STATE = STAYS | FAILS | DEFERRED;

    /** Both are set on an edge that is no move, or one that need not be made and changes nothing. */
    static final int REMARK = OPTIONAL | STAYS;
    /** A crash or a spurious wake-up: neither is ever a way out of a deadlock. */
    public static final int UNASKED = STAYS << 1;

    public static final int SPURIOUS = UNASKED << 1;

    private Label() {}

    static int ofUnasked(int thread) {
        return thread | (1 << CHANNEL_SHIFT) | OPTIONAL | UNASKED;
    }

    static int ofFlush(int thread, int buffer) {
        return thread | ((2 + buffer % BUFFER_CHANNELS) << CHANNEL_SHIFT);
    }

    static int ofEffects(long effects) {
        return Effects.flags(effects) << FIRST_FLAG;
    }

    public static int thread(int label) {
        return label & THREAD;
    }

    /** Whatever fairness is owed to. */
    public static int actor(int label) {
        return label & ((1 << FIRST_FLAG) - 1);
    }
}
