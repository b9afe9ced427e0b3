package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.machine.Move;
import dev.interleave.search.Explored;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With renamed counters each of these loops is a cycle. On real integers only some go on for ever. */
class LapTest {
    private static final String CHASE = """
            .shared a i32; .shared b i32; .thread A
            LOAD r1, b; ADD r1, r1, #30; STORE b, r1
            top: LOAD r1, a; LOAD r2, b; JGE r1, r2, caught
            ADD r1, r1, #%d; STORE a, r1; ADD r2, r2, #%d; STORE b, r2; JMP top
            caught: HALT
            """;
    private static final Move STEP = new Move(0, List.of());

    @ParameterizedTest(name = "a gains {0} and b {1}")
    @CsvSource({"1, 1, true", "1, 2, true", "2, 1, false", "5, 4, false"})
    void aChaseIsEndlessUnlessTheGapShrinks(int chaser, int leader, boolean endless) {
        Facts facts = Analyzed.facts(CHASE.formatted(chaser, leader));
        assertThat(facts.counters().families()).hasSize(1);
        Replay replay = new Replay(
                facts,
                Explored.EVERYTHING.withRenamed(Set.copyOf(facts.counters().families()), 1));
        while (replay.taken().size() < 3) {
            replay.take(STEP);
        }

        assertThat(Lap.endless(replay, Collections.nCopies(8, STEP)).isPresent())
                .isEqualTo(endless);
    }
}
