package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Program;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeStoreTest {
    private static final int SEVERAL_PAGES = 40_000;

    @Test
    void keepsEachFieldAtItsLargest() {
        EdgeStore store = new EdgeStore(0);
        int mostEdges = (1 << EdgeStore.COUNT_BITS) - 1;
        store.reserveNodes(SEVERAL_PAGES);
        store.reserveEdges(SEVERAL_PAGES);
        int edge = store.reserveEdges(1);
        int node = SEVERAL_PAGES - 1;

        store.setNode(node, edge, mostEdges, Sighting.RACE | Sighting.EXPANDED, Program.MAX_THREADS);
        store.setEdge(edge, Label.DEFERRED | 7, StateGraph.NOWHERE);

        assertThat(List.of(store.firstEdge(node), store.endEdge(node), store.sightings(node), store.inside(node)))
                .containsExactly(
                        SEVERAL_PAGES,
                        SEVERAL_PAGES + mostEdges,
                        Sighting.RACE | Sighting.EXPANDED,
                        Program.MAX_THREADS);
        assertThat(List.of(store.label(edge), store.target(edge)))
                .containsExactly(Label.DEFERRED | 7, StateGraph.NOWHERE);
    }

    @Test
    void carriesThreadsBeyondTheFirstWordOfAPermutation() {
        EdgeStore store = new EdgeStore(2);
        store.reserveEdges(SEVERAL_PAGES);
        int first = store.reserveEdges(2);
        // On the second edge, threads 1 and 10 change places.
        store.setPermutations(first, new long[] {0, 0, (1 ^ 10) << 8, (1 ^ 10) << 16}, 2);

        assertThat(IntStream.range(0, 12).map(thread -> store.carry(first + 1, thread)))
                .containsExactly(0, 10, 2, 3, 4, 5, 6, 7, 8, 9, 1, 11);
        assertThat(store.carry(first, 10)).isEqualTo(10);
        assertThat(store.bytes()).isBetween(3L * Long.BYTES * SEVERAL_PAGES, 4L * Long.BYTES * SEVERAL_PAGES);
    }

    @Test
    void aRoundThatIsTakenBackLeavesItsNodesUnexpanded() {
        EdgeStore store = new EdgeStore(0);
        store.reserveNodes(4);
        IntStream.range(0, 4).forEach(node -> store.setNode(node, store.reserveEdges(1), 1, Sighting.EXPANDED, 0));

        store.rollBack(1, 3, 1);

        assertThat(IntStream.range(0, 4).map(store::sightings))
                .containsExactly(Sighting.EXPANDED, 0, 0, Sighting.EXPANDED);
        assertThat(store.edgeCount()).isEqualTo(1);
    }
}
