package dev.interleave.search;

import dev.interleave.codegen.Overflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One core's part of a round: first it expands states and sorts their successors by shard, then it fills shards. */
final class Worker {
    static final int CHUNK = 256;
    /** A step with a long atomic block takes milliseconds, so even a chunk can outlast a time limit. */
    private static final int STATES_BETWEEN_LOOKS = 32;

    /** What this worker has seen in the current round. */
    final List<Overflow> overflows = new ArrayList<>();

    int sightings;
    int mostInside;
    long transitions;
    long deferred;
    boolean gaveUp;

    private final BooleanSupplier isExpired;
    private final Space space;
    private final Revisions revisions;
    private final StateStore store;
    private final @Nullable EdgeStore edges;
    private final int width;
    private final int stride;
    /** Table entries by shard. With a graph, the word after the state is the label and number of its edge. */
    private final long[][] buckets = new long[Shard.COUNT][0];

    private final int[] bucketSizes = new int[Shard.COUNT];
    private final int[] ends = new int[CHUNK];
    private final int[] sightingsOf = new int[CHUNK];
    private final int[] insideOf = new int[CHUNK];
    private Expander expander;
    private boolean defers;
    private int[] places = new int[0];

    Worker(Space space, Revisions revisions, StateStore store, @Nullable EdgeStore edges, BooleanSupplier isExpired) {
        this.isExpired = isExpired;
        this.space = space;
        this.revisions = revisions;
        this.store = store;
        this.edges = edges;
        this.width = space.width();
        this.stride = store.stride();
        this.expander = newExpander();
    }

    /** One that was left in the middle of a step cannot be used again. */
    private Expander newExpander() {
        return new Expander(space, revisions, new Patience(isExpired));
    }

    void beginRound(boolean defers) {
        this.defers = defers;
        deferred = 0;
        gaveUp = false;
        Arrays.fill(bucketSizes, 0);
        transitions = 0;
    }

    /** Expands at most {@link #CHUNK} states. */
    void expand(int from, int to) {
        Pages queue = store.queue();
        expander.successors.size = 0;
        expander.deferred = 0;
        expander.reduces = true;
        expander.defers = defers;
        try {
            for (int i = 0; i < to - from; i++) {
                if (i % STATES_BETWEEN_LOOKS == 1 && isExpired.getAsBoolean()) {
                    gaveUp = true;
                    return;
                }
                sightingsOf[i] = expander.expand(queue.page(from + i), queue.offset(from + i));
                insideOf[i] = expander.inside;
                ends[i] = expander.successors.size;
            }
        } catch (Overflow overflow) {
            overflows.add(overflow);
            expander = newExpander();
            return;
        } catch (Patience.Exhausted exhausted) {
            gaveUp = true;
            expander = newExpander();
            return;
        }
        for (int i = 0; i < to - from; i++) {
            sightings |= sightingsOf[i];
            mostInside = Math.max(mostInside, insideOf[i]);
        }
        transitions += expander.successors.size - expander.deferred;
        deferred += expander.deferred;
        sort(edges == null ? 0 : record(edges, from, to));
    }

    /** Writes the nodes, and the edges that need no look-up. Gives the number of the first edge. */
    private int record(EdgeStore graph, int from, int to) {
        int[] labels = expander.successors.labels;
        int firstEdge = graph.reserveEdges(expander.successors.size);
        graph.setPermutations(firstEdge, expander.reducer.permutations, expander.successors.size);
        for (int i = 0, next = 0; i < to - from; i++) {
            graph.setNode(from + i, firstEdge + next, ends[i] - next, sightingsOf[i], insideOf[i]);
            for (; next < ends[i]; next++) {
                int target = (labels[next] & Label.STAYS) != 0 ? from + i : StateGraph.NOWHERE;
                graph.setEdge(firstEdge + next, labels[next], target);
            }
        }
        return firstEdge;
    }

    private void sort(int firstEdge) {
        Successors successors = expander.successors;
        for (int i = 0; i < successors.size; i++) {
            int label = successors.labels[i];
            if ((label & Label.NO_NEW_STATE) == 0) {
                int shard = Shard.of(Words.hash(successors.words, i * width, width));
                int at = bucketSizes[shard]++ * stride;
                if (at == buckets[shard].length) {
                    buckets[shard] = Arrays.copyOf(buckets[shard], 2 * at + 4 * stride);
                }
                Words.copy(successors.words, i * width, buckets[shard], at, width);
                if (stride > width) {
                    buckets[shard][at + width] = ((long) label << Integer.SIZE) | (firstEdge + i);
                }
            }
        }
    }

    /** Adds to one shard what the workers found for it, and numbers the states that are new. */
    void fill(int index, List<Worker> workers) {
        int total = 0;
        for (Worker worker : workers) {
            total += worker.bucketSizes[index];
        }
        if (total == 0) {
            return;
        }
        Shard shard = store.shard(index);
        shard.expect(total);
        if (edges == null) {
            for (Worker worker : workers) {
                enqueue(worker.buckets[index], shard.keepNew(worker.buckets[index], worker.bucketSizes[index]));
            }
            return;
        }
        places = places.length < total ? new int[2 * total] : places;
        int done = 0;
        for (Worker worker : workers) {
            shard.addAll(worker.buckets[index], worker.bucketSizes[index], places, done);
            done += worker.bucketSizes[index];
        }
        number(shard, total);
        link(edges, index, workers);
    }

    private void enqueue(long[] states, int count) {
        int first = store.reserve(count);
        for (int i = 0; i < count; i++) {
            store.enqueue(first + i, states, i * width);
        }
    }

    private void number(Shard shard, int total) {
        int added = 0;
        for (int i = 0; i < total; i++) {
            added += places[i] >>> (Integer.SIZE - 1);
        }
        int number = store.reserve(added);
        for (int i = 0; i < total; i++) {
            if (places[i] < 0) {
                places[i] = ~places[i];
                long[] page = shard.page(places[i]);
                int at = shard.offset(places[i]);
                page[at + width] = number;
                store.enqueue(number++, page, at);
            }
        }
    }

    private void link(EdgeStore graph, int index, List<Worker> workers) {
        Shard shard = store.shard(index);
        int next = 0;
        for (Worker worker : workers) {
            long[] bucket = worker.buckets[index];
            for (int i = 0; i < worker.bucketSizes[index]; i++) {
                long edge = bucket[i * stride + width];
                int place = places[next++];
                graph.setEdge((int) edge, (int) (edge >>> Integer.SIZE), (int)
                        shard.page(place)[shard.offset(place) + width]);
            }
        }
    }
}
