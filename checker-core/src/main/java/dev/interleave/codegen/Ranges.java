package dev.interleave.codegen;

import dev.interleave.machine.Lifecycle;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.State;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import dev.interleave.machine.Waiters.Status;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The values that each slot has room for. They are only a guess, since a value outside them widens the field: a slot
 * that never changes takes no bits at all.
 */
public final class Ranges {
    private static final int LEAST_OPEN_BITS = 2;
    private static final int MOST_OPEN_BITS = 8;
    /** The cells of an array widen this many at a time at first, so that its idle ones stay free. */
    private static final int WIDENED_TOGETHER = 64;

    /** With more variables and registers than this for each thread, widening them one by one would take too long. */
    private static final int CROWD = 128;

    private final Machine machine;
    private final Slots slots;
    private final boolean split;
    /** By field: see {@link Layout}. */
    private final long[] low;

    private final long[] high;
    private final BitSet open = new BitSet();

    /** The registers, and the variables of one cell, that are given unknown values. */
    private final BitSet singles = new BitSet();

    private int singlesWidened;
    private final Map<Variable, Integer> widenedTogether = new HashMap<>();

    public Ranges(Machine machine, Plan plan, State initial) {
        this.machine = machine;
        this.slots = machine.slots();
        split = plan.isGeneral(machine.program());
        int count = slots.count();
        low = new long[split ? 2 * count : count];
        Arrays.setAll(
                low,
                field -> !split
                        ? initial.get(field)
                        : field < count
                                ? Layout.lowerHalf(initial.get(field))
                                : Layout.upperHalf(initial.get(field - count)));
        high = low.clone();
        int threads = machine.program().threads().size();
        for (int slot = 0; slot < slots.cellCount() && !split; slot++) {
            switch (slots.cell(slot).type()) {
                case SEMAPHORE, BINARY_SEMAPHORE -> {
                    include(slot, 0);
                    include(slot, 1);
                }
                case MUTEX, MONITOR, HOARE_MONITOR -> include(slot, threads);
                default -> {}
            }
        }
        for (Role role : Role.values()) {
            long most = switch (role) {
                case STATUS -> Status.values().length - 1;
                case PENDING -> machine.rules().bufferSize();
                case RUNNING -> threads;
                case CRASHES -> machine.rules().crashes();
                case LIFE -> Lifecycle.Life.values().length - 1;
                case RANK, PARCEL -> 0;
                default -> 1;
            };
            slotsOfThreads(role).forEach(slot -> include(slot, most));
        }
    }

    private IntStream slotsOfThreads(Role role) {
        Slots.Range range = slots.range(role);
        return IntStream.range(
                range.first(),
                Math.min(range.end(), slots.of(role, machine.program().threads().size())));
    }

    public void include(int slot, long value) {
        cover(slot, split ? Layout.lowerHalf(value) : value);
        if (split) {
            cover(slots.count() + slot, Layout.upperHalf(value));
        }
    }

    private void cover(int field, long value) {
        low[field] = Math.min(low[field], value);
        high[field] = Math.max(high[field], value);
    }

    /** Says that a slot will be given values that are not known beforehand. */
    public void expectAnything(int slot) {
        if (slot < slots.cellCount() && slots.cell(slot).type() == Type.BOOL) {
            include(slot, 0);
            include(slot, 1);
        } else {
            open.set(slot);
            singles.set(slot, slot >= slots.cellCount() || slots.blockOf(slot).cellCount() == 1);
        }
    }

    /** The first layout. Slots of unknown range get as many bits as they can without taking another word. */
    public Layout layout() {
        Layout layout = withOpenBits(LEAST_OPEN_BITS);
        for (int bits = LEAST_OPEN_BITS + 1; bits <= MOST_OPEN_BITS && !open.isEmpty(); bits++) {
            Layout wider = withOpenBits(bits);
            layout = wider.words() == layout.words() ? wider : layout;
        }
        open.clear();
        for (int field = 0; field < low.length; field++) {
            long top = layout.base(field) + layout.mask(field);
            cover(field, top >= layout.base(field) ? top : Long.MAX_VALUE);
        }
        return layout;
    }

    private Layout withOpenBits(int bits) {
        int[] widths = new int[low.length];
        Arrays.setAll(widths, slot -> Math.max(width(slot), open.get(slot) ? bits : 0));
        return new Layout(slots.count(), low.clone(), widths);
    }

    private int width(int slot) {
        return Long.SIZE - Long.numberOfLeadingZeros(high[slot] - low[slot]);
    }

    /** Makes room for values that did not fit, in their slots and in those that are likely to need them next. */
    public void widen(Overflow overflow) {
        overflow.valueOfSlot().forEach((slot, value) -> {
            if (!fits(slot, split ? Layout.lowerHalf(value) : value)
                    || (split && !fits(slots.count() + slot, Layout.upperHalf(value)))) {
                IntStream.concat(withNextInCrowd(slot), slot < slots.cellCount() ? cellsLike(slot) : othersLike(slot))
                        .forEach(like -> {
                            widen(like, split ? Layout.lowerHalf(value) : value);
                            if (split) {
                                widen(slots.count() + like, Layout.upperHalf(value));
                            }
                        });
            }
        });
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

    private boolean fits(int field, long value) {
        return value >= low[field] && value <= high[field];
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
                return slotsOfThreads(role);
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

    /** A field that is past a byte and still growing doubles, since each widening repacks every state. */
    private void widen(int field, long value) {
        if (fits(field, value)) {
            return;
        }
        int before = width(field);
        boolean downward = value < low[field];
        cover(field, value);
        int bits = Math.max(
                width(field),
                before >= MOST_OPEN_BITS ? Math.min(2 * before, Long.SIZE) : split && before > 0 ? before + 2 : 0);
        long span = bits == Long.SIZE ? -1 : (1L << bits) - 1;
        if (downward) {
            cover(field, span < 0 || high[field] - span > high[field] ? Long.MIN_VALUE : high[field] - span);
        } else {
            cover(field, span < 0 || low[field] + span < low[field] ? Long.MAX_VALUE : low[field] + span);
        }
    }
}
