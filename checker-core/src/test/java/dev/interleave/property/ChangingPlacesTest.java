package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.search.Explored;
import java.util.Map;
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

    /**
     * A ring has one stage more than there are threads, and only the one behind the empty stage can move. So no single
     * state shows that all will act. With nine threads a permutation takes more than one word.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 9})
    void threadsThatChaseEachOtherRoundARingAreNotStuck(int threads) {
        StringBuilder source = new StringBuilder(
                ".shared ticket i32; .shared turn i32; .thread P[" + threads + "]; FAA r1, ticket, #1;");
        for (int ticket = 1; ticket < threads; ticket++) {
            source.append("JEQ r1, #%d, stage%d;".formatted(ticket, ticket + 1));
        }
        for (int stage = 0; stage <= threads; stage++) {
            source.append("stage%d: ATOMIC; LOAD r1, turn; SEQ r1, r1, #%d; AWAIT r1; STORE turn, #%d; END;"
                    .formatted(stage, stage, Math.floorMod(stage - 1, threads + 1)));
        }

        assertThat(symmetric(source + "JMP stage0").examine(Property.DEADLOCK_FREEDOM))
                .isEqualTo(new Finding.Clear());
    }

    @Test
    void aThreadKeepsItsIndexAtAnotherPosition() {
        Explored explored = symmetric("""
                semaphore s = 1; bool in[3];
                thread P(int i : 3) { in[i] = true; wait(s); in[i] = false; }""");

        assertThat(explored.violation(Property.DEADLOCK_FREEDOM).subjects()).hasSize(2);
    }

    /** Main waits for ever after a lost update. A thread may keep its value in a block, which then moves with it. */
    @ParameterizedTest
    @ValueSource(strings = {"", "int *own = malloc(4); *own = seen; mark = 1; mark = 2; seen = *own; free(own);"})
    void aProgramIsFollowedThroughItsBlocksAndItsJoins(String detour) {
        Program program = Analyzed.program("""
                #include <pthread.h>
                #include <semaphore.h>
                #include <stdlib.h>
                int n, mark; sem_t s;
                void *work(void *arg) { int seen = n; %s n = seen + 1; return 0; }
                int main(void) {
                    pthread_t t, u;
                    sem_init(&s, 0, 0);
                    pthread_create(&t, 0, work, 0); pthread_create(&u, 0, work, 0);
                    pthread_join(t, 0); pthread_join(u, 0);
                    if (n == 1) sem_wait(&s);
                }""".formatted(detour))
                .with(new Room(Map.of("work", 2), Map.of(0, new Room.Pool(2, 1, false))));
        Explored explored = symmetric(
                new Facts(new Machine(program)),
                new Plan(Plan.Detail.SAFETY).withReduction(Reduction.ALL).withHope(true));

        assertThat(explored.graph().symmetry().joinsTogether()).isTrue();
        assertThat(explored.violation(Property.DEADLOCK_FREEDOM).subjects()).containsExactly(0);
    }

    private static Explored symmetric(String source) {
        return symmetric(Analyzed.facts(source), Explored.EVERYTHING.withReduction(Reduction.SYMMETRY));
    }

    private static Explored symmetric(Facts facts, Plan plan) {
        Explored explored = Explored.of(facts, plan);
        assertThat(explored.graph().symmetry().permutes()).isTrue();
        return explored;
    }
}
