package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final int WINDOW = 30_000;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aQueueKeepsWhatIsNotReleasedInTheRoomOfWhatIs(int width) {
        int start = 5 * WINDOW;
        Pages pages = new Pages(width, start);
        for (int from = start; from < start + 12 * WINDOW; from += WINDOW) {
            pages.releaseBefore(from - WINDOW);
            pages.reserve(from + WINDOW);
            IntStream.range(from, from + WINDOW)
                    .forEach(index ->
                            Arrays.fill(pages.page(index), pages.offset(index), pages.offset(index) + width, index));

            assertThat(IntStream.range(Math.max(start, from - WINDOW), from + WINDOW)
                            .filter(index -> pages.page(index)[pages.offset(index)] != index))
                    .isEmpty();
        }
        long window = (long) WINDOW * width * Long.BYTES;
        assertThat(pages.bytes()).isBetween(2 * window, 4 * window);
    }
}
