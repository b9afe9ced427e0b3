package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LockCycleTest {
    private static final int THREADS = 4;

    @Test
    void findsTheThreadsThatWaitForThemselvesInEveryWayOfWaiting() {
        for (int code = 0; code < 1 << (3 * THREADS); code++) {
            int waiting = code >> (2 * THREADS);
            int digits = code;
            int[] owners = IntStream.range(0, THREADS)
                    .map(thread -> (digits >> (2 * thread)) & 3)
                    .toArray();
            long expected = 0;
            for (int thread = 0; thread < THREADS; thread++) {
                for (int at = thread, hops = 0; hops < THREADS && (waiting & (1 << at)) != 0; hops++) {
                    at = owners[at];
                    expected |= at == thread ? 1L << thread : 0;
                }
            }
            assertThat(LockCycle.among(waiting, owners)).isEqualTo(expected);
        }
    }
}
