package dev.interleave.property;

import dev.interleave.search.Label;
import dev.interleave.search.StateGraph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The strongly connected components of a part of the state graph. A component is named by one of its nodes. */
final class Components {
    /** Which edges count, by their labels. */
    record EdgeFilter(int mask, int forbidden) {
        static final EdgeFilter ALL = new EdgeFilter(0, -1);

        static EdgeFilter without(int flag) {
            return new EdgeFilter(flag, flag);
        }

        boolean allows(int label) {
            return (label & mask) != forbidden;
        }
    }

    /** Is told of each component after all those that can be reached from it. */
    interface Visitor {
        void visit(int component, IntList members);
    }

    private static final int BATCH = 64;

    private final StateGraph graph;
    private final EdgeFilter filter;
    /** The complement of each node's component. */
    private final int[] mark;

    private final IntList order;
    /** Keeps the JIT compiler from dropping the loads that only fill the cache. */
    int fetched;

    Components(StateGraph graph, IntPredicate includesNode, EdgeFilter filter) {
        this.graph = graph;
        this.filter = filter;
        Tarjan tarjan = new Tarjan(graph, includesNode, filter);
        order = tarjan.search();
        mark = new int[graph.size()];
        Arrays.setAll(mark, tarjan::mark);
    }

    /** Of the whole graph, without spurious wake-ups and crashes. */
    static Components ofAskedMoves(StateGraph graph) {
        return new Components(graph, node -> true, EdgeFilter.without(Label.UNASKED));
    }

    void visit(Visitor visitor) {
        IntList members = new IntList();
        for (int i = 0; i < order.size(); i++) {
            if (i % BATCH == 0) {
                fetch(i, Math.min(order.size(), i + BATCH + 1));
            }
            int node = order.get(i);
            members.add(node);
            if (i + 1 == order.size() || mark[order.get(i + 1)] != mark[node]) {
                visitor.visit(of(node), members);
                members.truncate(0);
            }
        }
    }

    /** Loads that depend on nothing wait for memory side by side. */
    private void fetch(int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += mark[order.get(i)] + graph.firstEdge(order.get(i));
        }
        for (int i = from; i < to; i++) {
            sum += graph.fetchEdges(order.get(i));
        }
        fetched = sum;
    }

    boolean includes(int node) {
        return node != StateGraph.NOWHERE && mark[node] != Tarjan.EXCLUDED;
    }

    /** The component of an included node. */
    int of(int node) {
        return ~mark[node];
    }

    /** Whether an edge counts and leads into a component. */
    boolean leadsInto(int edge, int component) {
        int target = graph.target(edge);
        return target != StateGraph.NOWHERE && mark[target] == ~component && filter.allows(graph.label(edge));
    }
}
