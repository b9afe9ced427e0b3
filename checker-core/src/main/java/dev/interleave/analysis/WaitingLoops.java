package dev.interleave.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The loops of one thread whose exit depends, by data or control, on a cell that another thread can write. */
public final class WaitingLoops {
    private final BitSet instructions = new BitSet();

    WaitingLoops(List<Loop> loops, ControlFlow flow, BitSet influencedBranches) {
        Deque<Loop> pending = new ArrayDeque<>(loops);
        while (!pending.isEmpty()) {
            Loop loop = pending.pop();
            int[] branches = loop.instructions().filter(influencedBranches::get).toArray();
            ControlFlow.Walk walk = flow.new Walk();
            if (Arrays.stream(branches)
                    .anyMatch(branch -> loop.leavesAt(branch) || walk.anyNew(branch, loop::leavesAt))) {
                loop.instructions().forEach(instructions::set);
            } else if (branches.length > 0) {
                pending.addAll(loop.inner());
            }
        }
    }

    public boolean contains(int pc) {
        return instructions.get(pc);
    }
}
