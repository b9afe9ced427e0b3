package dev.interleave.analysis;

import dev.interleave.machine.Routine;
import java.util.Arrays;

/** A routine's control flow, backwards. Only instructions that can be reached lead anywhere. */
final class Predecessors {
    private final int[][] lists;

    Predecessors(Routine routine) {
        int[] counts = new int[routine.finished() + 1];
        for (int pc = 0; pc < routine.finished(); pc++) {
            for (int next : routine.isReachable(pc) ? routine.successors(pc) : new int[0]) {
                counts[next]++;
            }
        }
        lists = new int[counts.length][];
        Arrays.setAll(lists, pc -> new int[counts[pc]]);
        for (int pc = routine.finished() - 1; pc >= 0; pc--) {
            for (int next : routine.isReachable(pc) ? routine.successors(pc) : new int[0]) {
                lists[next][--counts[next]] = pc;
            }
        }
    }

    /** In ascending order. Do not change it. */
    int[] of(int pc) {
        return lists[pc];
    }
}
