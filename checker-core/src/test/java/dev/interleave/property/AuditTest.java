package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which schedules show a violation. The runs that a search finds pass the same tests before they are reported. */
class AuditTest {
    private static final String NO_WAY_BACK = "does not lead back";
    private static final String UNFAIR = "not fair";

    /** A and B enter again and again, at three steps and a jump each. C is no contender. */
    private static final String CONTENDERS = """
            .thread A; top: REQUEST; ENTER; LEAVE; JMP top
            .thread B; top: REQUEST; ENTER; LEAVE; JMP top
            .thread C; top: JMP top""";

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "100, 1, 1", "1, 1, 2", "100, 1, 2"})
    void countersThatKeepTheirDistanceOrPartRunForEver(int lead, int chaser, int leader) {
        assertThat(cycle(chase(lead, chaser, leader), Property.TERMINATION, "0", "00"))
                .hasSize(1);
    }

    /** With the longer lead, the two meet only after more laps than are tried. */
    @ParameterizedTest
    @CsvSource({"1, 2", "20, 2", "300, 2", "21, 3"})
    void aCounterThatCatchesUpMakesNoCycle(int lead, int chaser) {
        assertThatThrownBy(() -> cycle(chase(lead, chaser, 1), Property.TERMINATION, "0", "00"))
                .hasMessageContaining(NO_WAY_BACK);
    }

    /** The counter is far enough ahead to shift for ever. The other value never comes back, whether or not it ends the run. */
    @ParameterizedTest
    @ValueSource(strings = {"JNE r2, #0, top", "JNE r2, #2000, top"})
    void aCounterThatShiftsExcusesNoOtherValue(String jump) {
        Facts facts = Analyzed.facts("""
                .shared n i32; .shared left i32 = 1000; .thread A
                top: ATOMIC; FAA r1, n, #1; LOAD r2, left; SUB r2, #1; STORE left, r2; END;""" + jump);

        assertThatThrownBy(() -> cycle(facts, Property.TERMINATION, "00".repeat(5), "00"))
                .hasMessageContaining(NO_WAY_BACK);
    }

    /** The order of a and b never changes, yet the run ends once b is six ahead. */
    @Test
    void aGapThatGrowsWithinReachOfAStepMakesNoCycle() {
        Facts facts = Analyzed.facts("""
                .shared a i32; .shared b i32; .thread A; ATOMIC; FAA r1, a, #1; FAA r1, b, #2; END
                top: ATOMIC; FAA r1, b, #1; LOAD r2, a; ADD r2, #6; SEQ r3, r1, r2; END; JEQ r3, #0, top""");

        assertThat(facts.counters().families()).hasSize(1);
        assertThatThrownBy(() -> cycle(facts, Property.TERMINATION, "0", "00")).hasMessageContaining(NO_WAY_BACK);
    }

    /** One step gives b a lead. Then two steps raise a and b, and end the run if they are equal. */
    private static Facts chase(int lead, int chaser, int leader) {
        return Analyzed.facts("""
                .shared a i32; .shared b i32; .thread A
                ATOMIC; FAA r1, a, #2; FAA r1, b, #%d; %s END
                top: ATOMIC; LOAD r1, a; LOAD r2, b; ADD r1, #%d; ADD r2, #%d; STORE a, r1; STORE b, r2; END
                JNE r1, r2, top""".formatted(2 + lead % 60, "FAA r1, b, #60;".repeat(lead / 60), chaser, leader));
    }

    @Test
    void aValueBesideTheCountersMustComeBackToo() {
        Facts facts = Analyzed.facts("""
                .shared n i32; .shared left i32 = 1000; .thread A; FAA r1, n, #9
                top: ATOMIC; FAA r1, n, #1; LOAD r2, left; SUB r2, #1; STORE left, r2; END; JNE r2, #0, top""");
        assertThatThrownBy(() -> cycle(facts, Property.TERMINATION, "0", "00")).hasMessageContaining(NO_WAY_BACK);
    }

    @Test
    void aCycleMayNotCloseOnlyFromItsSecondLap() {
        Facts facts = Analyzed.facts(".shared x i32; .thread A; top: STORE x, #1; JMP top");
        assertThatThrownBy(() -> cycle(facts, Property.TERMINATION, "", "00")).hasMessageContaining(NO_WAY_BACK);
        assertThat(cycle(facts, Property.TERMINATION, "00", "00")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HALT", "ASSERT #0"})
    void aRunThatIsOverHasNoCycle(String last) {
        assertThatThrownBy(() -> cycle(Analyzed.facts(".thread A;" + last), Property.TERMINATION, "0", ""))
                .hasMessageContaining("is over");
    }

    @Test
    void everyBufferMustDrain() {
        Facts facts = Analyzed.facts(
                ".shared x i32; .shared y i32; .thread A; STORE x, #0; top: STORE y, #0; JMP top",
                Options.defaults().withMemory(MemoryModel.PSO));
        assertThatThrownBy(() -> cycle(facts, Property.TERMINATION, "0", "0b0")).hasMessageContaining(UNFAIR);
        assertThat(cycle(facts, Property.TERMINATION, "0a", "0a0")).hasSize(1);
        assertThat(cycle(facts, Property.TERMINATION, "0a00", "a00")).hasSize(1);
    }

    @Test
    void aThreadIsOwedAStepOnlyIfItCanAlwaysMove() {
        String model = ".shared m mutex; .thread A; top: %s; JMP top; .thread B; LOCK m";
        assertThat(cycle(Analyzed.facts(model.formatted("LOCK m; UNLOCK m")), Property.TERMINATION, "", "000"))
                .hasSize(1);
        assertThatThrownBy(() -> cycle(Analyzed.facts(model.formatted("FENCE")), Property.TERMINATION, "", "00"))
                .hasMessageContaining("not fair: B");
    }

    @Test
    void onlyAContenderThatTriesAndNeverEntersStarves() {
        Facts facts = Analyzed.facts("""
                .shared s semaphore
                .thread Enters; top: ENTER; LEAVE; JMP top
                .thread Rests; REMAINDER; ENTER; LEAVE
                .thread Starves; P s; ENTER; LEAVE
                .thread Bystander; P s""");
        assertThat(cycle(facts, Property.STARVATION_FREEDOM, "", "000"))
                .extracting(Witness::subjects)
                .containsExactly(List.of(2));
        assertThatThrownBy(() -> cycle(facts, Property.PROGRESS, "", "000")).hasMessageContaining("a thread enters");
    }

    @Test
    void aThreadIsOvertakenForEverOnlyIfItWaitsThroughoutAndAnotherEnters() {
        Facts facts = Analyzed.facts(CONTENDERS);
        Witness overtaken = cycle(facts, Property.BOUNDED_WAITING, "20", "1111").get(0);
        assertThat(overtaken.subjects()).containsExactly(0);
        assertThat(overtaken.request()).hasValue(2);
        for (String lap : List.of("2", "11110000")) {
            assertThatThrownBy(() -> cycle(facts, Property.BOUNDED_WAITING, "0", lap))
                    .hasMessageContaining("no thread waits all through");
        }
    }

    @Test
    void theBoundIsShownByEachWaitThatReachesItTheLatestFirst() {
        // B enters once during A's first wait, never during its second, and once during its third.
        assertThat(bound("0" + "1111" + "000" + "0000" + "0" + "1111", 1))
                .extracting(witness ->
                        witness.subjects() + " from " + witness.request().orElseThrow())
                .containsExactly("[0] from 13", "[0] from 1");
    }

    @Test
    void aBoundIsRefutedByALongerWaitOrByNone() {
        assertThatThrownBy(() -> bound("011111111", 1)).hasMessageEndingWith("during one wait are 2");
        assertThatThrownBy(() -> bound("00", 1)).hasMessageEndingWith("during one wait are 0");
        assertThatThrownBy(() -> bound("2", 0)).hasMessageEndingWith("no thread makes a request");
    }

    @Test
    void aWaitCanBeginBeforeTheFirstStep() {
        Facts facts = Analyzed.facts(".shared m mutex; .thread A; LOCK m; ENTER; LEAVE");
        assertThat(new Audit(facts, Property.BOUNDED_WAITING, List.of()).bound(0))
                .extracting(Witness::request)
                .containsExactly(OptionalInt.of(0));
    }

    @Test
    void aRefutationSaysHowManyStepsCouldBeTaken() {
        Audit audit = new Audit(
                Analyzed.facts(".shared s semaphore = 2; .thread A; P s; P s; P s"),
                Property.ASSERTIONS,
                Schedules.parse("000"));
        assertThatThrownBy(audit::violation)
                .isInstanceOfSatisfying(
                        Refutation.class, it -> assertThat(it.soundSteps()).isEqualTo(2));
    }

    private static List<Witness> bound(String schedule, int bound) {
        return new Audit(Analyzed.facts(CONTENDERS), Property.BOUNDED_WAITING, Schedules.parse(schedule)).bound(bound);
    }

    private static List<Witness> cycle(Facts facts, Property property, String stem, String lap) {
        return new Audit(facts, property, Schedules.parse(stem + lap)).cycle(stem.length());
    }
}
