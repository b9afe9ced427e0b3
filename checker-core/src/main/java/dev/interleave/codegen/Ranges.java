package dev.interleave.codegen;

import dev.interleave.machine.Lifecycle;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Slots.Role;
import dev.interleave.machine.State;
import dev.interleave.machine.Type;
import dev.interleave.machine.Waiters.Status;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The values that each slot has room for. They are only a guess, since a value outside them widens the field: a slot
 * that never changes takes no bits at all.
 */
public final class Ranges {
    private static final int LEAST_OPEN_BITS = 2;
    private static final int MOST_OPEN_BITS = 8;
    private final SimilarSlots similar;
    private final Slots slots;
    private final boolean split;
    /** By field: see {@link Layout}. */
    private final long[] low;

    private final long[] high;
    private final BitSet open = new BitSet();

    public Ranges(Machine machine, Plan plan, State initial) {
        this.similar = new SimilarSlots(machine);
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
            similar.ofThreads(role).forEach(slot -> include(slot, most));
        }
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
            similar.noteOpen(slot);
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
                similar.to(slot).forEach(like -> {
                    widen(like, split ? Layout.lowerHalf(value) : value);
                    if (split) {
                        widen(slots.count() + like, Layout.upperHalf(value));
                    }
                });
            }
        });
    }

    private boolean fits(int field, long value) {
        return value >= low[field] && value <= high[field];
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
