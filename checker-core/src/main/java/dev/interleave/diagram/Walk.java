package dev.interleave.diagram;

import dev.interleave.InputException;
import dev.interleave.Step;
import dev.interleave.Trace;
import dev.interleave.diagram.Diagram.Edge;
import dev.interleave.diagram.Diagram.Node;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jgrapht.Graph;

/** The path that a trace takes through a diagram. */
final class Walk {
    private final Graph<Node, Edge> graph;
    private final Transitions transitions;
    private final List<Edge> edges = new ArrayList<>();
    private Node end;
    private int cycleStart = Integer.MAX_VALUE;

    private Walk(Diagram diagram) {
        graph = diagram.graph();
        transitions = diagram.transitions();
        end = graph.vertexSet().iterator().next();
    }

    static Walk of(Diagram diagram, Trace trace) {
        Walk walk = new Walk(diagram);
        List<Step> steps = trace.steps();
        for (int from = 0, to; from < steps.size(); from = to) {
            to = from + 1;
            while (to < steps.size() && steps.get(to).continues()) {
                to++;
            }
            if (trace.cycleStart().orElse(-1) == from) {
                walk.cycleStart = walk.edges.size();
            }
            walk.follow(steps.subList(from, to));
        }
        return walk;
    }

    List<Edge> edges() {
        return edges;
    }

    /** The index of the first edge that repeats for ever; past the last if none does. */
    int cycleStart() {
        return cycleStart;
    }

    Node end() {
        return end;
    }

    /** Takes the instructions of one move. Private ones have mostly been taken already, with the step before. */
    private void follow(List<Step> move) {
        Step first = move.get(0);
        int thread = threadOf(first);
        boolean fails = move.stream()
                .flatMap(step -> step.events().stream())
                .anyMatch(event -> event.kind() == Step.Event.Kind.FAILS);
        boolean own = first.kind() == Step.Kind.INSTRUCTION;
        if (own && !isInCode(thread, first)) {
            throw foreign(first);
        }
        Predicate<Edge> matches = edge -> edge.move().kind().inTrace() == first.kind()
                && (!own || edge.pc() == first.pc())
                && edge.fails() == fails
                && edge.move().choices().equals(choices(move, edge));
        if (take(thread, matches) || (own && !fails && transitions.isPrivate(thread, first.pc()))) {
            return;
        }
        // A trace leaves out delay loops.
        Predicate<Edge> computes =
                edge -> edge.move().kind() == Move.Kind.STEP && transitions.isPrivate(thread, edge.pc());
        for (int left = graph.vertexSet().size(); left > 0 && take(thread, computes); left--) {
            if (take(thread, matches)) {
                return;
            }
        }
        throw foreign(first);
    }

    private boolean isInCode(int thread, Step step) {
        Routine routine = transitions.facts().program().thread(thread).routine();
        return step.pc() < routine.finished()
                && routine.at(step.pc()).position().line() == step.line();
    }

    private boolean take(int thread, Predicate<Edge> wanted) {
        Optional<Edge> found = graph.outgoingEdgesOf(end).stream()
                .filter(edge -> edge.move().thread() == thread && wanted.test(edge))
                .findFirst();
        found.ifPresent(edge -> {
            edges.add(edge);
            end = graph.getEdgeTarget(edge);
        });
        return found.isPresent();
    }

    /** A trace has no choice where it does not matter, and then means the first alternative. */
    private static List<Integer> choices(List<Step> move, Edge edge) {
        List<Integer> made = new ArrayList<>();
        move.forEach(step -> made.addAll(step.choices()));
        while (made.size() < edge.move().choices().size()) {
            made.add(0);
        }
        return made;
    }

    /** A search that stopped early may have seen only one thread of a function, and given it no index. */
    private int threadOf(Step step) {
        return transitions.facts().program().threads().stream()
                .filter(thread -> (thread.name() + "[0]").equals(step.thread())
                        || thread.name().equals(step.thread())
                        || thread.name().equals(step.thread() + "[0]"))
                .map(MachineThread::number)
                .findFirst()
                .orElseThrow(() -> foreign(step));
    }

    private static InputException foreign(Step step) {
        return new InputException("The run is not in this state graph, which has no step of " + step.thread()
                + " at line " + step.line() + " where the run takes one.");
    }
}
