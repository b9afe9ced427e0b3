package dev.interleave.analysis;

import dev.interleave.machine.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Where the two ways out of each branch of a routine meet again, and what lies between. */
final class ControlFlow {
    private static final int UNKNOWN = -1;

    private final Routine routine;
    private final int exit;
    private final Predecessors predecessors;
    private final BitSet leadsToExit = new BitSet();

    /** How many of the predecessors of each instruction the search has been to. */
    private final int[] followed;

    private final int[] postorder;
    private final int[] join;

    /** Finds immediate post-dominators by the method of Cooper, Harvey and Kennedy. */
    ControlFlow(Routine routine) {
        this.routine = routine;
        this.exit = routine.finished();
        predecessors = new Predecessors(routine);
        followed = new int[exit + 1];
        postorder = new int[exit + 1];
        join = new int[exit + 1];
        Arrays.fill(join, UNKNOWN);
        join[exit] = exit;
        List<Integer> order = searchBackwards();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = order.size() - 2; i >= 0; i--) {
                changed |= improve(order.get(i));
            }
        }
    }

    /** An endless loop is given a way out at its last instruction, or nothing in it would have a post-dominator. */
    private List<Integer> searchBackwards() {
        List<Integer> order = new ArrayList<>();
        BitSet seen = new BitSet();
        seen.set(exit);
        Arrays.stream(predecessors.of(exit)).forEach(halt -> visit(halt, seen, order));
        for (int pc = exit - 1; pc >= 0; pc--) {
            if (routine.isReachable(pc) && !seen.get(pc)) {
                leadsToExit.set(pc);
                visit(pc, seen, order);
            }
        }
        order.add(exit);
        for (int i = 0; i < order.size(); i++) {
            postorder[order.get(i)] = i;
        }
        return order;
    }

    private void visit(int start, BitSet seen, List<Integer> order) {
        Deque<Integer> path = new ArrayDeque<>(List.of(start));
        seen.set(start);
        while (!path.isEmpty()) {
            int pc = path.getFirst();
            int[] before = predecessors.of(pc);
            if (followed[pc] == before.length) {
                order.add(path.pop());
                continue;
            }
            int predecessor = before[before.length - ++followed[pc]];
            if (!seen.get(predecessor)) {
                seen.set(predecessor);
                path.push(predecessor);
            }
        }
    }

    private boolean improve(int pc) {
        int meeting = leadsToExit.get(pc) ? exit : UNKNOWN;
        for (int next : routine.successors(pc)) {
            if (join[next] != UNKNOWN) {
                meeting = meeting == UNKNOWN ? next : meet(meeting, next);
            }
        }
        boolean changed = join[pc] != meeting;
        join[pc] = meeting;
        return changed;
    }

    private int meet(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (postorder[a] < postorder[b]) {
                a = join[a];
            } else {
                b = join[b];
            }
        }
        return a;
    }

    /** The first instruction that is reached whichever way a branch goes. */
    int join(int branch) {
        return join[branch];
    }

    /** Walks over regions: the instructions whose execution a branch decides. */
    final class Walk {
        /** The join of the last region in which each instruction was found. */
        private final Map<Integer, Integer> found = new HashMap<>();

        /**
         * Gives the instructions of a branch's region to a test until one passes. It may leave out those that were in an
         * earlier region with the same join, or a chain of early returns would cost the square of its length.
         */
        boolean anyNew(int branch, IntPredicate test) {
            Integer end = join[branch];
            Deque<Integer> pending = new ArrayDeque<>(List.of(branch));
            while (!pending.isEmpty()) {
                for (int next : routine.successors(pending.pop())) {
                    if (next != end && next != exit && !end.equals(found.put(next, end))) {
                        if (test.test(next)) {
                            return true;
                        }
                        pending.push(next);
                    }
                }
            }
            return false;
        }
    }
}
