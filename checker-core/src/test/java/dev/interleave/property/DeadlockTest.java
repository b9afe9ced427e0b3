package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.search.Explored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is stuck in a deadlock, where its run stops, and what renamed counters leave in doubt. */
class DeadlockTest {
    private static final String BUSY = ".thread Busy; top: STORE x, #1; STORE x, #0; JMP top";
    private static final String DATA = ".shared x i32; .shared s semaphore; .shared m mutex[2];";

    /** In the end b is three ahead of a, or two between the increments. */
    private static final String CHASE = """
            int a, b;
            bool started;
            thread A { atomic { a++; b += 4; started = true; } while (true) { %s } }
            thread B { await(started); %s }""";

    @Test
    void aThreadThatHasFinishedOrRunsOnIsNotStuck() {
        Witness witness =
                deadlock(DATA + ".thread Done; HALT; .thread Waits; STORE x, #2; P s; .daemon Idle; P s;" + BUSY);
        assertThat(witness.subjects()).containsExactly(1);
        assertThat(Schedules.threads(witness)).containsOnlyOnce("1").endsWith("1");
    }

    @Test
    void whereNobodyActsEveryUnfinishedThreadIsStuck() {
        Witness witness = deadlock(DATA + ".thread Done; HALT; .thread Idles[2]; top: JMP top");
        assertThat(witness.subjects()).containsExactly(1, 2);
        assertThat(Schedules.threads(witness)).isEqualTo("0");
    }

    @Test
    void theRunStopsOnceTheThreadIsStuckThoughOthersHaveWorkLeft() {
        Witness witness = deadlock(
                DATA
                        + ".thread Waits; STORE x, #2; P s; .thread Works; STORE x, #3; STORE x, #4; top: STORE x, #1; STORE x, #0; JMP top");
        assertThat(witness.subjects()).containsExactly(0);
        assertThat(Schedules.threads(witness)).isEqualTo("0");
    }

    @Test
    void aCycleOfLocksNamesOnlyThoseOnItThoughTheRunCanEnd() {
        Witness witness = deadlock(DATA + """
                .thread Ends; HALT
                .daemon Behind; P s; LOCK m[0]
                .daemon Left; LOCK m[0]; LOCK m[1]; UNLOCK m[0]; UNLOCK m[1]
                .daemon Right; LOCK m[1]; LOCK m[0]; UNLOCK m[0]; UNLOCK m[1]""");
        assertThat(witness.subjects()).containsExactly(2, 3);
        assertThat(Schedules.threads(witness)).isEqualTo("23");
    }

    @Test
    void aFailureAheadIsAWayOut() {
        assertThat(Explored.of(DATA + ".thread Waits; P s; .thread Fails; YIELD; ASSERT #0")
                        .examine(Property.DEADLOCK_FREEDOM))
                .isEqualTo(new Finding.Clear());
    }

    @Test
    void ofThreadsThatChangePlacesTheOneThatIsLeftOutIsStuck() {
        Explored explored =
                symmetric("semaphore s = 2; int x; thread P(int i : 3) { wait(s); while (true) { x = 1; x = 0; } }");
        Witness witness = explored.violation(Property.DEADLOCK_FREEDOM);
        assertThat(witness.subjects()).hasSize(1);
        Replay replay = new Replay(explored.facts(), explored.plan());
        witness.schedule().forEach(replay::take);
        assertThat(replay.lookahead().mayStep(witness.subjects().get(0))).isFalse();
    }

    @Test
    void threadsThatChangePlacesAndTakeTurnsAreNotStuck() {
        Explored explored = symmetric(
                "bool lock; thread P(int i : 4) { while (true) { while (test_and_set(&lock)); lock = false; } }");
        assertThat(explored.examine(Property.DEADLOCK_FREEDOM)).isEqualTo(new Finding.Clear());
    }

    /** With a cap of 1 it looks as though a could reach b. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atomic { a++; } atomic { b++; }                 | await(a == b);
            atomic { a++; b++; }                            | await(a + 1 == b);
            atomic { choose(0, 1); a++; } atomic { b++; }   | await(a == b);
            atomic { a++; b++; }                            | bool same; do { atomic { same = a + 3 == b; } } while (same);
            """)
    void aWayOutForSomeGapsOnlyIsNoProof(String loop, String wait) {
        String source = CHASE.formatted(loop, wait);
        assertThat(Explored.renaming(source, 1).examine(Property.DEADLOCK_FREEDOM))
                .isNotEqualTo(new Finding.Clear());
        assertThat(Explored.renaming(source, 4)
                        .violation(Property.DEADLOCK_FREEDOM)
                        .subjects())
                .containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atomic { a++; } atomic { b++; }                         | await(a < b);
            atomic { a++; } atomic { b++; }                         | await(a + 1 <= b);
            atomic { if (choose(0, 1)) a = b; else { a++; b++; } }  | await(a == b);
            """)
    void aWayOutForEveryGapIsOne(String loop, String wait) {
        assertThat(Explored.renaming(CHASE.formatted(loop, wait), 1).examine(Property.DEADLOCK_FREEDOM))
                .isEqualTo(new Finding.Clear());
    }

    @Test
    void aDeadlockIsConfirmedThoughTheRealGapIsWiderThanTheCap() {
        Explored explored = Explored.renaming(CHASE.formatted("atomic { a++; b++; }", "await(b < a);"), 1);

        assertThat(explored.violation(Property.DEADLOCK_FREEDOM).subjects()).containsExactly(1);
    }

    private static Witness deadlock(String source) {
        return Explored.of(source).violation(Property.DEADLOCK_FREEDOM);
    }

    private static Explored symmetric(String source) {
        Explored explored = Explored.of(Analyzed.facts(source), Explored.EVERYTHING.withReduction(Reduction.SYMMETRY));
        assertThat(explored.graph().symmetry().permutes()).isTrue();
        return explored;
    }
}
