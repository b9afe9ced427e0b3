package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Move;
import dev.interleave.machine.Program;
import dev.interleave.machine.Room;
import dev.interleave.machine.Rules;
import dev.interleave.search.Explored;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which of the many runs that show something is the one to be told. */
class ExaminerTest {
    @Test
    void aRunWithoutASpuriousWakeUpIsPreferredToAShorterOne() {
        Facts facts = Analyzed.facts(
                ".shared m mutex; .shared c condition; .thread A; LOCK m; WAIT c, m; ASSERT #0; .thread B; YIELD; YIELD; YIELD; SIGNAL c",
                Options.defaults().with("spurious-wakeups", "true"));
        assertThat(Explored.of(facts, Explored.EVERYTHING)
                        .violation(Property.ASSERTIONS)
                        .schedule())
                .extracting(Move::kind)
                .containsOnly(Move.Kind.STEP);
    }

    @Test
    void theThreadThatStarvesSoonestIsShown() {
        Explored explored = Explored.of("""
                .shared s semaphore
                .thread Late; REMAINDER; YIELD; YIELD; P s; ENTER; LEAVE
                .thread Soon; REMAINDER; P s; ENTER; LEAVE""");
        Witness witness = explored.violation(Property.STARVATION_FREEDOM);
        assertThat(witness.subjects()).containsExactly(1);
        assertThat(Schedules.threads(witness)).isEqualTo("1");
    }

    @Test
    void theLongestWaitGoesOnToTheThreadsOwnEntry() {
        Finding finding = Explored.of("""
                .thread A; ENTER; LEAVE; ENTER; LEAVE
                .thread B; REQUEST; YIELD; ENTER; LEAVE""").examine(Property.BOUNDED_WAITING);
        assertThat(finding).isInstanceOfSatisfying(Finding.Bound.class, bound -> {
            assertThat(bound.overtakes()).isEqualTo(2);
            assertThat(bound.witness().subjects()).containsExactly(1);
            assertThat(Schedules.threads(bound.witness())).isEqualTo("1" + "000" + "11");
        });
    }

    @Test
    void aThreadThatIsNeverOvertakenHasARunForItsBoundToo() {
        assertThat(Explored.of(".thread A; ENTER; LEAVE").examine(Property.BOUNDED_WAITING))
                .isEqualTo(new Finding.Clear());
        assertThat(Explored.of(".thread A; REQUEST; ENTER; LEAVE").examine(Property.BOUNDED_WAITING))
                .isInstanceOfSatisfying(
                        Finding.Bound.class,
                        bound -> assertThat(bound.overtakes()).isZero());
    }

    @Test
    void aFairCycleGivesEachThreadOneTurnAndSparesThoseThatRest() {
        Witness witness = Explored.of(".thread A; top: JMP top; .thread B; REMAINDER; .thread C; top: YIELD; JMP top")
                .violation(Property.TERMINATION);
        assertThat(witness.cycleStart()).hasValue(0);
        assertThat(Schedules.threads(witness)).isEqualTo("022");
    }

    /** The search keeps a heap in the order in which a walk meets its blocks, which here is not that of allocation. */
    @ParameterizedTest
    @EnumSource(MemoryModel.class)
    void aRunIsConfirmedThoughItsBlocksChangePlaces(MemoryModel memory) {
        Program program = Analyzed.program("""
                .shared p ptr; .shared q ptr; .shared s semaphore; .pool node {key i64}; .main main
                ALLOC r1, node, #8; STORE.i64 [r1], #1; STORE q, r1
                ALLOC r2, node, #8; STORE.i64 [r2], #2; STORE p, r2; P s""").with(new Room(Map.of(), Map.of(0, new Room.Pool(2, 1, false))));
        Facts facts = new Facts(new Machine(program, Rules.of(Options.defaults().withMemory(memory), false)));

        assertThat(Explored.of(facts, Explored.EVERYTHING)
                        .violation(Property.DEADLOCK_FREEDOM)
                        .subjects())
                .containsExactly(0);
    }

    @Test
    void aFusedStepWithTwoChoicesIsToldAsTwoStepsWithOneEach() {
        Facts facts = Analyzed.facts(
                ".shared s semaphore; .thread A; CHOOSE r1, #0, #2; CHOOSE r2, #0, #2; SUB r1, r2; JNE r1, #2, end; P s; end: HALT");

        assertThat(Explored.of(facts, Explored.EVERYTHING.withReduction(Reduction.ALL))
                        .violation(Property.DEADLOCK_FREEDOM)
                        .schedule())
                .startsWith(new Move(0, List.of(2)), new Move(0, List.of(0)));
    }

    @Test
    void ofThreadsWithTheSameBoundTheFirstIsShown() {
        assertThat(Explored.of(".thread A[2]; REQUEST; ENTER; LEAVE").examine(Property.BOUNDED_WAITING))
                .isInstanceOfSatisfying(Finding.Bound.class, bound -> {
                    assertThat(bound.overtakes()).isEqualTo(1);
                    assertThat(bound.witness().subjects()).containsExactly(0);
                });
    }
}
