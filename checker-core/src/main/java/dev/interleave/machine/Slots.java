package dev.interleave.machine;

import dev.interleave.Scheduler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gives each part of a program's state its slot. The cells of memory come first. */
public final class Slots {
    /**
     * A variable in memory: a global, one thread's copy of a local, or a block of a pool.
     *
     * @param number its object in a {@link Pointer}
     * @param owner the thread whose local it is, or {@link #NONE}
     * @param repeats how many times it has the cells of its variable: more than once only in a pool
     * @param extent the slot that says whether it is alive, see {@link Heap}; {@link #NONE} if it always is
     */
    public record Block(int number, Variable variable, int owner, int firstSlot, int repeats, int extent) {
        public int cellCount() {
            return repeats * variable.cellCount();
        }

        /** The slot of the last cell that starts at or before a byte. */
        public int slotAt(int byteOffset) {
            if (repeats == 1) {
                return firstSlot + variable.cellAt(byteOffset);
            }
            int element = byteOffset / variable.bytes();
            return firstSlot
                    + element * variable.cellCount()
                    + variable.cellAt(byteOffset - element * variable.bytes());
        }

        public int byteOffset(int slot) {
            int cell = slot - firstSlot;
            return repeats == 1
                    ? variable.byteOffset(cell)
                    : cell / variable.cellCount() * variable.bytes() + variable.byteOffset(cell % variable.cellCount());
        }

        /** In a block of a pool, the path within one element. */
        public String path(int slot) {
            return variable.path((slot - firstSlot) % variable.cellCount());
        }

        public long initialValue(int slot) {
            return variable.initialValue((slot - firstSlot) % variable.cellCount());
        }
    }

    /** What the machine keeps beside memory and registers. Those that a program and its rules do not need take no slots. */
    public enum Role {
        /** For each thread: see {@link Waiters}. */
        STATUS,
        OBJECT,
        PLACE,
        RANK,
        /** For each thread: see {@link StoreBuffers}. The last two have a slot for each place in the buffer. */
        PENDING,
        PENDING_CELL,
        PENDING_VALUE,
        /** For each thread: whether it has masked interrupts. */
        MASKED,
        /** For each thread: see {@link Lifecycle}. */
        LIFE,
        PARCEL,
        /** For each thread: whether its last timed wait has timed out. */
        EXPIRED,
        /** One slot: one more than the number of the thread that has the processor. */
        RUNNING,
        /** One slot: how many threads have crashed. */
        CRASHES,
        /** One slot: whether a thread has ended the run. */
        EXITED,
        /** One slot: see {@link Output}. */
        OUTPUT;

        public boolean isPerThread() {
            return compareTo(RUNNING) < 0;
        }
    }

    /** The slots of one role, with {@code each} for a thread. */
    public record Range(int first, int end, int each) {
        public boolean contains(int slot) {
            return slot >= first && slot < end;
        }
    }

    public static final int NONE = -1;
    private static final Range ABSENT = new Range(NONE, NONE, 0);

    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> blockOfCell = new ArrayList<>();
    private final Map<Role, Range> roles = new EnumMap<>(Role.class);
    private final int[] firstLocal;
    private final int[] firstOfPool;
    private final int[] pc;
    private final int firstLink;
    private final int count;

    Slots(Program program, Rules rules) {
        List<MachineThread> threads = program.threadsAndObservers();
        firstLocal = new int[threads.size()];
        pc = new int[threads.size()];
        firstOfPool = new int[program.pools().size()];
        int next = Math.toIntExact(program.variableCells() + program.poolCells(program.room()));
        program.globals().forEach(global -> allocate(global, NONE, 1, NONE));
        for (MachineThread thread : threads) {
            firstLocal[thread.number()] = blocks.size();
            for (Variable local : thread.routine().locals()) {
                allocate(local, thread.number(), 1, thread.routine().isMortal(local) ? next++ : NONE);
            }
        }
        for (Variable pool : program.pools()) {
            firstOfPool[pool.number()] = blocks.size();
            Room.Pool room = program.room().pool(pool);
            for (int block = 0; block < room.blocks(); block++) {
                allocate(pool, NONE, room.repeats(), next++);
            }
        }
        firstLink = program.has(Opcode.LL) ? next : NONE;
        next += firstLink == NONE ? 0 : cellCount();
        for (Role role : Role.values()) {
            int each = slotsFor(role, program, rules);
            int end = next + each * (role.isPerThread() ? threads.size() : 1);
            roles.put(role, each == 0 ? ABSENT : new Range(next, end, each));
            next = end;
        }
        for (MachineThread thread : threads) {
            pc[thread.number()] = next;
            next += 1 + thread.routine().registerCount();
        }
        count = next;
    }

    private static int slotsFor(Role role, Program program, Rules rules) {
        boolean needed = switch (role) {
            case STATUS, OBJECT, PLACE, RANK -> program.usesQueues(rules.queues());
            case PENDING, PENDING_CELL, PENDING_VALUE -> rules.buffersStores();
            case MASKED -> rules.scheduler() == Scheduler.UNIPROCESSOR || rules.scheduler() == Scheduler.PRIORITY;
            case RUNNING -> rules.scheduler() == Scheduler.COOPERATIVE;
            case LIFE, PARCEL, EXITED -> program.hasMain() || program.has(Opcode.EXIT);
            case EXPIRED -> program.has(Opcode.TIMED_WAIT);
            case CRASHES -> rules.crashes() > 0;
            case OUTPUT -> rules.keepsOutput();
        };
        return !needed ? 0 : role == Role.PENDING_CELL || role == Role.PENDING_VALUE ? rules.bufferSize() : 1;
    }

    private void allocate(Variable variable, int owner, int repeats, int extent) {
        Block block = new Block(blocks.size(), variable, owner, blockOfCell.size(), repeats, extent);
        blocks.add(block);
        blockOfCell.addAll(Collections.nCopies(block.cellCount(), block));
    }

    public int count() {
        return count;
    }

    /** Slots below this are cells. */
    public int cellCount() {
        return blockOfCell.size();
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** What a thread means when it names a variable; for a pool, its first block. */
    public Block block(int thread, Variable variable) {
        return blocks.get(
                switch (variable.kind()) {
                    case LOCAL -> firstLocal[thread] + variable.number();
                    case POOL -> firstOfPool[variable.number()];
                    case GLOBAL, CONSTANT -> variable.number();
                });
    }

    public Block blockOf(int cellSlot) {
        return blockOfCell.get(cellSlot);
    }

    /** In a block of a pool, the cell of the pattern. */
    public Variable.Cell cell(int cellSlot) {
        Block block = blockOf(cellSlot);
        int cell = cellSlot - block.firstSlot;
        return block.variable.cell(block.repeats == 1 ? cell : cell % block.variable.cellCount());
    }

    /** Such as {@code flag[0]}. */
    public String cellName(int cellSlot) {
        Block block = blockOf(cellSlot);
        Variable variable = block.variable;
        String which = variable.isPool() ? "#" + (block.number - firstOfPool[variable.number()] + 1) : "";
        String element = block.repeats > 1 ? "[" + (cellSlot - block.firstSlot) / variable.cellCount() + "]" : "";
        return variable.name() + which + element + block.path(cellSlot);
    }

    /** The set of threads that have load-linked a cell since it was last written; NONE in a program without LL. */
    public int links(int cellSlot) {
        return firstLink == NONE ? NONE : firstLink + cellSlot;
    }

    public Range range(Role role) {
        return roles.getOrDefault(role, ABSENT);
    }

    public boolean has(Role role) {
        return range(role).each > 0;
    }

    /** A thread's first slot of a role; with thread 0, the slot of a role that has only one. */
    public int of(Role role, int thread) {
        Range range = range(role);
        return range.first + thread * range.each;
    }

    public boolean hasLinks() {
        return firstLink != NONE;
    }

    public int pc(int thread) {
        return pc[thread];
    }

    public int register(int thread, int register) {
        return pc[thread] + 1 + register;
    }
}
