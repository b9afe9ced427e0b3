package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Room;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a search notes beside its states. */
class SearchTest {
    private static final String DATA = ".shared x i32; .shared y i32; .shared s semaphore;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STORE x, #1 | LOAD r1, x                        | true
            STORE x, #1 | STORE y, #1                       | false
            LOAD r1, x  | LOAD r1, x                        | false
            STORE x, #1 | ATOMIC; LOAD r1, x; AWAIT #0; END | false
            """)
    void aRaceIsBetweenStepsThatCanBeTaken(String first, String second, boolean races) {
        Facts facts = Analyzed.facts(DATA + ".thread A;" + first + "; .thread B;" + second);
        Plan plan = new Plan(Plan.Detail.SAFETY, Reduction.NONE, Set.of(Plan.Interest.RACES));

        assertThat((Explored.of(facts, plan).search().sightings() & Sighting.RACE) != 0)
                .isEqualTo(races);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"INDEX r1 | false", "MOV r1, #1 | true"})
    void sectionsConflictByTheResourceInTheirRegister(String claim, boolean conflict) {
        Search search =
                Explored.of(".thread P[2];" + claim + "; ENTER r1; LEAVE").search();

        assertThat((search.sightings() & Sighting.BREACH) != 0).isEqualTo(conflict);
    }

    @ParameterizedTest
    @CsvSource({"POR, true", "NONE, false"})
    void onlyPartialOrderReductionDefersMoves(Reduction reduction, boolean defers) {
        Facts facts = Analyzed.facts(DATA + ".thread A; STORE x, #1; .thread B; STORE y, #1");
        Search search = Explored.of(facts, new Plan(Plan.Detail.SAFETY, reduction, Set.of()).withHope(true))
                .search();

        assertThat(search.hasDeferred()).isEqualTo(defers);
    }

    /** Thread 1 has finished by the time that main exits. */
    @ParameterizedTest
    @CsvSource({"P s, true", "V s; P s, false", "top: JMP top, false"})
    void aThreadIsAbandonedIfNobodyCouldMoveWhenMainExits(String code, boolean abandoned) {
        Machine machine = new Machine(
                Analyzed.program(DATA + """
                .main main; SPAWN r1, #0, "brief"; SPAWN r2, #0, "other"; JOIN r1; REAP r1, r1
                .spawned brief; ARG r1
                .spawned other; ARG r1;""" + code).with(new Room(Map.of("brief", 1, "other", 1), Map.of())));
        Search search = Explored.of(new Facts(machine), Explored.EVERYTHING).search();

        assertThat(search.revisions().abandoned()).isEqualTo(abandoned ? Set.of(2) : Set.of());
    }

    @Test
    void onlyACounterThatIsNotRenamedOutgrowsTheLimit() {
        Facts facts = Analyzed.facts(DATA
                + ".thread A; top: FAA r1, x, #1; FAA r2, y, #1; SUB r3, #1; JNE r3, #-%d, top"
                        .formatted(2 * Growth.LIMIT));
        List<Family> families = facts.counters().families();
        assertThat(families).hasSize(2);

        Search search = Explored.of(facts, Explored.EVERYTHING.withRenamed(Set.of(families.get(0)), 1))
                .search();

        assertThat(search.revisions().outgrown()).containsExactly(families.get(1));
    }

    @Test
    void aStoppedSearchKeepsItsGraph() {
        Search search = Explored.of(DATA + ".thread A; STORE x, #1").search();
        assertThat(search.isStopped()).isFalse();

        search.stop();

        assertThat(search.isStopped()).isTrue();
        assertThat(search.graph().size()).isEqualTo(search.states());
    }

    @Test
    void onlyATimeoutThatHasPassedStopsASearch() {
        assertThat(new Resources(Optional.of(Duration.ofDays(1))).expiry()).isEmpty();
        assertThat(new Resources(Optional.of(Duration.ofNanos(-1))).expiry()).contains(Limit.TIME);
    }

    @Test
    void aLimitOfTheModelOrOfStatesIsNoExhaustion() {
        assertThat(Stream.of(Limit.values()).filter(Limit::isExhaustion))
                .containsExactlyInAnyOrder(Limit.TIME, Limit.MEMORY, Limit.INTERRUPT);
    }

    /** A step that fails leads nowhere, so it can never be the one that the others are put off for. */
    @Test
    void aFailureHidesNoOther() {
        Facts facts = Analyzed.facts(DATA + """
                .thread A; ATOMIC; LOAD r1, x; ASSERT r1; END
                .thread B; STORE y, #1; ATOMIC; LOAD r1, y; DIV r1, r1, #0; END""");
        Search search = Explored.of(facts, new Plan(Plan.Detail.SAFETY, Reduction.POR, Set.of()).withHope(true))
                .search();

        int both = Sighting.FALSE_ASSERTION | Sighting.UNDEFINED;
        assertThat(search.sightings() & both).isEqualTo(both);
    }
}
