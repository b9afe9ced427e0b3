package dev.interleave.codegen;

import dev.interleave.analysis.Doorway;
import dev.interleave.analysis.Doorway.Phase;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Folding;
import dev.interleave.analysis.Registers;
import dev.interleave.codegen.Node.Edge;
import dev.interleave.codegen.Node.Passage;
import dev.interleave.machine.Arithmetic;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;

/** Partial evaluation of one thread: a node for each instruction and each combination of its known registers. */
final class Specializer {
    // Unrolling further than this makes more code than the JIT compiler repays.
    private static final int MOST_VALUES_OF_A_WEB = 24;
    private static final int MOST_NODES_ADDED = 12_000;

    /** Giving up one web at a time would take the square of the number of loops. */
    private static final int MOST_ATTEMPTS = 32;

    private record Visit(Node node, Iterator<Node.Key> successors) {}

    private final Facts facts;
    private final MachineThread thread;
    private final Routine routine;
    private final Fusion fusion;
    private final Doorway doorway;
    private final StepGraph graph;
    private final Map<Node.Key, Node> nodes = new HashMap<>();
    private final Set<Node> visited = new HashSet<>();
    private final Map<Integer, Set<Long>> valuesOfWeb = new HashMap<>();
    private final int mostNodes;
    private int mostVariedWeb = -1;
    private int mostValues = 1;

    private Specializer(Facts facts, Plan plan, MachineThread thread, BindingTimes times, Fusion fusion) {
        this.facts = facts;
        this.thread = thread;
        this.routine = thread.routine();
        this.mostNodes = MOST_NODES_ADDED / (facts.program().hasMain() ? 3 : 1) + 2 * routine.finished();
        this.fusion = fusion;
        this.doorway = plan.doorway(facts, thread.number());
        this.graph = new StepGraph(thread, facts.registers(routine), times, new ArrayList<>(), new ArrayList<>());
    }

    static StepGraph specialize(Facts facts, Plan plan, MachineThread thread, BindingTimes times) {
        Fusion fusion = new Fusion(facts, plan, thread);
        StepGraph graph = specialize(facts, plan, thread, times, fusion);
        if (graph.stepsOverlapTooMuch()) {
            fusion.shortenSteps();
            return specialize(facts, plan, thread, times, fusion);
        }
        return graph;
    }

    private static StepGraph specialize(
            Facts facts, Plan plan, MachineThread thread, BindingTimes times, Fusion fusion) {
        for (int attempts = 1; ; attempts++) {
            Specializer attempt = new Specializer(facts, plan, thread, times, fusion);
            if (attempt.explore()) {
                return attempt.graph;
            }
            times.makeDynamic(attempt.mostVariedWeb);
            if (attempts == MOST_ATTEMPTS) {
                times.keepAllLoopsRolled();
            }
        }
    }

    /** Gives up if there are too many nodes. */
    private boolean explore() {
        boolean spawned = routine.kind() == Routine.Kind.SPAWNED;
        Node.Key first = firstKey(!spawned && !routine.kind().isObserver());
        // A thread that is there from the start has a location before it, whose one edge is the arrival at its first
        // instruction.
        Node start = spawned ? node(first) : new Node(first);
        start.location = 0;
        graph.locations().add(start);
        location(new Node.Key(routine.finished(), List.of(), Phase.SERVED, false));
        boolean small = search(
                spawned && visited.add(start)
                        ? visit(start)
                        : new Visit(start, List.of(first).iterator()));
        for (int i = StepGraph.FINISHED + 1; small && i < graph.locations().size(); i++) {
            Node location = graph.locations().get(i);
            small = !visited.add(location) || search(visit(location));
        }
        return small;
    }

    private Node.Key firstKey(boolean spent) {
        Machine machine = facts.machine();
        int entry = machine.entry(thread.number());
        State initial = machine.initialState();
        List<Long> known = Arrays.stream(graph.registers().liveAt(entry))
                .mapToObj(register -> graph.times().isKnown(entry, register)
                        ? initial.get(machine.slots().register(thread.number(), register))
                        : 0L)
                .toList();
        return new Node.Key(entry, known, doorway.atStart(), spent);
    }

    /** Depth first through one step, so that an edge which closes a cycle is seen as such. */
    private boolean search(Visit root) {
        Deque<Visit> path = new ArrayDeque<>(List.of(root));
        Set<Node> onPath = new HashSet<>(List.of(root.node));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (!visit.successors.hasNext()) {
                onPath.remove(path.pop().node);
                continue;
            }
            Node.Key key = visit.successors.next();
            if (fusion.stopsBefore(key)) {
                Node rest = location(key);
                visit.node.edges.add(new Edge(rest, Passage.STOP, rest));
                continue;
            }
            Node target = node(key);
            target.fusedPredecessors++;
            boolean loops = onPath.contains(target);
            Node rest = loops && !routine.isInsideAtomic(key.pc()) ? location(key) : target;
            visit.node.edges.add(new Edge(target, loops ? Passage.LOOP : Passage.FUSED, rest));
            if (visited.add(target)) {
                onPath.add(target);
                path.push(visit(target));
            }
            if (mostValues > MOST_VALUES_OF_A_WEB || (mostValues > 1 && nodes.size() > mostNodes)) {
                return false;
            }
        }
        return true;
    }

    private Node node(Node.Key key) {
        return nodes.computeIfAbsent(key, added -> {
            Node node = new Node(key);
            graph.nodes().add(node);
            return node;
        });
    }

    private Node location(Node.Key key) {
        Node node = node(key.atStartOfStep());
        if (node.location == Node.NO_LOCATION) {
            node.location = graph.locations().size();
            graph.locations().add(node);
        }
        return node;
    }

    private Visit visit(Node node) {
        Instruction instruction = graph.instruction(node);
        Opcode opcode = instruction.opcode();
        int pc = node.pc();
        ToLongFunction<Operand> values = operand -> graph.known(node, operand).orElseThrow();
        int[] targets = routine.successors(pc);
        long result = 0;
        try {
            if (opcode.group() == Opcode.Group.BRANCH && graph.times().hasKnownInputs(pc)) {
                long a = values.applyAsLong(instruction.operand(0));
                long b = values.applyAsLong(instruction.operand(1));
                targets = new int[] {targets[Arithmetic.test(opcode, instruction.type(), a, b) ? 1 : 0]};
                node.folded = true;
            } else if (graph.times().hasKnownResult(pc)) {
                result = Folding.result(facts.machine(), thread, instruction, values);
                node.folded = true;
                count(graph.registers().webOfResult(pc), result);
            }
        } catch (Failure failure) {
            // It is left to fail when a run gets here.
            targets = opcode.group() == Opcode.Group.BRANCH ? targets : new int[0];
        }
        if (opcode.waits()) {
            node.parked =
                    location(new Node.Key(pc, node.key.known(), doorway.advance(node.key.phase(), pc, pc), false));
        }
        List<Node.Key> successors = new ArrayList<>();
        for (int next : targets) {
            Phase phase = doorway.advance(node.key.phase(), pc, next);
            boolean spent = node.key.spent() || fusion.spends(pc, node.key.phase(), phase);
            successors.add(new Node.Key(next, knownAfter(node, next, result), phase, spent));
        }
        return new Visit(node, successors.iterator());
    }

    private List<Long> knownAfter(Node node, int next, long result) {
        Registers registers = graph.registers();
        List<Long> known = new ArrayList<>();
        for (int register : registers.liveAt(next)) {
            known.add(
                    register == graph.instruction(node).result()
                            ? result
                            : node.key.known().get(Arrays.binarySearch(registers.liveAt(node.pc()), register)));
        }
        return known;
    }

    private void count(int web, long value) {
        Set<Long> values = valuesOfWeb.computeIfAbsent(web, added -> new HashSet<>());
        values.add(value);
        if (values.size() > mostValues) {
            mostValues = values.size();
            mostVariedWeb = web;
        }
    }
}
