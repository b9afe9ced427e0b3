package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastStateTest {
    private static final String COUNTS_TO_100 = ".thread A; top: SUB r1, #1; JNE r1, #-100, top;";

    @Test
    void aSearchThatIsCutShortLeavesADoubt() {
        Facts facts = Analyzed.facts(COUNTS_TO_100);
        assertThat(deadlockAfter(facts, "", 50)).isEqualTo(new Finding.Doubt());
        assertThat(deadlockAfter(facts, "", 500)).isEqualTo(new Finding.Clear());
    }

    @Test
    void oneRunThatEndsSettlesIt() {
        assertThat(deadlockAfter(Analyzed.facts(".thread A; YIELD; .daemon B; top: SUB r1, #1; JMP top"), "", 50))
                .isEqualTo(new Finding.Clear());
    }

    /** The spinning keeps the search going after it has seen such an end. */
    @ParameterizedTest
    @CsvSource({"crashes, 1", "spurious-wakeups, true"})
    void anEndThatTakesACrashOrASpuriousWakeUpSettlesNothing(String option, String value) {
        Facts facts = Analyzed.facts(
                ".shared m mutex; .shared c condition; .thread A; LOCK m; WAIT c, m; .daemon B; top: "
                        + "YIELD;".repeat(20) + "JMP top",
                Options.defaults().with(option, value));
        assertThat(deadlockAfter(facts, "00", 5_000)).isInstanceOf(Finding.Violation.class);
    }

    @Test
    void aRunThatIsOverIsNoDeadlock() {
        Facts facts = Analyzed.facts(".shared s semaphore; .thread A; ASSERT #0; .thread B; P s");
        assertThat(deadlockAfter(facts, "0", 50)).isEqualTo(new Finding.Clear());
    }

    @Test
    void aFailureViolatesOnlyItsOwnProperty() {
        LastState last = after(Analyzed.facts(".thread A; DIV r1, r1, #0"), "0", 1);
        assertThat(last.examine(Property.DEFINED_BEHAVIOR)).isInstanceOf(Finding.Violation.class);
        assertThat(last.examine(Property.ASSERTIONS)).isEqualTo(new Finding.Clear());
    }

    @Test
    void aThreadThatIsKeptOutDoesNotRace() {
        Facts facts = Analyzed.facts(
                ".shared x i32; .thread A; CLI; STORE x, #1; .thread B; STORE x, #2",
                Options.defaults().with("scheduler", "uniprocessor"));
        assertThat(after(facts, "0", 1).examine(Property.RACE_FREEDOM)).isEqualTo(new Finding.Clear());
    }

    @Test
    void aFailureAheadIsAWayOut() {
        Facts facts = Analyzed.facts(".shared s semaphore; .thread Waits; P s; .thread Fails; ASSERT #0");

        assertThat(deadlockAfter(facts, "", 50)).isEqualTo(new Finding.Clear());
    }

    /** Under a small cap it looks as though a could catch up with b. */
    @Test
    void aWayOutThatOnlyRenamingMakesIsLookedAtMoreFinely() {
        Facts facts = Analyzed.facts("""
                .shared a i32; .shared b i32; .thread A
                ATOMIC; FAA r1, a, #1; %s END
                top: FAA r1, a, #2; FAA r1, b, #2; JMP top
                .thread B; ATOMIC; LOAD r1, a; LOAD r2, b; SEQ r1, r1, r2; AWAIT r1; END""".formatted("FAA r1, b, #1;".repeat(5)));

        assertThat(deadlockAfter(facts, "0", 5_000)).isInstanceOf(Finding.Violation.class);
    }

    private static Finding deadlockAfter(Facts facts, String schedule, long mostStates) {
        return after(facts, schedule, mostStates).examine(Property.DEADLOCK_FREEDOM);
    }

    private static LastState after(Facts facts, String schedule, long mostStates) {
        Replay replay = new Replay(facts, new Plan(Plan.Detail.FAIRNESS));
        Schedules.parse(schedule).forEach(move -> assertThat(replay.take(move)).isPositive());
        return new LastState(replay, mostStates);
    }
}
