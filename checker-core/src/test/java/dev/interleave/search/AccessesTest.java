package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessesTest {
    /** Thread 1 writes bytes 8 to 11, after many reads elsewhere. */
    @ParameterizedTest
    @CsvSource({
        // atomic, and the other access: thread, start, bytes, writes, atomic; whether they race
        "false, 2,  8, 4, false, false, true",
        "false, 2, 11, 1, true,  false, true",
        "false, 2,  5, 4, false, false, true",
        "false, 2,  4, 4, true,  false, false",
        "false, 2, 12, 4, true,  false, false",
        "false, 1,  8, 4, true,  false, false",
        "false, 2,  8, 4, true,  true,  true",
        "true,  2,  8, 4, false, false, true",
        "true,  2,  8, 4, true,  true,  false"
    })
    void twoThreadsRaceOnACommonByteUnlessBothAreAtomic(
            boolean atomic, int thread, long start, int bytes, boolean writes, boolean alsoAtomic, boolean race) {
        Accesses accesses = new Accesses();
        IntStream.range(0, 40).forEach(reader -> accesses.add(reader, 100, 4, false, false));
        accesses.add(1, 8, 4, true, atomic);
        accesses.add(thread, start, bytes, writes, alsoAtomic);
        assertThat(accesses.race()).isEqualTo(race ? List.of(1, 2) : List.of());
    }

    @Test
    void anAccessThatWasTakenBackRacesWithNothing() {
        Accesses accesses = new Accesses();
        accesses.add(1, 8, 4, true, false);
        accesses.add(2, 8, 4, true, false);
        accesses.truncate(1);
        assertThat(accesses.race()).isEmpty();
    }
}
