package dev.interleave.diagram;

import dev.interleave.InputException;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Shortage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedPseudograph;

/** A model's whole state graph, in words. Nodes are numbered breadth first; a step that fails leads to a node of its own. */
public final class Diagram {
    enum Kind {
        ORDINARY,
        ENDED,
        /** A state in which something is wrong. */
        FAULTY,
        /** No state, but what a step failed with. */
        FAILURE
    }

    record Node(int number, Kind kind, List<String> lines) {}

    /** @param pc where the thread was */
    record Edge(int source, Move move, int pc, boolean fails, String label) {}

    private final Transitions transitions;
    private final DrawingLimit limit;
    private final List<PlainState> states = new ArrayList<>();
    private final List<List<Transition>> outgoing = new ArrayList<>();
    private final Map<Integer, List<Integer>> numbersByHash = new HashMap<>();
    private final Graph<Node, Edge> graph = new DirectedPseudograph<>(Edge.class);

    private Diagram(Machine machine, DrawingLimit limit) {
        this.transitions = new Transitions(machine, limit);
        this.limit = limit;
    }

    /** Throws an {@link InputException} for more than {@code limit} states. */
    public static Diagram of(Program program, Rules rules, int limit) {
        return Shortage.outgrowing(program.room(), room -> {
            Diagram diagram = new Diagram(new Machine(program.with(room), rules), new DrawingLimit(limit));
            diagram.explore();
            diagram.describe();
            return diagram;
        });
    }

    public int states() {
        return states.size();
    }

    /** Its first vertex is the initial state. */
    Graph<Node, Edge> graph() {
        return new AsUnmodifiableGraph<>(graph);
    }

    Transitions transitions() {
        return transitions;
    }

    private void explore() {
        number(transitions.initialState());
        int steps = 0;
        while (outgoing.size() < states.size()) {
            List<Transition> moves = transitions.from(states.get(outgoing.size()));
            moves.forEach(move -> number(move.after()));
            outgoing.add(moves);
            steps += moves.size();
            limit.admitSteps(steps);
        }
    }

    private int number(PlainState state) {
        List<Integer> candidates = numbersByHash.computeIfAbsent(state.hashOfValues(), hash -> new ArrayList<>());
        Optional<Integer> known = candidates.stream()
                .filter(candidate -> states.get(candidate).hasSameValues(state))
                .findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        limit.admitStates(states.size() + 1);
        candidates.add(states.size());
        states.add(state);
        return states.size() - 1;
    }

    private void describe() {
        Labels labels = new Labels(transitions, states);
        List<Node> nodes = new ArrayList<>();
        states.forEach(state -> nodes.add(labels.node(nodes.size(), state)));
        nodes.forEach(graph::addVertex);
        for (Node source : nodes) {
            PlainState state = states.get(source.number());
            for (Transition step : outgoing.get(source.number())) {
                Node target = step.failure()
                        .map(failure ->
                                new Node(graph.vertexSet().size(), Kind.FAILURE, List.of(Labels.failure(failure))))
                        .orElseGet(() -> nodes.get(number(step.after())));
                boolean fails = step.failure().isPresent();
                graph.addVertex(target);
                graph.addEdge(
                        source,
                        target,
                        new Edge(source.number(), step.move(), step.pc(), fails, labels.edge(state, step)));
            }
        }
    }
}
