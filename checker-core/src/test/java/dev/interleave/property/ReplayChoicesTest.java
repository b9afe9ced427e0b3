package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import dev.interleave.machine.Move;
import dev.interleave.search.Explored;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayChoicesTest {
    /** Its step makes a second choice only if the first is 1. */
    private final Replay replay = new Replay(
            Analyzed.facts(".thread A; ATOMIC; CHOOSE r1, #0, #1; JEQ r1, #0, on; CHOOSE r2, #0, #2; on: END"),
            Explored.EVERYTHING);

    @Test
    void aStepKeepsOnlyTheChoicesThatItMade() {
        replay.take(new Move(0, List.of(0, 2)));

        assertThat(replay.schedule()).containsExactly(new Move(0, List.of(0)));
    }

    @Test
    void laterAlternativesDependOnEarlierChoices() {
        assertThat(replay.lookahead().alternatives(new Move(0, List.of(0)))).containsExactly(2);
        assertThat(replay.lookahead().alternatives(new Move(0, List.of(1)))).containsExactly(2, 3);
    }
}
