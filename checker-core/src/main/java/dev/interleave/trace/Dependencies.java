package dev.interleave.trace;

import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which moves must keep their order: those of one thread, and two of which one writes what the other touches. A
 * <i>clock</i> is a number of moves for each thread.
 */
final class Dependencies {
    // Output and the order of entries are no part of a state, so each gets a slot that no state has.
    private static final int OUTPUT = -1;
    private static final int SECTIONS = -2;

    private static final class Node {
        final int index;

        /** The clock that the other threads must have reached; it never falls along the moves of a thread. */
        final int[] needs;

        Node(int index, int[] needs) {
            this.index = index;
            this.needs = needs;
        }
    }

    private final List<List<Node>> byThread = new ArrayList<>();
    private final Map<Integer, int[]> lastWritten = new HashMap<>();
    private final Map<Integer, int[]> lastTouched = new HashMap<>();

    /** @param keepLast whether the last move has to stay last */
    Dependencies(List<TriedMove> moves, int threads, boolean keepLast) {
        for (int thread = 0; thread < threads; thread++) {
            byThread.add(new ArrayList<>());
        }
        for (int index = 0; index < moves.size(); index++) {
            add(index, moves.get(index), keepLast && index == moves.size() - 1);
        }
    }

    private void add(int index, TriedMove move, boolean followsAll) {
        int thread = move.thread().number();
        List<Node> own = byThread.get(thread);
        int[] needs = own.isEmpty()
                ? new int[threads()]
                : own.get(own.size() - 1).needs.clone();
        Set<Integer> written = written(move);
        move.slotsRead().forEach(slot -> raise(needs, clock(lastWritten, slot)));
        written.forEach(slot -> raise(needs, clock(lastTouched, slot)));
        for (int other = 0; followsAll && other < threads(); other++) {
            needs[other] = count(other);
        }
        needs[thread] = 0;
        own.add(new Node(index, needs));
        move.slotsRead().forEach(slot -> clock(lastTouched, slot)[thread] = own.size());
        for (int slot : written) {
            clock(lastTouched, slot)[thread] = own.size();
            clock(lastWritten, slot)[thread] = own.size();
        }
    }

    private static Set<Integer> written(TriedMove move) {
        Set<Integer> slots = new HashSet<>(move.slotsWritten());
        for (Action action : move.actions()) {
            if (action.is(Opcode.PRINT)) {
                slots.add(OUTPUT);
            } else if (action.enters() || action.is(Opcode.LEAVE) || action.kind() == Move.Kind.CRASH) {
                slots.add(SECTIONS);
            }
        }
        return slots;
    }

    private int[] clock(Map<Integer, int[]> clocks, int slot) {
        return clocks.computeIfAbsent(slot, unused -> new int[threads()]);
    }

    private static void raise(int[] clock, int[] least) {
        for (int thread = 0; thread < clock.length; thread++) {
            clock[thread] = Math.max(clock[thread], least[thread]);
        }
    }

    int threads() {
        return byThread.size();
    }

    int count(int thread) {
        return byThread.get(thread).size();
    }

    int size() {
        return byThread.stream().mapToInt(List::size).sum();
    }

    /** Where a thread's move stood among all moves. */
    int index(int thread, int move) {
        return byThread.get(thread).get(move).index;
    }

    /** How many of its moves a thread has made once it has run alone, from this clock, for as long as it can. */
    int reach(int thread, int[] clock) {
        int low = clock[thread];
        int high = count(thread);
        if (low == high || !isReady(thread, low, clock)) {
            return low;
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (isReady(thread, middle, clock)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isReady(int thread, int move, int[] clock) {
        int[] needs = byThread.get(thread).get(move).needs;
        for (int other = 0; other < needs.length; other++) {
            if (needs[other] > clock[other]) {
                return false;
            }
        }
        return true;
    }
}
