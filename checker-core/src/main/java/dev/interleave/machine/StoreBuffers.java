package dev.interleave.machine;

import dev.interleave.MemoryModel;
import dev.interleave.machine.Slots.Role;
import java.util.EnumSet;
import java.util.Set;

/**
 * The stores that each thread has made and that have not yet reached memory, oldest first. Under PSO they are sorted by
 * cell as well, since only their order for one cell matters.
 */
public final class StoreBuffers {
    private static final Set<Opcode> NEVER_WAIT =
            EnumSet.of(Opcode.LOAD, Opcode.TOUCH, Opcode.BEGIN, Opcode.ALLOC, Opcode.SIZE, Opcode.SPAN);

    private final Program program;
    private final Rules rules;
    private final Slots slots;

    StoreBuffers(Program program, Rules rules, Slots slots) {
        this.program = program;
        this.rules = rules;
        this.slots = slots;
    }

    public int size(State state, int thread) {
        return rules.buffersStores() ? (int) state.get(slots.of(Role.PENDING, thread)) : 0;
    }

    public boolean isFull(State state, int thread) {
        return size(state, thread) == rules.bufferSize();
    }

    /** Whether an access goes through the buffer. No other thread can see a local whose address is never taken. */
    boolean serves(Routine routine, int pc) {
        return rules.buffersStores()
                && !routine.isInsideAtomic(pc)
                && !(routine.at(pc).address() instanceof Address.Direct direct
                        && routine.keepsPrivate(direct.variable()));
    }

    /** Whether an instruction that begins a step may have to wait for the thread's buffer. */
    public boolean mayHoldUp(Routine routine, int pc) {
        Opcode opcode = routine.at(pc).opcode();
        return rules.buffersStores()
                && !routine.isInsideAtomic(pc)
                && (opcode.group() == Opcode.Group.SYNCHRONIZATION
                        || (opcode.group() == Opcode.Group.MEMORY
                                && !NEVER_WAIT.contains(opcode)
                                && serves(routine, pc))
                        || opcode == Opcode.FENCE
                        || opcode == Opcode.ATOMIC
                        || opcode == Opcode.AWAIT);
    }

    /** Whether an instruction has to wait now: a store for room, and the rest for an empty buffer. */
    public boolean holdsUp(State state, int thread, int pc) {
        Routine routine = program.thread(thread).routine();
        return mayHoldUp(routine, pc)
                && (routine.at(pc).opcode() == Opcode.STORE ? isFull(state, thread) : size(state, thread) > 0);
    }

    public boolean holdsUpStore(State state, int thread, int pc) {
        return program.thread(thread).routine().at(pc).opcode() == Opcode.STORE && holdsUp(state, thread, pc);
    }

    /** The slot of the cell to which a pending store goes. */
    public int cell(State state, int thread, int entry) {
        return (int) state.get(slots.of(Role.PENDING_CELL, thread) + entry);
    }

    /** The slot that holds the value of a pending store. */
    public int valueSlot(int thread, int entry) {
        return slots.of(Role.PENDING_VALUE, thread) + entry;
    }

    /** Whether a pending store is the oldest of its buffer. */
    public boolean canFlush(State state, int thread, int entry) {
        return entry == 0
                || (rules.memory() == MemoryModel.PSO && cell(state, thread, entry) != cell(state, thread, entry - 1));
    }

    /** Which of the thread's buffers a pending store is in, counted from 0. */
    public int buffer(State state, int thread, int entry) {
        return rules.memory() == MemoryModel.PSO ? cell(state, thread, entry) : 0;
    }

    /** The value of a cell as a thread sees it. */
    long read(State state, int thread, int cell) {
        for (int entry = size(state, thread) - 1; entry >= 0; entry--) {
            if (cell(state, thread, entry) == cell) {
                return state.get(valueSlot(thread, entry));
            }
        }
        return state.get(cell);
    }

    void add(State state, int thread, int cell, long value) {
        int entry = size(state, thread);
        state.set(slots.of(Role.PENDING, thread), entry + 1L);
        for (; rules.memory() == MemoryModel.PSO && entry > 0 && cell(state, thread, entry - 1) > cell; entry--) {
            copy(state, thread, entry - 1, entry);
        }
        put(state, thread, entry, cell, value);
    }

    void remove(State state, int thread, int entry) {
        int last = size(state, thread) - 1;
        for (int later = entry; later < last; later++) {
            copy(state, thread, later + 1, later);
        }
        put(state, thread, last, 0, 0);
        state.set(slots.of(Role.PENDING, thread), last);
    }

    private void copy(State state, int thread, int from, int to) {
        put(state, thread, to, cell(state, thread, from), state.get(valueSlot(thread, from)));
    }

    private void put(State state, int thread, int entry, int cell, long value) {
        state.set(slots.of(Role.PENDING_CELL, thread) + entry, cell);
        state.set(valueSlot(thread, entry), value);
    }
}
