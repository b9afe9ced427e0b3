package dev.interleave.analysis;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;

/** A loop in a routine's control flow that avoids {@code critical} and {@code remainder}, and the loops inside it. */
final class Loop {
    private record Jump(int from, int to) {}

    private final Routine routine;
    private final int[] body;

    /** The backward jumps of the loops around it. */
    private final Set<Jump> outer;

    private @Nullable List<Loop> inner;

    private Loop(Routine routine, int[] body, Set<Jump> outer) {
        this.routine = routine;
        this.body = body;
        this.outer = outer;
    }

    static List<Loop> outermost(Routine routine) {
        IntStream.Builder candidates = IntStream.builder();
        int earliestTarget = routine.finished();
        for (int pc = routine.finished() - 1; pc >= 0; pc--) {
            Opcode opcode = routine.at(pc).opcode();
            if (routine.isReachable(pc) && !opcode.enters() && opcode != Opcode.REMAINDER) {
                for (int next : routine.successors(pc)) {
                    earliestTarget = Math.min(earliestTarget, next);
                }
                if (earliestTarget <= pc) {
                    candidates.add(pc);
                }
            }
        }
        return among(routine, candidates.build().sorted().toArray(), Set.of());
    }

    /** Each strongly connected component is a loop. */
    private static List<Loop> among(Routine routine, int[] instructions, Set<Jump> removed) {
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        Arrays.stream(instructions).forEach(graph::addVertex);
        for (int pc : instructions) {
            for (int next : routine.successors(pc)) {
                if (graph.containsVertex(next) && !removed.contains(new Jump(pc, next))) {
                    graph.addEdge(pc, next);
                }
            }
        }
        List<Loop> loops = new ArrayList<>();
        for (Set<Integer> members : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            int[] body = members.stream().mapToInt(Integer::intValue).sorted().toArray();
            if (body.length > 1 || graph.containsEdge(body[0], body[0])) {
                loops.add(new Loop(routine, body, removed));
            }
        }
        return loops;
    }

    IntStream instructions() {
        return Arrays.stream(body);
    }

    /** Whether control can leave the loop from one of its instructions. */
    boolean leavesAt(int pc) {
        return contains(pc) && Arrays.stream(routine.successors(pc)).anyMatch(next -> !contains(next));
    }

    private boolean contains(int pc) {
        return Arrays.binarySearch(body, pc) >= 0;
    }

    /** The loops that remain without its widest backward jump. */
    List<Loop> inner() {
        if (inner == null) {
            Set<Jump> removed = new HashSet<>(outer);
            removed.add(new Jump(instructions().filter(this::jumpsToStart).max().orElseThrow(), body[0]));
            inner = among(routine, body, removed);
        }
        return inner;
    }

    private boolean jumpsToStart(int pc) {
        return Arrays.stream(routine.successors(pc)).anyMatch(next -> next == body[0])
                && !outer.contains(new Jump(pc, body[0]));
    }

    /** The instructions that lie in a loop inside an atomic block. */
    static BitSet repeatedWithinStep(Routine routine) {
        BitSet repeated = new BitSet();
        int earliestTarget = Integer.MAX_VALUE;
        for (int pc = routine.finished() - 1; pc >= 0; pc--) {
            int target = routine.at(pc).target();
            if (!routine.isInsideAtomic(pc)) {
                earliestTarget = Integer.MAX_VALUE;
            } else if (target != Instruction.NONE) {
                earliestTarget = Math.min(earliestTarget, target);
            }
            if (earliestTarget <= pc) {
                repeated.set(pc);
            }
        }
        return repeated;
    }
}
