package dev.interleave.machine;

import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.Queues;
import dev.interleave.Scheduler;
import java.util.Optional;

/**
 * The options that change what a program can do.
 *
 * @param spuriousWakeups empty to leave it to the kind of condition
 * @param keepsOutput whether what has been printed is part of the state
 */
public record Rules(
        Queues queues,
        Optional<Boolean> spuriousWakeups,
        MemoryModel memory,
        int bufferSize,
        Scheduler scheduler,
        int crashes,
        boolean keepsOutput) {
    public static final Rules DEFAULT = of(Options.defaults(), false);

    public static Rules of(Options options, boolean keepsOutput) {
        return new Rules(
                options.queues(),
                options.spuriousWakeups(),
                options.memory(),
                options.bufferSize(),
                options.scheduler(),
                options.crashes(),
                keepsOutput);
    }

    /** Whether some wait of a program may end spuriously. */
    public boolean wakeSpuriously(Program program) {
        return spuriousWakeups.orElseGet(program::hasPosixWait);
    }

    public boolean buffersStores() {
        return memory != MemoryModel.SC;
    }

    /** Whether a thread that could move may be kept from it. */
    public boolean schedules() {
        return scheduler != Scheduler.ANY;
    }
}
