package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shard against a set. Its states agree in all words but one, and are enough for it to grow by pages. */
class ShardTest {
    private static final int STATES = 40_000;
    private static final int BATCH = 150;

    private final Random random = new Random(1);
    private final BitSet seen = new BitSet();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void keepsEachStateOnce(int width) {
        Shard shard = new Shard(5, width, width, new ArrayDeque<>());
        for (int drawn = 0; drawn < 2 * STATES; drawn += BATCH) {
            int[] states = random.ints(BATCH, 0, STATES).toArray();
            int[] fresh = Arrays.stream(states).filter(this::isNew).toArray();
            long[] entries = entries(states, width, width);

            shard.expect(BATCH);
            int added = shard.keepNew(entries, BATCH);

            assertThat(Arrays.copyOf(entries, added * width)).isEqualTo(entries(fresh, width, width));
        }
        long needed = (long) seen.cardinality() * width * Long.BYTES;
        assertThat(shard.bytes()).isBetween(needed, 2 * needed);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void saysWhereEachStateIsAndKeepsTheNumberAfterIt(int width) {
        Shard shard = new Shard(5, width, width + 1, new ArrayDeque<>());
        int[] places = new int[1 + BATCH];
        for (int drawn = 0; drawn < 2 * STATES; drawn += BATCH) {
            int[] states = random.ints(BATCH, 0, STATES).toArray();

            shard.expect(BATCH);
            shard.addAll(entries(states, width, width + 1), BATCH, places, 1);

            long[] numbers = new long[BATCH];
            for (int i = 0; i < BATCH; i++) {
                int place = isNew(states[i]) ? ~places[1 + i] : places[1 + i];
                numbers[i] = shard.page(place)[shard.offset(place) + width];
            }
            assertThat(numbers).isEqualTo(Arrays.stream(states).asLongStream().toArray());
        }
    }

    private boolean isNew(int state) {
        boolean isNew = !seen.get(state);
        seen.set(state);
        return isNew;
    }

    private static long[] entries(int[] states, int width, int stride) {
        long[] entries = new long[states.length * stride];
        Arrays.fill(entries, 1);
        for (int i = 0; i < states.length; i++) {
            Arrays.fill(entries, i * stride + width, (i + 1) * stride, states[i]);
            entries[i * stride + states[i] % width] = 2L + states[i];
        }
        return entries;
    }
}
