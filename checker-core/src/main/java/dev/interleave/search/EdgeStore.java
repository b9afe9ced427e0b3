package dev.interleave.search;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The edges of the expanded states. A node is a word that says where its edges are and what was noticed in it. */
final class EdgeStore {
    private static final int INSIDE_BITS = 6;
    private static final int COUNT_SHIFT = Sighting.BITS + INSIDE_BITS;

    static final int COUNT_BITS = Integer.SIZE - COUNT_SHIFT;

    private final Pages nodes = new Pages(1);
    private final Pages edges = new Pages(1);
    private final AtomicInteger edgeCount = new AtomicInteger();

    /** Null without symmetry. Each byte is a position's number, XOR that of the position to which its thread goes. */
    private final @Nullable Pages permutations;

    private final int permutationWidth;

    EdgeStore(int permutationWidth) {
        this.permutationWidth = permutationWidth;
        permutations = permutationWidth == 0 ? null : new Pages(permutationWidth);
    }

    void setPermutations(int firstEdge, long[] words, int count) {
        for (int i = 0; permutations != null && i < count; i++) {
            Words.copy(
                    words,
                    i * permutationWidth,
                    permutations.page(firstEdge + i),
                    permutations.offset(firstEdge + i),
                    permutationWidth);
        }
    }

    int carry(int edge, int position) {
        if (permutations == null) {
            return position;
        }
        long word = permutations.page(edge)[permutations.offset(edge) + position / Long.BYTES];
        return position ^ ((int) (word >>> (Byte.SIZE * (position % Long.BYTES))) & 0xFF);
    }

    /** Nodes start out unexpanded, without edges. */
    void reserveNodes(int count) {
        nodes.reserve(count);
    }

    int reserveEdges(int count) {
        int first = edgeCount.getAndAdd(count);
        edges.reserve(first + count);
        if (permutations != null) {
            permutations.reserve(first + count);
        }
        return first;
    }

    int edgeCount() {
        return edgeCount.get();
    }

    /** Takes back a round that could not be completed. */
    void rollBack(int fromNode, int toNode, int count) {
        for (int node = fromNode; node < Math.min(toNode, nodes.capacity()); node++) {
            nodes.set(node, 0);
        }
        edgeCount.set(count);
    }

    void setNode(int node, int firstEdge, int count, int sightings, int inside) {
        long description = ((long) count << COUNT_SHIFT) | ((long) inside << Sighting.BITS) | sightings;
        nodes.set(node, ((long) firstEdge << Integer.SIZE) | description);
    }

    void setEdge(int edge, int label, int target) {
        edges.set(edge, ((long) label << Integer.SIZE) | Integer.toUnsignedLong(target));
    }

    int firstEdge(int node) {
        return (int) (nodes.get(node) >>> Integer.SIZE);
    }

    int endEdge(int node) {
        long word = nodes.get(node);
        return (int) (word >>> Integer.SIZE) + ((int) word >>> COUNT_SHIFT);
    }

    int sightings(int node) {
        return (int) nodes.get(node) & ((1 << Sighting.BITS) - 1);
    }

    int inside(int node) {
        return ((int) nodes.get(node) >> Sighting.BITS) & ((1 << INSIDE_BITS) - 1);
    }

    int label(int edge) {
        return (int) (edges.get(edge) >>> Integer.SIZE);
    }

    int target(int edge) {
        return (int) edges.get(edge);
    }

    long bytes() {
        return nodes.bytes() + edges.bytes() + (permutations == null ? 0 : permutations.bytes());
    }
}
