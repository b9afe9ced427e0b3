package dev.interleave.trace;

import dev.interleave.machine.Machine;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Program;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Slots.Block;
import dev.interleave.machine.State;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for heap blocks, which have none of their own: after their allocation, or after a path that leads to them. */
record HeapNames(Machine machine) {
    /** Every access to the heap is named, so the search for a path must not grow with the state. */
    private static final int MOST_CELLS_SEARCHED = 512;

    private static final int MOST_CELLS_OF_A_BLOCK = 64;
    private static final int LONGEST_PATH = 3;

    /** A block, and the slots of the pointers that lead to it. */
    private record Route(Block block, List<Integer> pointers) {}

    /** Such as {@code node#2}. Allocations that share a name are counted together. */
    String block(Block block) {
        Variable pool = block.variable();
        int number = block.number() - machine.slots().block(0, pool).number() + 1;
        return pool.name() + "#" + (number + blocksNamedAlike(pool, pool.number()));
    }

    /** The same for the whole run. */
    String cell(int slot) {
        Block block = machine.slots().blockOf(slot);
        return through(block(block), slot, block.repeats() > 1);
    }

    /** By the shortest path from a variable, such as {@code queue->items[2]}; failing that, by the allocation. */
    String cell(State state, int slot) {
        Block block = machine.slots().blockOf(slot);
        Optional<List<Integer>> route = route(state, block);
        if (route.isEmpty()) {
            return through(isOnlyBlock(block) ? block.variable().name() : block(block), slot, isArray(state, slot));
        }
        String path = new Names(machine).cell(route.get().get(0));
        for (int pointer : route.get().subList(1, route.get().size())) {
            path = through(path, pointer, isArray(state, pointer));
        }
        return through(path, slot, isArray(state, slot));
    }

    private Optional<List<Integer>> route(State state, Block wanted) {
        Slots slots = machine.slots();
        Deque<Route> pending = slots.blocks().stream()
                .takeWhile(block -> !block.variable().isPool())
                .filter(block -> block.variable().kind() != Variable.Kind.CONSTANT)
                .limit(MOST_CELLS_SEARCHED)
                .map(block -> new Route(block, List.of()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Integer> seen = new HashSet<>();
        for (int searched = 0; !pending.isEmpty() && searched < MOST_CELLS_SEARCHED; ) {
            Route route = pending.pop();
            Block from = route.block;
            for (int slot = from.firstSlot();
                    slot < from.firstSlot() + Math.min(from.cellCount(), MOST_CELLS_OF_A_BLOCK);
                    slot++, searched++) {
                Optional<Block> next =
                        slots.cell(slot).type() == Type.PTR ? startingAt(state.get(slot)) : Optional.empty();
                if (next.isPresent() && seen.add(next.get().number())) {
                    List<Integer> longer = Stream.concat(route.pointers.stream(), Stream.of(slot))
                            .toList();
                    if (next.get().number() == wanted.number()) {
                        return Optional.of(longer);
                    } else if (longer.size() < LONGEST_PATH) {
                        pending.add(new Route(next.get(), longer));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Block> startingAt(long pointer) {
        return new Names(machine)
                .blockAt(pointer)
                .filter(block -> block.variable().isPool() && Pointer.offset(pointer) == 0);
    }

    /** A global of the same name that does not point to the block would be taken for it. */
    private boolean isOnlyBlock(Block block) {
        Program program = machine.program();
        return blocksNamedAlike(block.variable(), program.pools().size()) == 1
                && program.globals().stream()
                        .noneMatch(
                                global -> global.name().equals(block.variable().name()));
    }

    private int blocksNamedAlike(Variable pool, int amongFirst) {
        return machine.program().pools().subList(0, amongFirst).stream()
                .filter(other -> other.name().equals(pool.name()))
                .mapToInt(other -> machine.program().room().pool(other).blocks())
                .sum();
    }

    private boolean isArray(State state, int slot) {
        Block block = machine.slots().blockOf(slot);
        return slot - block.firstSlot() >= block.variable().cellCount()
                || state.get(block.extent()) - 1 > block.variable().bytes();
    }

    /** A cell as C reaches it from a pointer to its block. */
    private String through(String pointer, int slot, boolean indexed) {
        Block block = machine.slots().blockOf(slot);
        String path = block.path(slot);
        return indexed || !path.startsWith(".")
                ? pointer + "[" + (slot - block.firstSlot()) / block.variable().cellCount() + "]" + path
                : pointer + "->" + path.substring(1);
    }
}
