package dev.interleave.search;

/**
 * Tells a search when to stop growing. It goes by what the whole JVM has in use, since other checks, or the caller's own
 * data, may share the heap.
 */
public final class HeapGauge {
    /** A fuller heap leaves the collector thrashing, and other threads without room. */
    private static final double USABLE = 0.8;

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long NEGLIGIBLE = HEAP / 100;

    /** Collections are slow, so a search may grow to this size before the next. */
    private long trusted = NEGLIGIBLE;

    /** Whether a search that holds some bytes, and will want some more, has to stop. */
    public boolean isLow(long held, long wanted) {
        if (held + wanted < trusted || wanted < spare()) {
            return false;
        }
        long left = spareWithoutGarbage() - wanted;
        trusted = held + wanted + left / 4;
        return left < NEGLIGIBLE;
    }

    public static boolean hasRoomFor(long bytes) {
        return bytes < NEGLIGIBLE || bytes < spare() || bytes < spareWithoutGarbage();
    }

    /** Fails now as an allocation would later, but without the minutes of thrashing before it. */
    public static void require(long bytes) {
        if (!hasRoomFor(bytes)) {
            throw new OutOfMemoryError("no room for " + bytes + " more bytes");
        }
    }

    static long spareWithoutGarbage() {
        System.gc();
        return spare();
    }

    private static long spare() {
        Runtime runtime = Runtime.getRuntime();
        return (long) (USABLE * HEAP) - (runtime.totalMemory() - runtime.freeMemory());
    }
}
