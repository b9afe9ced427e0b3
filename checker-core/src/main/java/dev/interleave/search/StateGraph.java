package dev.interleave.search;

import dev.interleave.codegen.Layout;
import dev.interleave.codegen.PackedState;
import dev.interleave.codegen.StepListener;
import dev.interleave.machine.Program;
import dev.interleave.machine.State;
import dev.interleave.reduction.Symmetry;
import java.util.List;

/**
 * The explored part of a state space. Node 0 is the initial state. The edges of a node are in the same order in every
 * run, but node numbers are not: pick a node by searching from the root, never by its number.
 */
public final class StateGraph {
    public static final int ROOT = 0;
    /** The target of a step that fails or is deferred. */
    public static final int NOWHERE = -1;
    /** About what one pass in search of cycles needs for each state. */
    public static final int ANALYSIS_BYTES = 40;

    private final Space space;
    private final Layout layout;
    private final Pages states;
    private final EdgeStore edges;
    private final int size;
    private final List<Stride> prelude;
    private final Expander expander;
    private final Layout.Field[] pcs;

    StateGraph(Space space, Pages states, EdgeStore edges, int size, List<Stride> prelude) {
        this.space = space;
        this.layout = space.layout();
        this.states = states;
        this.edges = edges;
        this.size = size;
        this.prelude = prelude;
        this.pcs = space.pcFields();
        this.expander = new Expander(space, new Revisions(), Patience.endless());
    }

    public Program program() {
        return space.facts().program();
    }

    public int size() {
        return size;
    }

    public int firstEdge(int node) {
        return edges.firstEdge(node);
    }

    /** One past the node's last edge. */
    public int endEdge(int node) {
        return edges.endEdge(node);
    }

    public int target(int edge) {
        return edges.target(edge);
    }

    /** Brings a node's edges into the cache, and gives a number of no meaning. */
    public int fetchEdges(int node) {
        int first = firstEdge(node);
        int end = endEdge(node);
        return first == end ? 0 : target(first) + target(end - 1);
    }

    public Symmetry symmetry() {
        return space.symmetry();
    }

    /** The position in an edge's target of the thread that is at a position in its source. */
    public int carry(int edge, int position) {
        return edges.carry(edge, position);
    }

    /** See {@link Label}. */
    public int label(int edge) {
        return edges.label(edge);
    }

    /** Whether any of some {@link Sighting} bits is set. */
    public boolean shows(int node, int sightings) {
        return (edges.sightings(node) & sightings) != 0;
    }

    /** Whether the run goes on from a node, and all its steps are known. */
    public boolean isLive(int node) {
        return (edges.sightings(node) & (Sighting.EXPANDED | Sighting.ENDED)) == Sighting.EXPANDED;
    }

    /** How many threads are inside a critical section. */
    public int inside(int node) {
        return edges.inside(node);
    }

    /** Whether a thread has any of some {@link Whereabouts} marks. */
    public boolean is(int node, int thread, int marks) {
        int location = (int) pcs[thread].read(states.page(node), states.offset(node));
        return (space.whereabouts().marksAt(thread, location) & marks) != 0;
    }

    /** A copy of a node's state, to be read through {@link #whereabouts}. */
    public State state(int node) {
        PackedState state = new PackedState(space.facts().machine(), layout, StepListener.NONE);
        Words.copy(states.page(node), states.offset(node), state.words(), 0, layout.words());
        return state;
    }

    public Whereabouts whereabouts() {
        return space.whereabouts();
    }

    /** What the threads have executed by the time that they are in the initial state. */
    public List<Stride> prelude() {
        return prelude;
    }

    /** The two threads that race in a node with {@link Sighting#RACE}. */
    public List<Integer> race(int node) {
        return expander.race(states.page(node), states.offset(node));
    }

    /** How to take each edge of a node. */
    public List<Stride> strides(int node) {
        return expander.strides(states.page(node), states.offset(node));
    }
}
