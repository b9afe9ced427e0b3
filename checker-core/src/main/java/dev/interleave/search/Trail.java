package dev.interleave.search;

import dev.interleave.codegen.Overflow;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the run to a violation when the whole graph would not fit in memory. The search is done again without one, and
 * keeps its last levels, in which the run is followed backwards. That is repeated until it reaches the root.
 */
public final class Trail {
    private final Search stopped;
    private final Space space;
    private final int width;
    private final long mostWords;
    /** From the earliest state known so far to the one that shows the violation. */
    private final Deque<long[]> run = new ArrayDeque<>();

    private Expander expander;

    Trail(Search stopped, long mostWords) {
        this.stopped = stopped;
        this.mostWords = mostWords;
        // Fields may have been widened since it stopped, or for a round that it had no room for.
        space = stopped.again(false).space();
        width = space.width();
        expander = newExpander();
    }

    /** A graph of one shortest run to a state with a {@link Sighting} that the search has made, if memory allows. */
    public static Optional<StateGraph> to(int sighting, Search stopped) {
        return new Trail(stopped, HeapGauge.spareWithoutGarbage() / 8 / Long.BYTES).to(sighting);
    }

    Optional<StateGraph> to(int sighting) {
        int last = stopped.levelOf(sighting);
        while (run.size() <= last) {
            Deque<long[]> levels = levelsUpTo(last - run.size(), sighting);
            if (levels.isEmpty()) {
                return Optional.empty();
            }
            while (!levels.isEmpty()) {
                run.addFirst(pick(levels.removeLast(), sighting));
            }
        }
        return Optional.of(graph());
    }

    private Deque<long[]> levelsUpTo(int last, int sighting) {
        Search search = stopped.again(false).inOvertimeFor(sighting);
        Deque<long[]> levels = new ArrayDeque<>(List.of(search.frontier()));
        for (long words = width; search.depth() < last; ) {
            if (search.advance().isPresent()) {
                return new ArrayDeque<>();
            }
            levels.addLast(search.frontier());
            words += levels.getLast().length;
            while (words > mostWords && levels.size() > 1) {
                words -= levels.removeFirst().length;
            }
        }
        return levels;
    }

    /** The state of a level that comes before the run so far. The order within a level varies, so it is the least. */
    private long[] pick(long[] level, int sighting) {
        int least = -1;
        for (int at = 0; at < level.length; at += width) {
            if ((least < 0 || Arrays.compare(level, at, at + width, level, least, least + width) < 0)
                    && precedesRun(level, at, sighting)) {
                least = at;
            }
        }
        return Arrays.copyOfRange(level, least, least + width);
    }

    private boolean precedesRun(long[] level, int at, int sighting) {
        try {
            int sightings = expand(level, at);
            return run.isEmpty()
                    ? (sightings & sighting) != 0
                    : IntStream.range(0, expander.successors.size).anyMatch(i -> leadsTo(i, run.getFirst()));
        } catch (Overflow overflow) {
            // The search stopped before it got to this state.
            expander = newExpander();
            return false;
        }
    }

    private StateGraph graph() {
        List<long[]> path = List.copyOf(run);
        Pages states = new Pages(width);
        EdgeStore edges = new EdgeStore(space.permutationWidth());
        states.reserve(path.size());
        edges.reserveNodes(path.size());
        for (int node = 0; node < path.size(); node++) {
            Words.copy(path.get(node), 0, states.page(node), states.offset(node), width);
            int sightings = expand(path.get(node), 0);
            int count = expander.successors.size;
            int first = edges.reserveEdges(count);
            edges.setNode(node, first, count, sightings, expander.inside);
            edges.setPermutations(first, expander.reducer.permutations, count);
            for (int i = 0; i < count; i++) {
                boolean onward = node + 1 < path.size() && leadsTo(i, path.get(node + 1));
                edges.setEdge(first + i, expander.successors.labels[i], onward ? node + 1 : StateGraph.NOWHERE);
            }
        }
        return new StateGraph(space, states, edges, path.size(), stopped.prelude());
    }

    private Expander newExpander() {
        Expander fresh = new Expander(space, new Revisions(), Patience.endless());
        fresh.reduces = true;
        return fresh;
    }

    private int expand(long[] states, int at) {
        expander.successors.size = 0;
        return expander.expand(states, at);
    }

    private boolean leadsTo(int successor, long[] state) {
        return (expander.successors.labels[successor] & Label.NO_NEW_STATE) == 0
                && Words.equal(expander.successors.words, successor * width, state, 0, width);
    }
}
