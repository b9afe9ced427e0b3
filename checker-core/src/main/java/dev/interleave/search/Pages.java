package dev.interleave.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** An array of fixed-width records that grows a page at a time, so that nothing is ever copied. */
final class Pages {
    private static final int WORDS_BITS = 14;
    private static final long[] ABSENT = new long[0];

    private final int width;
    private final int shift;
    private final int mask;
    private final Deque<long[]> spare = new ArrayDeque<>();
    private volatile long[][] pages = new long[16][];
    private int first;
    private int end;

    Pages(int width) {
        this(width, 0);
    }

    /** Records before {@code start} never exist. */
    Pages(int width, int start) {
        this.width = width;
        shift = Math.max(0, WORDS_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(width - 1)));
        mask = (1 << shift) - 1;
        first = start >> shift;
        end = first;
    }

    /** Makes room for the records below {@code count}. A worker calls it before it writes any of them. */
    synchronized void reserve(int count) {
        int needed = ((count - 1) >> shift) + 1;
        long[][] directory = needed > pages.length ? Arrays.copyOf(pages, 2 * needed) : pages;
        pages = directory;
        for (; end < needed; end++) {
            directory[end] = spare.isEmpty() ? new long[width << shift] : spare.pop();
        }
    }

    /** Lets later records use the room of those before {@code index}. */
    synchronized void releaseBefore(int index) {
        long[][] directory = pages;
        for (; first < index >> shift; first++) {
            spare.push(directory[first]);
            directory[first] = ABSENT;
        }
    }

    long capacity() {
        return (long) end << shift;
    }

    long[] page(int index) {
        return pages[index >> shift];
    }

    int offset(int index) {
        return (index & mask) * width;
    }

    /** A record that is one word wide. */
    long get(int index) {
        return pages[index >> shift][index & mask];
    }

    void set(int index, long value) {
        page(index)[index & mask] = value;
    }

    long bytes() {
        return (long) (end - first + spare.size()) * (width << shift) * Long.BYTES;
    }
}
