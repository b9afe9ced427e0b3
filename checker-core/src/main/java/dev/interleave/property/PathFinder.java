package dev.interleave.property;

import dev.interleave.property.Path.Hop;
import dev.interleave.search.Label;
import dev.interleave.search.StateGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Shortest paths. Among those of one length the order of edges decides, so the answer is the same in every run. */
final class PathFinder {
    private final StateGraph graph;
    /** For each node, one more than its place in the queue; 0 if it has not been reached. */
    private int[] place = new int[0];

    PathFinder(StateGraph graph) {
        this.graph = graph;
    }

    Optional<Path> fromRoot(IntPredicate goalNode) {
        return toNode(StateGraph.ROOT, edge -> true, goalNode);
    }

    /** The shortest path whose last edge is a goal. That edge need not be passable. */
    Optional<Path> overEdge(int start, IntPredicate passableEdge, IntPredicate goalEdge) {
        return toNode(start, passableEdge, node -> edgeOf(node, goalEdge) >= 0).map(path -> {
            int edge = edgeOf(path.end(), goalEdge);
            return path.then(new Path(List.of(new Hop(path.end(), edge)), graph.target(edge)));
        });
    }

    /** The first edge of a node that is wanted, or -1. */
    int edgeOf(int node, IntPredicate wantedEdge) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            if (wantedEdge.test(edge)) {
                return edge;
            }
        }
        return -1;
    }

    /**
     * Prefers a path without spurious wake-ups, and one that takes the gaps of renamed counters as they look, which is far
     * more often a real run.
     */
    Optional<Path> toNode(int start, IntPredicate passableEdge, IntPredicate goalNode) {
        Optional<Path> shortest = search(start, passableEdge, goalNode);
        IntPredicate plain = edge -> isPlain(graph.label(edge));
        return shortest.isEmpty() || shortest.get().hops().stream().allMatch(hop -> plain.test(hop.edge()))
                ? shortest
                : search(start, passableEdge.and(plain), goalNode).or(() -> shortest);
    }

    static boolean isPlain(int label) {
        return (label & (Label.WIDENED | Label.SPURIOUS)) == 0;
    }

    /** A shortest path from the root to the first goal of each kind. */
    <K> Map<K, Supplier<Path>> toEach(IntPredicate goalNode, IntFunction<K> kind) {
        Map<K, Supplier<Path>> found = new LinkedHashMap<>();
        Tree tree = grow(StateGraph.ROOT, edge -> true, node -> false);
        for (int at = 0; at < tree.nodes.size(); at++) {
            int index = at;
            if (goalNode.test(tree.nodes.get(at))) {
                found.computeIfAbsent(kind.apply(tree.nodes.get(at)), added -> () -> path(tree, index, edge -> true));
            }
        }
        return found;
    }

    /** Nodes in the order in which they were reached, the index of the parent of each, and that of the goal. */
    private record Tree(IntList nodes, IntList parents, int goal) {}

    private Optional<Path> search(int start, IntPredicate passableEdge, IntPredicate goalNode) {
        Tree tree = grow(start, passableEdge, goalNode);
        return tree.goal == tree.nodes.size() ? Optional.empty() : Optional.of(path(tree, tree.goal, passableEdge));
    }

    private Tree grow(int start, IntPredicate passableEdge, IntPredicate goalNode) {
        place = place.length == 0 ? new int[graph.size()] : place;
        IntList queue = new IntList();
        IntList parents = new IntList();
        queue.add(start);
        parents.add(-1);
        place[start] = 1;
        int head = 0;
        for (; head < queue.size() && !goalNode.test(queue.get(head)); head++) {
            int node = queue.get(head);
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                int target = graph.target(edge);
                if (target != StateGraph.NOWHERE && place[target] == 0 && passableEdge.test(edge)) {
                    queue.add(target);
                    parents.add(head);
                    place[target] = queue.size();
                }
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            place[queue.get(i)] = 0;
        }
        return new Tree(queue, parents, head);
    }

    private Path path(Tree tree, int end, IntPredicate passableEdge) {
        List<Hop> hops = new ArrayList<>();
        for (int at = end; at > 0; at = tree.parents.get(at)) {
            int child = tree.nodes.get(at);
            int parent = tree.nodes.get(tree.parents.get(at));
            hops.add(new Hop(parent, edgeOf(parent, edge -> graph.target(edge) == child && passableEdge.test(edge))));
        }
        Collections.reverse(hops);
        return new Path(hops, tree.nodes.get(end));
    }
}
