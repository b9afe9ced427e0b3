package dev.interleave.machine;

import dev.interleave.machine.Slots.Role;
import dev.interleave.source.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Starting, finishing and joining the threads of a program. A thread that has not been started looks as if it had
 * finished. Its parcel holds its argument until it has read it, and its result until it is joined.
 */
public final class Lifecycle {
    public enum Life {
        UNBORN,
        JOINABLE,
        DETACHED,
        /** It has finished, and has yet to be joined. */
        ZOMBIE
    }

    private static final List<Life> LIVES = List.of(Life.values());

    private final Program program;
    private final Slots slots;
    private final int[] mutexes;

    Lifecycle(Program program, Slots slots) {
        this.program = program;
        this.slots = slots;
        mutexes = IntStream.range(0, slots.cellCount())
                .filter(slot -> slots.cell(slot).type() == Type.MUTEX)
                .toArray();
    }

    void initialize(State state) {
        for (MachineThread thread : program.threads()) {
            if (thread.routine().kind() == Routine.Kind.SPAWNED) {
                state.set(slots.pc(thread.number()), thread.routine().finished());
            } else if (slots.has(Role.LIFE)) {
                set(state, thread.number(), Life.JOINABLE, 0);
            }
        }
    }

    long execute(State state, int thread, Instruction instruction, long[] arguments) {
        switch (instruction.opcode()) {
            case SPAWN -> {
                return spawn(state, instruction.text(), arguments[0]) + 1L;
            }
            case ARG -> {
                return take(state, thread, life(state, thread));
            }
            case JOIN -> {
                int other = joinable(state, arguments[0], "joining");
                if (life(state, other) != Life.ZOMBIE) {
                    state.blockedBy(other);
                    return Synchronization.BLOCKED;
                }
            }
            case REAP -> {
                return take(state, joinable(state, arguments[0], "joining"), Life.UNBORN);
            }
            case DETACH -> detach(state, joinable(state, arguments[0], "detaching"));
            case FINISH -> finish(state, thread, arguments[0]);
            default -> state.set(slots.of(Role.EXITED, 0), 1);
        }
        return Synchronization.DONE;
    }

    public Life life(State state, int thread) {
        return slots.has(Role.LIFE) ? LIVES.get((int) state.get(slots.of(Role.LIFE, thread))) : Life.JOINABLE;
    }

    /** Whether a thread has ended the run. */
    public boolean hasExited(State state) {
        return slots.has(Role.EXITED) && state.get(slots.of(Role.EXITED, 0)) != 0;
    }

    private int spawn(State state, String name, long argument) {
        for (MachineThread thread : program.threads()) {
            int number = thread.number();
            if (life(state, number) == Life.UNBORN
                    && thread.routine().kind() == Routine.Kind.SPAWNED
                    && thread.routine().name().equals(name)
                    && !holdsMutex(state, number)) {
                set(state, number, Life.JOINABLE, argument);
                // In both engines, as in the interpreter, 0 is where such a thread starts.
                state.set(slots.pc(number), 0);
                return number;
            }
        }
        if (program.threads().size() == Program.MAX_THREADS) {
            throw Failure.beyondLimit("more than " + Program.MAX_THREADS + " threads at once");
        }
        Routine routine = program.routines().stream()
                .filter(it -> it.kind() == Routine.Kind.SPAWNED && it.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (program.variableCells() + Program.cellsOf(routine.locals()) > Limits.CELLS) {
            throw Failure.beyondLimit(
                    "more than " + Limits.spell(Limits.CELLS) + " cells for the variables of all threads");
        }
        throw new Shortage(program.room().withThreads(routine, program.room().threads(routine) + 1));
    }

    /** A new thread must not inherit what an earlier one with its number never unlocked. */
    private boolean holdsMutex(State state, int thread) {
        return Arrays.stream(mutexes).anyMatch(slot -> state.get(slot) == thread + 1);
    }

    private int joinable(State state, long id, String doing) {
        if (id < 1 || id > program.threads().size()) {
            throw Failure.undefined(doing + " a thread that was never created");
        }
        int thread = (int) id - 1;
        if (life(state, thread) == Life.UNBORN || life(state, thread) == Life.DETACHED) {
            throw Failure.undefined(doing + " a thread that has already been joined or detached");
        }
        return thread;
    }

    private void detach(State state, int thread) {
        if (life(state, thread) == Life.ZOMBIE) {
            set(state, thread, Life.UNBORN, 0);
        } else {
            state.set(slots.of(Role.LIFE, thread), LIVES.indexOf(Life.DETACHED));
        }
    }

    void finish(State state, int thread, long result) {
        if (slots.has(Role.LIFE)) {
            boolean detached = life(state, thread) == Life.DETACHED;
            set(state, thread, detached ? Life.UNBORN : Life.ZOMBIE, detached ? 0 : result);
        }
    }

    private long take(State state, int thread, Life next) {
        long parcel = state.get(slots.of(Role.PARCEL, thread));
        set(state, thread, next, 0);
        return parcel;
    }

    private void set(State state, int thread, Life life, long parcel) {
        state.set(slots.of(Role.LIFE, thread), LIVES.indexOf(life));
        state.set(slots.of(Role.PARCEL, thread), parcel);
    }
}
