package dev.interleave.search;

import dev.interleave.machine.Machine;
import dev.interleave.machine.State;
import java.util.function.IntPredicate;

/** Applies the scheduler, for the search and for the replay alike. */
public record Turns(Machine machine, Whereabouts whereabouts) {
    /** The threads that could move and may not. One that waits only for its own store buffer keeps the processor. */
    public long barred(State state, IntPredicate canStep) {
        if (!machine.rules().schedules()) {
            return 0;
        }
        long able = 0;
        long resting = 0;
        for (int thread = 0; thread < machine.program().threads().size(); thread++) {
            int marks = whereabouts.marks(state, thread);
            if ((marks & Whereabouts.FINISHED) == 0
                    && (machine.buffers().holdsUp(state, thread, whereabouts.pc(state, thread))
                            || canStep.test(thread))) {
                able |= 1L << thread;
                resting |= (marks & Whereabouts.RESTING) == 0 ? 0 : 1L << thread;
            }
        }
        return able & ~machine.scheduling().allowed(state, able, resting);
    }

    /** Notes that a thread has taken a step that began at {@code pc}. */
    public void stepped(State after, int thread, int pc) {
        machine.scheduling().stepped(after, machine.program().thread(thread), pc, whereabouts.pc(after, thread));
    }
}
