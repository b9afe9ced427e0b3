package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Doorway.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoorwayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top: LOAD r1, x; JEQ r1, #0, top           | WAITING
            top: TRYLOCK r1, m; JEQ r1, #0, top        | WAITING
            top: TRYP r1, s; JEQ r1, #0, top           | WAITING
            top: EMPTY r1, c; JEQ r1, #0, top          | WAITING
            AWAIT r1                                   | WAITING
            top: YIELD; LOAD r1, x; JEQ r1, #0, top    | DOORWAY
            LOAD r1, x                                 | DOORWAY
            """)
    void aThreadWaitsFromAnAwaitOrASharedReadInAWaitingLoop(String entry, Phase atStart) {
        assertThat(doorway(entry + "; ENTER; LEAVE; STORE x, #1").atStart()).isEqualTo(atStart);
    }

    @Test
    void aJumpBackToTheEntryItselfBeginsADoorway() {
        assertThat(doorway("top: ENTER; LEAVE; JMP top").advance(Phase.SERVED, 2, 0))
                .isEqualTo(Phase.DOORWAY);
    }

    private static Doorway doorway(String code) {
        return Analyzed.facts(".shared x i32; .shared m mutex; .shared s semaphore; .shared c condition; .thread P[2];"
                        + code)
                .doorway(0);
    }
}
