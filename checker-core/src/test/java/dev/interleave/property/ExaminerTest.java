package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.machine.Move;
import dev.interleave.search.Explored;
import org.junit.jupiter.api.Test;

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
}
