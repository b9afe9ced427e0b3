package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table compares two states only when they collide, so a whole search seldom shows a fault here. */
class WordsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyWordOfAStateCountsAndNoOther(int width) {
        long[] state = LongStream.range(10, 20).toArray();
        long[] copy = new long[10];
        Words.copy(state, 2, copy, 5, width);
        assertThat(Words.equal(state, 2, copy, 5, width)).isTrue();
        assertThat(Words.hash(copy, 5, width)).isEqualTo(Words.hash(state, 2, width));

        for (int word = 0; word < width; word++) {
            long[] changed = copy.clone();
            changed[5 + word]++;
            assertThat(Words.equal(state, 2, changed, 5, width)).isFalse();
            assertThat(Words.hash(changed, 5, width)).isNotEqualTo(Words.hash(state, 2, width));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void statesDifferOnlyInTheBitsThatAreAskedAbout(int word) {
        long[] state = {5, 5, 5};
        long[] changed = state.clone();
        changed[word] ^= 2;
        assertThat(Words.differ(state, changed, new long[] {3, 3, 3})).isTrue();
        assertThat(Words.differ(state, changed, new long[] {5, 5, 5})).isFalse();
    }
}
