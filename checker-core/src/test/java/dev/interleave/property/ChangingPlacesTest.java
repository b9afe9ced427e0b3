package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.search.Explored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under symmetry a thread that stands still changes its position whenever another passes it. Answers are about threads. */
class ChangingPlacesTest {
    /** The first thread to arrive stands in the middle of the code, and the others run round it until it is done. */
    private static final String PASSED = """
            .shared taken bool; .shared done bool; .shared x i32; .shared y i32; .shared s semaphore
            .thread P[%d]
            TAS r1, taken; JEQ r1, #0, middle
            top: STORE x, #1; STORE x, #2; JMP bottom
            middle: %s; STORE done, #1; HALT
            bottom: STORE x, #3; STORE x, #0; LOAD r1, done; JEQ r1, #0, top""";

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aThreadThatWaitsForEverIsStuckWhereverItIsPut(int threads) {
        Witness witness = symmetric(PASSED.formatted(threads, "P s")).violation(Property.DEADLOCK_FREEDOM);

        assertThat(witness.subjects()).containsExactly(witness.schedule().get(0).thread());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aThreadThatCanAlwaysMoveIsOwedAStepWhereverItIsPut(int threads) {
        assertThat(symmetric(PASSED.formatted(threads, "STORE y, #1")).examine(Property.TERMINATION))
                .isEqualTo(new Finding.Clear());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aThreadThatIsBlockedOnceInEachLapIsOwedNothing(int blockedAt) {
        String guard = "ATOMIC; LOAD r2, x; SNE r2, r2, #%d; AWAIT r2; STORE done, #1; END".formatted(blockedAt);

        Witness witness = symmetric(PASSED.formatted(2, guard)).violation(Property.TERMINATION);

        int first = witness.schedule().get(0).thread();
        assertThat(Schedules.threads(witness).substring(witness.cycleStart().orElseThrow()))
                .matches((1 - first) + "+");
    }

    /** Only one can move at any time, so no single state shows that both will act. */
    @Test
    void threadsThatChaseEachOtherRoundThreeStagesAreNotStuck() {
        String stage = "ATOMIC; LOAD r1, turn; SEQ r1, r1, #%d; AWAIT r1; STORE turn, #%d; END;";
        String source = ".shared taken bool; .shared turn i32; .thread P[2]; TAS r1, taken; JEQ r1, #0, last; top:"
                + stage.formatted(0, 2) + stage.formatted(1, 0) + "last:" + stage.formatted(2, 1) + "JMP top";

        assertThat(symmetric(source).examine(Property.DEADLOCK_FREEDOM)).isEqualTo(new Finding.Clear());
    }

    @Test
    void aThreadKeepsItsIndexAtAnotherPosition() {
        Explored explored = symmetric("""
                semaphore s = 1; bool in[3];
                thread P(int i : 3) { in[i] = true; wait(s); in[i] = false; }""");

        assertThat(explored.violation(Property.DEADLOCK_FREEDOM).subjects()).hasSize(2);
    }

    private static Explored symmetric(String source) {
        Explored explored = Explored.of(Analyzed.facts(source), Explored.EVERYTHING.withReduction(Reduction.SYMMETRY));
        assertThat(explored.graph().symmetry().permutes()).isTrue();
        return explored;
    }
}
