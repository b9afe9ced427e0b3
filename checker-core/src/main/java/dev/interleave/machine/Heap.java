package dev.interleave.machine;

import dev.interleave.machine.Slots.Block;
import dev.interleave.source.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lives of blocks and of locals that pointers can outlast. A block's extent slot holds one more than its size in
 * bytes, {@link #UNUSED} or {@link #FREED}. A freed block is never handed out again here, so a dangling pointer stays
 * one; the search takes it back once nothing points to it. Whatever is not alive holds its initial values.
 */
public final class Heap {
    public static final int UNUSED = 0;
    public static final int FREED = -1;
    /** The most cells in all the blocks of all pools. */
    public static final int MOST_CELLS = 1 << 21;

    public static final int MOST_BLOCKS = 1 << 14;

    /** The most calls of one recursive function that are under way at once, in all threads. */
    public static final int MOST_FRAMES = 1 << 10;

    private static final Pattern FRAMES = Pattern.compile("__(.+)_frame(_\\d+)?");

    private final Program program;
    private final Slots slots;

    Heap(Program program, Slots slots) {
        this.program = program;
        this.slots = slots;
    }

    long allocate(State state, Variable pool, long bytes) {
        if (bytes == Type.UNSET) {
            throw Failure.undefined("allocating an uninitialised number of bytes");
        }
        Room.Pool room = program.room().pool(pool);
        if (bytes < 0 || bytes > (long) room.repeats() * pool.bytes()) {
            long elements = Long.divideUnsigned(bytes - 1, Math.max(1, pool.bytes())) + 1;
            throw grow(
                    pool,
                    room.blocks(),
                    elements < 0 || elements > MOST_CELLS ? Integer.MAX_VALUE : 2 * Long.highestOneBit(elements - 1));
        }
        int first = slots.block(0, pool).number();
        for (int number = first; number < first + room.blocks(); number++) {
            int extent = slots.blocks().get(number).extent();
            if (state.get(extent) == UNUSED) {
                state.set(extent, bytes + 1);
                return Pointer.to(number, 0);
            }
        }
        throw grow(pool, 2 * room.blocks(), room.repeats());
    }

    /** The name of the pool in which the calls of a recursive function save their registers. */
    public static String framesOf(String function) {
        return "__" + function + "_frame";
    }

    private RuntimeException grow(Variable pool, int blocks, long repeats) {
        Matcher frames = FRAMES.matcher(pool.name());
        if (frames.matches() && blocks > MOST_FRAMES) {
            return beyond(MOST_FRAMES, "nested calls of " + frames.group(1));
        } else if (blocks > MOST_BLOCKS) {
            return beyond(MOST_BLOCKS, "blocks for " + pool);
        }
        Room larger = program.room()
                .withPool(
                        pool,
                        new Room.Pool(
                                blocks, (int) repeats, program.room().pool(pool).pinned()));
        return repeats == 0 || repeats > MOST_CELLS || program.poolCells(larger) > MOST_CELLS
                ? beyond(
                        MOST_CELLS,
                        "cells for " + pool + (program.pools().size() > 1 ? " and the rest of the heap" : ""))
                : new Shortage(larger);
    }

    private static Failure beyond(int limit, String what) {
        return Failure.beyondLimit("more than " + Limits.spell(limit) + " " + what);
    }

    /** Leaves a block {@link #FREED} or {@link #UNUSED}. */
    void free(State state, long pointer, int extent) {
        if (pointer != 0) {
            end(state, allocated(state, pointer), extent);
        }
    }

    long size(State state, long pointer) {
        return state.get(allocated(state, pointer).extent()) - 1;
    }

    private Block allocated(State state, long pointer) {
        Block block = blockAt(pointer);
        if (!block.variable().isPool() || Pointer.offset(pointer) != 0) {
            throw Failure.undefined("freeing a pointer that did not come from malloc");
        } else if (state.get(block.extent()) <= UNUSED) {
            throw Failure.undefined("a double free of " + block.variable());
        }
        return block;
    }

    void begin(State state, long pointer) {
        Block block = blockAt(pointer);
        state.set(block.extent(), block.variable().bytes() + 1L);
    }

    /** Ends the life of a block or a local. */
    public void end(State state, Block block, int extent) {
        for (int slot = block.firstSlot(); slot < block.firstSlot() + block.cellCount(); slot++) {
            long initial = block.initialValue(slot);
            if (state.get(slot) != initial) {
                state.set(slot, initial);
            }
            if (slots.hasLinks()) {
                state.set(slots.links(slot), 0);
            }
        }
        if (block.extent() != Slots.NONE) {
            state.set(block.extent(), extent);
        }
    }

    /** The block in which an access lies, which must be alive. */
    Block living(State state, long pointer, int bytes) {
        Block block = blockAt(pointer);
        long size = block.extent() == Slots.NONE ? block.variable().bytes() : state.get(block.extent()) - 1;
        if (size < 0) {
            throw Failure.undefined(
                    block.variable().isPool()
                            ? "use of " + block.variable() + " after it was freed"
                            : "use of " + block.variable() + " after its lifetime has ended");
        }
        return within(block, size, pointer, bytes);
    }

    static Block within(Block block, long size, long pointer, int bytes) {
        int offset = Pointer.offset(pointer);
        if (offset < 0 || offset > size - bytes) {
            throw Failure.undefined("an access out of the bounds of " + block.variable() + ": " + bytes
                    + (bytes == 1 ? " byte" : " bytes") + " at offset " + offset + ", where the size is " + size);
        }
        return block;
    }

    Block blockAt(long pointer) {
        int object = Pointer.object(pointer);
        if (object < 0 || object >= slots.blocks().size()) {
            throw Failure.undefined(
                    object == -1
                            ? nullOrNumber(pointer)
                            : object == Pointer.object(Type.UNSET)
                                    ? "use of an uninitialised pointer"
                                    : "use of an invalid pointer");
        }
        return slots.blocks().get(object);
    }

    private static String nullOrNumber(long pointer) {
        return pointer == 0
                ? "use of a null pointer"
                : "use of a null pointer plus " + pointer + ", or of that number as a pointer";
    }

    /** The search could not follow the pieces of a pointer, so the block that one is taken apart for must never move. */
    void takeApart(long value) {
        int object = Pointer.object(value);
        if (object >= 0
                && object < slots.blocks().size()
                && slots.blocks().get(object).variable().isPool()) {
            Variable pool = slots.blocks().get(object).variable();
            Room.Pool room = program.room().pool(pool);
            if (!room.pinned()) {
                throw new Shortage(program.room().withPool(pool, new Room.Pool(room.blocks(), room.repeats(), true)));
            }
        }
    }
}
