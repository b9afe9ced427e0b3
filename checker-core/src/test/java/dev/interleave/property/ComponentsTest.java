package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.property.Components.EdgeFilter;
import dev.interleave.search.Explored;
import dev.interleave.search.Label;
import dev.interleave.search.StateGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** Components of random parts of a graph, against those of a library. */
class ComponentsTest {
    /** Its nodes have from no edge to more than fit in a record of {@link Tarjan}. */
    private final StateGraph graph = Explored.of("""
            .shared x i32; .shared s semaphore = 1
            .thread A; top: CHOOSE r1, #0, #3; STORE x, r1; JNE r1, #3, top; P s; ASSERT #0
            .thread B; top: P s; V s; LOAD r1, x; JNE r1, #1, top; spin: JMP spin
            .thread C; top: YIELD; JMP top""").graph();

    private final Random random = new Random(1);

    @Test
    void areTheStronglyConnectedSetsEachAfterAllThatItReaches() {
        for (int round = 0; round < 40; round++) {
            BitSet included = new BitSet();
            int percent = 60 + round;
            IntStream.range(0, graph.size()).forEach(node -> included.set(node, random.nextInt(100) < percent));
            EdgeFilter filter = round % 4 == 3 ? EdgeFilter.ALL : new EdgeFilter(Label.THREAD, round % 4);
            Graph<Integer, DefaultEdge> part = part(included, filter);

            Components components = new Components(graph, included::get, filter);
            List<Set<Integer>> found = new ArrayList<>();
            Map<Integer, Integer> rank = new HashMap<>();
            components.visit((component, members) -> {
                Set<Integer> nodes = IntStream.range(0, members.size())
                        .map(members::get)
                        .boxed()
                        .collect(Collectors.toSet());
                assertThat(nodes).contains(component).allMatch(node -> components.of(node) == component);
                nodes.forEach(node -> rank.put(node, found.size()));
                found.add(nodes);
            });

            assertThat(Set.copyOf(found))
                    .hasSameSizeAs(found)
                    .isEqualTo(Set.copyOf(new KosarajuStrongConnectivityInspector<>(part).stronglyConnectedSets()));
            assertThat(part.edgeSet())
                    .allMatch(edge -> rank.get(part.getEdgeSource(edge)) >= rank.get(part.getEdgeTarget(edge)));
        }
    }

    private Graph<Integer, DefaultEdge> part(BitSet included, EdgeFilter filter) {
        Graph<Integer, DefaultEdge> part = new DefaultDirectedGraph<>(DefaultEdge.class);
        included.stream().forEach(part::addVertex);
        included.stream()
                .forEach(node -> IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                        .filter(edge -> filter.allows(graph.label(edge)) && part.containsVertex(graph.target(edge)))
                        .forEach(edge -> part.addEdge(node, graph.target(edge))));
        return part;
    }
}
