package dev.interleave.property;

import dev.interleave.search.Label;
import dev.interleave.search.StateGraph;

/** Finds out whether the hope of a hopeful plan was in vain: whether a reduction puts off some move for ever. */
final class Ignoring {
    private final StateGraph graph;
    private final Components components;
    private boolean found;

    private Ignoring(StateGraph graph, Components components) {
        this.graph = graph;
        this.components = components;
    }

    /** Whether there is a component without a way out in which every state has a move deferred. */
    static boolean occursIn(StateGraph graph, Components components) {
        Ignoring search = new Ignoring(graph, components);
        components.visit(search::inspect);
        return search.found;
    }

    private void inspect(int component, IntList members) {
        for (int i = 0; i < members.size(); i++) {
            boolean defers = false;
            for (int edge = graph.firstEdge(members.get(i)), end = graph.endEdge(members.get(i)); edge < end; edge++) {
                int label = graph.label(edge);
                defers |= (label & Label.DEFERRED) != 0;
                if ((label & (Label.UNASKED | Label.DEFERRED | Label.FAILS)) == 0
                        && !components.leadsInto(edge, component)) {
                    return;
                }
            }
            if (!defers) {
                return;
            }
        }
        found = true;
    }
}
