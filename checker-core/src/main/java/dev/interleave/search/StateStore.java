package dev.interleave.search;

import dev.interleave.codegen.Layout;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The states found so far: a table to recognise them, and a queue that numbers them level by level. Within a level the
 * numbers depend on timing, so nothing that is reported may depend on them.
 */
final class StateStore {
    private static final Shard[] SEALED = {};

    private final boolean numbered;
    private final AtomicInteger size = new AtomicInteger();
    private Shard[] shards;
    private Pages queue;
    private int width;

    /** If {@code numbered}, the table keeps each state's number after it, and the queue keeps every state. */
    StateStore(long[] initial, boolean numbered) {
        this.numbered = numbered;
        width = initial.length;
        shards = emptyShards();
        queue = new Pages(width);
        shardOf(initial).add(Arrays.copyOf(initial, stride()));
        enqueue(reserve(1), initial, 0);
    }

    private Shard[] emptyShards() {
        Shard[] empty = new Shard[Shard.COUNT];
        Queue<long[]> sparePages = new ConcurrentLinkedQueue<>();
        Arrays.setAll(empty, index -> new Shard(index, width, stride(), sparePages));
        return empty;
    }

    private Shard shardOf(long[] entry) {
        return shards[Shard.of(Words.hash(entry, 0, width))];
    }

    /** The words of a table entry. */
    int stride() {
        return numbered ? width + 1 : width;
    }

    int size() {
        return size.get();
    }

    Shard shard(int index) {
        return shards[index];
    }

    Pages queue() {
        return queue;
    }

    /** Gives the first of some new numbers. */
    int reserve(int count) {
        int first = size.getAndAdd(count);
        queue.reserve(first + count);
        return first;
    }

    void enqueue(int number, long[] state, int at) {
        Words.copy(state, at, queue.page(number), queue.offset(number), width);
    }

    void expandedBefore(int number) {
        if (!numbered) {
            queue.releaseBefore(number);
        }
    }

    /** Moves everything to a wider layout. States keep their numbers. If memory runs out, the queue is as it was. */
    void repack(Layout from, Layout to, int firstUnexpanded) {

        Shard[] oldShards = shards;

        int oldStride = stride();
        width = to.words();
        shards = emptyShards();
        for (Shard shard : shards) {
            shard.expect(size() / Shard.COUNT);
        }
        long[] entry = new long[stride()];
        for (int index = 0; index < oldShards.length; index++) {
            Shard old = oldShards[index];
            oldShards[index] = shards[index];
            for (int place = 0; place < old.capacity(); place++) {
                long[] table = old.page(place);
                int at = old.offset(place);
                if (table[at] != 0) {
                    entry[entry.length - 1] = table[at + oldStride - 1];
                    to.repack(from, table, at, entry, 0);
                    shardOf(entry).add(entry);
                }
            }
        }
        int first = numbered ? 0 : firstUnexpanded;
        Pages wider = new Pages(width, first);
        wider.reserve(size());
        for (int number = first; number < size(); number++) {
            to.repack(from, queue.page(number), queue.offset(number), wider.page(number), wider.offset(number));
        }
        queue = wider;
    }

    /** Frees the table, once no more states will be added. */
    void seal() {
        shards = SEALED;
    }

    boolean isSealed() {
        return shards.length == 0;
    }

    /** Forgets the last states of a sealed store. */
    void truncate(int count) {
        size.set(count);
    }

    long[] copyFrom(int first) {
        long[] states = new long[Math.multiplyExact(size() - first, width)];
        for (int number = first; number < size(); number++) {
            Words.copy(queue.page(number), queue.offset(number), states, (number - first) * width, width);
        }
        return states;
    }

    long bytes() {
        long bytes = queue.bytes();
        for (Shard shard : shards) {
            bytes += shard.bytes();
        }
        return bytes;
    }
}
