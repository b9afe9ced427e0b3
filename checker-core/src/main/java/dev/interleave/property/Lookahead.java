package dev.interleave.property;

import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Choices;
import dev.interleave.codegen.Effects;
import dev.interleave.codegen.Fusion;
import dev.interleave.codegen.Increments;
import dev.interleave.machine.Failure;
import dev.interleave.machine.ForwardingState;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.State;
import dev.interleave.search.Accesses;
import dev.interleave.search.LockCycle;
import dev.interleave.search.ReferenceStepper;
import dev.interleave.search.Turns;
import dev.interleave.search.Whereabouts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What could happen next in one state of a {@link Replay}. Steps are tried on copies, so nothing is changed. */
public final class Lookahead {
    private final Facts facts;
    private final ReferenceStepper stepper;
    private final Whereabouts whereabouts;
    private final Turns turns;
    private final PlainState state;

    Lookahead(Facts facts, ReferenceStepper stepper, Whereabouts whereabouts, Turns turns, PlainState state) {
        this.facts = facts;
        this.stepper = stepper;
        this.whereabouts = whereabouts;
        this.turns = turns;
        this.state = state;
    }

    /** Whether fairness makes a thread move, should it stay as it is. */
    boolean isForced(int thread) {
        return (whereabouts.marks(state, thread) & Whereabouts.RESTING) == 0 && mayStep(thread);
    }

    /** Whether a thread can take a step next, by some choice, and the scheduler lets it. */
    public boolean mayStep(int thread) {
        return canStep(thread) && !isBarred(thread);
    }

    boolean isBarred(int thread) {
        return (turns.barred(state, this::canStep) >> thread & 1) != 0;
    }

    /** Whether a thread can move, by some choice. */
    private boolean canStep(int thread) {
        Choices choices = new Choices();
        try {
            do {
                if (stepper.step(choices.madeIn(state.copy()), thread, Increments.IGNORED) != Effects.BLOCKED) {
                    return true;
                }
            } while (choices.advance());
            return false;
        } catch (Failure stopped) {
            return true;
        }
    }

    /** How many alternatives each choice has that a step would make next. */
    public List<Integer> alternatives(Move move) {
        List<Integer> counts = new ArrayList<>();
        PlainState trial = state.copy();
        trial.willChoose(move.choices());
        State counting = new ForwardingState(trial) {
            @Override
            public int choose(int count) {
                counts.add(count);
                return super.choose(count);
            }
        };
        try {
            stepper.step(counting, move.thread(), Increments.IGNORED);
        } catch (Failure stopped) {
            // What it chose before it failed still counts.
        }
        return counts;
    }

    /** The threads that wait in a cycle for each other's locks. */
    List<Integer> lockCycle() {
        int[] owners = new int[facts.program().threads().size()];
        long waiting = 0;
        for (int thread = 0; thread < owners.length; thread++) {
            if (!canStep(thread)) {
                PlainState trial = state.copy();
                stepper.step(trial, thread, Increments.IGNORED);
                owners[thread] = trial.blocker();
                waiting |= owners[thread] == Slots.NONE ? 0 : 1L << thread;
            }
        }
        return BitSet.valueOf(new long[] {LockCycle.among(waiting, owners)}).stream()
                .boxed()
                .toList();
    }

    /** Whether a thread's next instruction is one that the compiled engine would take on its way to a shared access. */
    boolean isBeforeAccess(int thread) {
        Routine routine = facts.program().thread(thread).routine();
        int pc = whereabouts.pc(state, thread);
        return pc < routine.finished()
                && !Fusion.isVisible(facts, facts.program().thread(thread), pc);
    }

    /** Two threads that are about to make accesses that race, or none. */
    List<Integer> race() {
        Accesses accesses = new Accesses();
        for (int thread = 0; thread < facts.program().threads().size(); thread++) {
            int mover = thread;
            Choices choices = new Choices();
            for (boolean more = mayStep(thread); more; more = choices.advance()) {
                try {
                    stepper.step(
                            new ForwardingState(choices.madeIn(state.copy())) {
                                @Override
                                public void accessed(long pointer, int bytes, boolean writes, boolean atomic) {
                                    accesses.add(mover, pointer, bytes, writes, atomic);
                                }
                            },
                            thread,
                            Increments.IGNORED);
                } catch (Failure stopped) {
                    // What it accessed before it failed still counts.
                }
            }
        }
        return accesses.race();
    }

    /** Whether an invariant fails in this way, or a final condition does at the end of a run. */
    boolean observes(Failure.Kind kind) {
        for (MachineThread observer : facts.program().observersDue(whereabouts.hasEnded(state))) {
            try {
                stepper.step(state.copy(), observer.number(), Increments.IGNORED);
            } catch (Failure found) {
                if (found.kind() == kind) {
                    return true;
                }
            }
        }
        return false;
    }
}
