package dev.interleave.codegen;

import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Guesses which other slots will need room for a value that did not fit in one. A wrong guess only wastes bits. */
final class SimilarSlots {
    /** The cells of an array widen this many at a time at first, so that its idle ones stay free. */
    private static final int WIDENED_TOGETHER = 64;

    /** With more variables and registers than this for each thread, widening them one by one would take too long. */
    private static final int CROWD = 128;

    private final Machine machine;
    private final Slots slots;

    /** The registers, and the variables of one cell, that are given unknown values. */
    private final BitSet singles = new BitSet();

    private int singlesWidened;
    private final Map<Variable, Integer> widenedTogether = new HashMap<>();

    SimilarSlots(Machine machine) {
        this.machine = machine;
        this.slots = machine.slots();
    }

    /** Notes a slot that will be given values which are not known beforehand. */
    void noteOpen(int slot) {
        singles.set(slot, slot >= slots.cellCount() || slots.blockOf(slot).cellCount() == 1);
    }

    /** The slot itself, and those to widen with it. */
    IntStream to(int slot) {
        return IntStream.concat(withNextInCrowd(slot), slot < slots.cellCount() ? cellsLike(slot) : othersLike(slot));
    }

    IntStream ofThreads(Role role) {
        Slots.Range range = slots.range(role);
        return IntStream.range(
                range.first(),
                Math.min(range.end(), slots.of(role, machine.program().threads().size())));
    }

    /** A slot and, in a crowd, those after it: the more, the more often this was needed. */
    private IntStream withNextInCrowd(int slot) {
        if (!singles.get(slot)
                || singles.cardinality() <= CROWD * machine.program().threads().size()) {
            return IntStream.of(slot);
        }
        singlesWidened = Math.min(singlesWidened + singlesWidened / 2 + 1, slots.count());
        return IntStream.iterate(slot, next -> next >= 0, next -> singles.nextSetBit(next + 1))
                .limit(singlesWidened);
    }

    /** The cells of its column nearby, in every copy of its variable: the more, the more often this was needed. */
    private IntStream cellsLike(int slot) {
        Slots.Block block = slots.blockOf(slot);
        int window = widenedTogether.merge(
                block.variable(),
                WIDENED_TOGETHER,
                (before, least) -> Math.min(before + before / 4, slots.cellCount() + least));
        int column = slots.cell(slot).column();
        int from = Math.max(0, slot - window);
        IntStream near = IntStream.range(from, Math.min(slots.cellCount(), slot + window));
        IntStream copies = slots.blocks().stream()
                .filter(other -> other.variable().equals(block.variable())
                        && other.variable().isLocal())
                .mapToInt(other -> other.firstSlot() + slot - block.firstSlot());
        return IntStream.concat(near, copies)
                .filter(other -> slots.blockOf(other).variable().equals(block.variable())
                        && slots.cell(other).column() == column);
    }

    /** The same role or register in the other threads, or the extents of the same variable. */
    private IntStream othersLike(int slot) {
        for (Role role : Role.values()) {
            if (slots.range(role).contains(slot)) {
                return ofThreads(role);
            }
        }
        for (MachineThread owner : machine.program().threads()) {
            int register = slot - slots.register(owner.number(), 0);
            if (register >= 0 && register < owner.routine().registerCount()) {
                return machine.program().threads().stream()
                        .filter(thread -> thread.routine().equals(owner.routine()))
                        .mapToInt(thread -> slots.register(thread.number(), register));
            }
        }
        return slots.blocks().stream()
                .filter(block -> block.extent() == slot)
                .flatMap(block ->
                        slots.blocks().stream().filter(other -> other.variable().equals(block.variable())))
                .mapToInt(Slots.Block::extent);
    }
}
