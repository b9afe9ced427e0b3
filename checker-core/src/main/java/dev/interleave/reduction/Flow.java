package dev.interleave.reduction;

import dev.interleave.codegen.Outline;
import dev.interleave.codegen.Outline.Point;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The graph of one thread's locations. */
final class Flow {
    private static final int UNREACHED = -1;

    final Outline outline;
    /** By location: where its step can end, leaving out that the thread may wait where it is. */
    final int[][] next;
    /** By location: the opcodes of its step. */
    private final List<Set<Opcode>> opcodes = new ArrayList<>();
    /** By location: the routines that its step can start. */
    private final List<Set<String>> spawned = new ArrayList<>();

    Flow(Outline outline) {
        this.outline = outline;
        next = new int[outline.locations()][];
        for (int location = 0; location < next.length; location++) {
            Set<Integer> targets = new TreeSet<>();
            Set<Opcode> found = EnumSet.noneOf(Opcode.class);
            Set<String> routines = new TreeSet<>();
            for (Point point : outline.step(location)) {
                targets.addAll(point.rests());
                if (point.parks() != Slots.NONE && point.parks() != location) {
                    targets.add(point.parks());
                }
                if (point.effective()) {
                    Instruction instruction = outline.instruction(point);
                    found.add(instruction.opcode());
                    if (instruction.opcode() == Opcode.SPAWN) {
                        routines.add(instruction.text());
                    }
                }
            }
            next[location] = targets.stream().mapToInt(Integer::intValue).toArray();
            opcodes.add(found);
            spawned.add(routines);
        }
    }

    MachineThread thread() {
        return outline.thread();
    }

    Set<Opcode> opcodes(int location) {
        return opcodes.get(location);
    }

    Set<String> spawned(int location) {
        return spawned.get(location);
    }

    boolean has(Opcode opcode) {
        return opcodes.stream().anyMatch(step -> step.contains(opcode));
    }

    /**
     * Locations of which every cycle has one. A step from one cannot stand for the others, so those that seldom could anyway
     * are picked first: resting, then taking a lock or waiting.
     */
    BitSet cycleCut() {
        BitSet acyclic = new BitSet();
        int[][] previous = previous();
        IntStream.range(0, next.length)
                .boxed()
                .sorted(Comparator.comparingInt(this::reluctance)
                        .thenComparing(location -> -outline.start(location).pc())
                        .thenComparing(Comparator.reverseOrder()))
                .forEach(location -> {
                    // A thread that starts others may be started again by them.
                    boolean mayRecur = opcodes(location).contains(Opcode.SPAWN)
                            && thread().routine().kind() != Routine.Kind.MAIN;
                    if (!mayRecur && !closesCycle(location, acyclic, previous)) {
                        acyclic.set(location);
                    }
                });
        acyclic.flip(0, next.length);
        return acyclic;
    }

    private int reluctance(int location) {
        Set<Opcode> step = opcodes(location);
        if (step.contains(Opcode.REMAINDER)
                && thread().routine().restsAt(outline.start(location).pc())) {
            return 3;
        }
        return step.stream().anyMatch(opcode -> opcode.waits() || opcode.guards())
                ? 2
                : step.contains(Opcode.V) || step.contains(Opcode.UNLOCK) ? 0 : 1;
    }

    private int[][] previous() {
        List<IntStream.Builder> sources =
                Stream.generate(IntStream::builder).limit(next.length).toList();
        for (int location = 0; location < next.length; location++) {
            for (int target : next[location]) {
                sources.get(target).add(location);
            }
        }
        return sources.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Searches forwards and backwards in turn, since one of the two nearly always ends at once. */
    private boolean closesCycle(int location, BitSet acyclic, int[][] previous) {
        List<int[][]> directions = List.of(next, previous);
        List<Set<Integer>> seen = List.of(new HashSet<>(), new HashSet<>());
        List<Deque<Integer>> pending =
                List.of(new ArrayDeque<>(List.of(location)), new ArrayDeque<>(List.of(location)));
        for (int way = 0; !pending.get(way).isEmpty(); way = 1 - way) {
            for (int neighbour : directions.get(way)[pending.get(way).pop()]) {
                if (neighbour == location) {
                    return true;
                } else if (acyclic.get(neighbour) && seen.get(way).add(neighbour)) {
                    pending.get(way).push(neighbour);
                }
            }
        }
        return false;
    }

    /** The locations at which this thread has, on every path, joined as many threads as it has started. */
    BitSet allJoined() {
        List<Point> points = outline.points();
        int[] most = new int[points.size()];
        Arrays.fill(most, UNREACHED);
        most[outline.starts().get(0)] = 0;
        Deque<Integer> pending = new ArrayDeque<>(List.of(outline.starts().get(0)));
        while (!pending.isEmpty()) {
            int index = pending.removeFirst();
            Point point = points.get(index);
            Opcode opcode = point.effective() ? outline.instruction(point).opcode() : Opcode.JMP;
            // Past the limit on threads the count is only known to be large.
            int after = most[index] > Program.MAX_THREADS
                    ? most[index]
                    : Math.max(0, most[index] + (opcode == Opcode.SPAWN ? 1 : opcode == Opcode.REAP ? -1 : 0));
            Stream.of(
                            point.fused().stream(),
                            point.rests().stream().map(outline.starts()::get),
                            Stream.of(point.parks())
                                    .filter(at -> at != Slots.NONE)
                                    .map(outline.starts()::get))
                    .flatMap(Function.identity())
                    .filter(target -> most[target] < after)
                    .forEach(target -> {
                        most[target] = after;
                        pending.addLast(target);
                    });
        }
        BitSet alone = new BitSet();
        IntStream.range(0, next.length)
                .forEach(location -> alone.set(location, most[outline.starts().get(location)] == 0));
        return alone;
    }
}
