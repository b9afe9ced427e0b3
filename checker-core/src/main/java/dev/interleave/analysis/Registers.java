package dev.interleave.analysis;

import dev.interleave.machine.Routine;
import dev.interleave.source.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which registers of a routine are live at each instruction, and their webs. A web is the writes and reads of a
 * register that belong together, so it is one variable or temporary of the source however registers are reused.
 */
public final class Registers {
    private final int[][] live;
    private final int[] firstUse;
    private final int[] webs;
    private final int webCount;

    Registers(Routine routine) {
        live = liveness(routine);
        // The members are each instruction's result, then each live register at each instruction.
        firstUse = new int[live.length + 1];
        firstUse[0] = live.length;
        for (int pc = 0; pc < live.length; pc++) {
            firstUse[pc + 1] = firstUse[pc] + live[pc].length;
        }
        webs = new int[firstUse[live.length]];
        UnionFind sets = new UnionFind(webs.length);
        for (int pc = 0; pc < routine.finished(); pc++) {
            for (int next : routine.isReachable(pc) ? routine.successors(pc) : new int[0]) {
                for (int register : live[next]) {
                    sets.union(use(next, register), register == routine.at(pc).result() ? pc : use(pc, register));
                }
            }
        }
        int count = 0;
        for (int member = 0; member < webs.length; member++) {
            webs[member] = sets.find(member) == member ? count++ : webs[sets.find(member)];
        }
        webCount = count;
    }

    /** Follows each register back from its reads, so the cost is that of the answer. */
    private static int[][] liveness(Routine routine) {
        Predecessors predecessors = new Predecessors(routine);
        int[][] live = new int[routine.finished() + 1][0];
        int[] counts = new int[live.length];
        int total = 0;
        for (Map.Entry<Integer, Deque<Integer>> reads : reads(routine).entrySet()) {
            int register = reads.getKey();
            for (Deque<Integer> pending = reads.getValue(); !pending.isEmpty(); ) {
                int pc = pending.pop();
                if (counts[pc] > 0 && live[pc][counts[pc] - 1] == register) {
                    continue;
                } else if (++total > Limits.LIVE_VALUES) {
                    throw routine.at(pc)
                            .position()
                            .error("Too many values are kept in registers: summed over the instructions of "
                                    + routine.name() + ", the limit is " + Limits.spell(Limits.LIVE_VALUES) + ".");
                } else if (counts[pc] == live[pc].length) {
                    live[pc] = Arrays.copyOf(live[pc], 2 * counts[pc] + 2);
                }
                live[pc][counts[pc]++] = register;
                for (int before : predecessors.of(pc)) {
                    if (routine.at(before).result() != register) {
                        pending.push(before);
                    }
                }
            }
        }
        Arrays.setAll(live, pc -> Arrays.copyOf(live[pc], counts[pc]));
        return live;
    }

    /** For each register in ascending order, where it is read. What a critical section claims is read all through it. */
    private static Map<Integer, Deque<Integer>> reads(Routine routine) {
        Map<Integer, Deque<Integer>> reads = new TreeMap<>();
        for (int pc = 0; pc < routine.finished(); pc++) {
            List<Integer> read = new ArrayList<>(routine.at(pc).registersRead());
            routine.sectionsAt(pc).forEach(section -> read.addAll(section.registersRead()));
            for (int register : read) {
                reads.computeIfAbsent(register, added -> new ArrayDeque<>()).push(pc);
            }
        }
        return reads;
    }

    private int use(int pc, int register) {
        return firstUse[pc] + Arrays.binarySearch(live[pc], register);
    }

    /** The registers whose values still matter to a thread at {@code pc}, in ascending order. Do not change it. */
    public int[] liveAt(int pc) {
        return live[pc];
    }

    public boolean isLive(int pc, int register) {
        return Arrays.binarySearch(live[pc], register) >= 0;
    }

    public int webCount() {
        return webCount;
    }

    /** The web of a register that is live at {@code pc}. */
    public int webAt(int pc, int register) {
        return webs[use(pc, register)];
    }

    public int webOfResult(int pc) {
        return webs[pc];
    }
}
