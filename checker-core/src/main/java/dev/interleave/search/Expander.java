package dev.interleave.search;

import dev.interleave.codegen.PackedState;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.StoreBuffers;
import java.util.ArrayList;
import java.util.List;

/**
 * One worker's successor function. Successors come in a fixed order: by thread, then by case, then by choice, and last
 * the moves of the environment.
 */
final class Expander {
    final Successors successors;

    /** How many threads were inside a critical section in the state that was last expanded. */
    int inside;

    final Reducer reducer;
    /** Whether to use the reductions at all, and whether partial-order reduction among them. */
    boolean reduces;

    boolean defers;
    /** How many moves have been deferred. */
    long deferred;

    private final Space space;
    private final Machine machine;
    private final Mover mover;
    private final PackedState origin;
    private final Turns turns;
    private final int[] marks;

    private final int[] owners;
    private final long mustFinish;
    private final List<MachineThread> observers;
    private final boolean schedules;
    private final boolean hasEnvironment;
    private final boolean hasExits;
    private final boolean joinsTogether;
    private final Revisions revisions;

    Expander(Space space, Revisions revisions, Patience patience) {
        this.space = space;
        this.machine = space.facts().machine();
        mover = new Mover(space, revisions, patience);
        successors = mover.successors;
        origin = mover.origin;
        reducer = new Reducer(space, successors);
        turns = new Turns(machine, space.whereabouts());
        List<MachineThread> threads = machine.program().threads();
        marks = new int[threads.size()];
        owners = new int[threads.size()];

        mustFinish = threads.stream()
                .mapToLong(thread -> thread.isDaemon() ? 0 : 1L << thread.number())
                .sum();
        observers = List.copyOf(machine.program().observers());
        schedules = machine.rules().schedules();
        hasEnvironment = machine.environment().isActive();
        hasExits = machine.slots().has(Slots.Role.EXITED);
        this.revisions = revisions;
        joinsTogether = space.symmetry().joinsTogether();
    }

    /** Appends a state's successors to {@link #successors}, and gives its {@link Sighting} bits. */
    int expand(long[] source, int at) {
        mover.begin(source, at);
        int sightings = inspect();
        boolean ended = (sightings & Sighting.ENDED) != 0;
        if (!observers.isEmpty()) {
            observe(ended);
        }
        if (!ended) {
            sightings |= moveAll();
        } else if (hasExits) {
            noteAbandoned();
        }
        return sightings | mover.sightings;
    }

    /** How to get from a state to each of its successors, in the same order. */
    List<Stride> strides(long[] source, int at) {
        List<Stride> found = new ArrayList<>();
        mover.record(found);
        successors.size = 0;
        expand(source, at);
        mover.record(null);
        return found;
    }

    List<Integer> race(long[] source, int at) {
        successors.size = 0;
        expand(source, at);
        return mover.accesses.race();
    }

    private int inspect() {
        long finished = 0;
        inside = 0;
        for (int thread = 0; thread < marks.length; thread++) {
            int mark = space.whereabouts().marksAt(thread, mover.locations[thread]);
            marks[thread] = mark;
            inside += mark & Whereabouts.INSIDE;
            finished |= (mark & Whereabouts.FINISHED) == 0 ? 0 : 1L << thread;
        }
        boolean ended = (hasExits || (finished & mustFinish) == mustFinish)
                && space.whereabouts().hasEnded(origin);
        boolean breach = inside > 1 && !space.whereabouts().conflict(origin).isEmpty();
        return Sighting.EXPANDED | (ended ? Sighting.ENDED : 0) | (breach ? Sighting.BREACH : 0);
    }

    /** An observer moves like a thread, but only its failures count, and they stop no run. */
    private void observe(boolean ended) {
        int size = successors.size;
        for (MachineThread observer : observers) {
            if (ended || observer.routine().kind() == Routine.Kind.INVARIANT) {
                mover.move(observer.number(), 0);
            }
        }
        mover.truncate(size);
        mover.accesses.truncate(0);
    }

    private void noteAbandoned() {
        List<Integer> blocked = new ArrayList<>();
        for (int thread = 0; thread < marks.length; thread++) {
            if ((marks[thread] & Whereabouts.FINISHED) == 0) {
                if (!space.whereabouts().mayBlock(origin, thread) || mover.canStep(thread)) {
                    return;
                }
                blocked.add(thread);
            }
        }
        revisions.abandoned().addAll(blocked);
    }

    private int moveAll() {
        int first = successors.size;
        long barred = schedules ? turns.barred(origin, mover::canStep) : 0;
        boolean putsOffJoin = joinsTogether && (barred & 1) == 0 && putsOffJoin();
        long blocked = 0;
        long lockedOut = 0;
        for (int thread = 0; thread < marks.length; thread++) {
            if ((barred >> thread & 1) != 0) {
                noteBarred(thread);
            } else if (thread == 0 && putsOffJoin) {
                blocked |= 1;
            } else if ((marks[thread] & Whereabouts.FINISHED) == 0
                    && !mover.move(
                            thread, (marks[thread] & Whereabouts.RESTING) == 0 ? thread : thread | Label.OPTIONAL)) {
                blocked |= 1L << thread;
                owners[thread] = mover.blocker();
                lockedOut |= owners[thread] == Slots.NONE ? 0 : 1L << thread;
            }
        }
        int sightings = hasEnvironment ? flush() : 0;
        if (successors.size == first || (lockedOut != 0 && LockCycle.among(lockedOut, owners) != 0)) {
            sightings |= Sighting.STANDSTILL;
        }
        if (putsOffJoin) {
            mover.remark(0, Label.DEFERRED);
        }
        for (long rest = hasExits ? lockedOut : 0; rest != 0; rest &= rest - 1) {
            noteJoining(Long.numberOfTrailingZeros(rest));
        }
        sightings |= mover.accesses.size() > 1 && !mover.accesses.race().isEmpty() ? Sighting.RACE : 0;
        for (int thread = 0; hasEnvironment && thread < marks.length; thread++) {
            mover.happen(
                    new Move(Move.Kind.SPURIOUS_WAKEUP, thread, List.of()), Label.ofUnasked(thread) | Label.SPURIOUS);
            mover.happen(new Move(Move.Kind.CRASH, thread, List.of()), Label.ofUnasked(thread));
        }
        if (reduces) {
            deferred += defers ? reducer.defer(origin, first, blocked, owners) : 0;
            reducer.canonicalize(first);
        }
        return sightings;
    }

    /** If main is at a join and another thread has yet to finish, has it wait for that one. */
    private boolean putsOffJoin() {
        for (int thread = 1; thread < marks.length && isAtJoin(0); thread++) {
            if ((marks[thread] & Whereabouts.FINISHED) == 0) {
                owners[0] = thread;
                return true;
            }
        }
        return false;
    }

    private boolean isAtJoin(int thread) {
        return (marks[thread] & Whereabouts.FINISHED) == 0
                && machine.program()
                                .thread(thread)
                                .routine()
                                .at(space.whereabouts().pc(origin, thread))
                                .opcode()
                        == Opcode.JOIN;
    }

    /** A thread that waits in a join is not thereby deadlocked, as long as others act. */
    private void noteJoining(int thread) {
        if (isAtJoin(thread)) {
            mover.remark(thread, thread | Label.ROAMS);
        }
    }

    /** A thread that the scheduler bars is not thereby deadlocked. */
    private void noteBarred(int thread) {
        if (!space.facts().isInWaitingLoop(thread, space.whereabouts().pc(origin, thread))) {
            mover.remark(thread, thread | Label.ROAMS);
        }
    }

    private int flush() {
        StoreBuffers buffers = machine.buffers();
        int sightings = 0;
        for (int thread = 0; thread < marks.length; thread++) {
            for (int entry = 0; entry < buffers.size(origin, thread); entry++) {
                mover.happen(
                        new Move(Move.Kind.FLUSH, thread, List.of(entry)),
                        Label.ofFlush(thread, buffers.buffer(origin, thread, entry)));
            }
            if ((marks[thread] & Whereabouts.FINISHED) == 0
                    && buffers.holdsUpStore(origin, thread, space.whereabouts().pc(origin, thread))) {
                sightings = Sighting.BUFFER_FULL;
            }
        }
        return sightings;
    }
}
