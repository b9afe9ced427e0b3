package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Property;
import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.machine.State;
import dev.interleave.property.Finding;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The states and edges of models whose graphs can be counted, with states that widen to several words on the way. */
class StateGraphTest {
    private static final Plan COMPILED = new Plan(Plan.Detail.SAFETY);
    private static final int THREADS = 4;
    private static final int VALUES = 6;

    /** Each thread takes its own cell through six ever wider values, and round again. */
    private static final String ODOMETER = """
            .shared x u64[4]; .thread P[4]
            top: ATOMIC; INDEX r1; LOAD r2, x[r1]; SHL.u64 r2, #13; JEQ.u64 r2, #0, first; JMP store
            first: LOAD r3, x[r1]; SEQ.u64 r2, r3, #0
            store: STORE x[r1], r2; END; JMP top""";

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, 2", "false, 2"})
    void independentThreadsHaveTheProductOfTheirStates(boolean keepsGraph, int workers) {
        Search search = Explored.compiled(Analyzed.facts(ODOMETER), COMPILED, keepsGraph, workers)
                .search();

        assertThat(search.width()).isGreaterThan(2);
        assertThat(search.states()).isEqualTo((long) Math.pow(VALUES, THREADS));
        assertThat(search.transitions()).isEqualTo(THREADS * search.states());
        assertThat(search.depth()).isEqualTo(THREADS * (VALUES - 1) + 1);
    }

    /** A change in any word of a state must be seen, and only one of a shared cell is an act. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEdgeActsIfASharedCellChangesAndStaysIfNothingDoes(boolean races) {
        Facts facts = Analyzed.facts("""
                .shared x u64[3] = 0x5555555555555555
                .thread P[3]; .local mine u64 = 0x5555555555555555; INDEX r1
                top: STORE x[r1], #0x5555555555555555; STORE mine, #-1; STORE x[r1], #-1; STORE mine, #0x5555555555555555; JMP top
                .thread Spins; top: LOAD r1, x[0]; JNE.u64 r1, #0, top""");
        Plan plan = new Plan(Plan.Detail.SAFETY, Reduction.NONE, races ? Set.of(Plan.Interest.RACES) : Set.of());
        StateGraph graph = Explored.compiled(facts, plan, true, 1).graph();

        for (int node = 0; node < graph.size(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                State before = graph.state(node);
                State after = graph.state(graph.target(edge));
                boolean changes = IntStream.range(0, 3).anyMatch(cell -> before.get(cell) != after.get(cell));
                assertThat((graph.label(edge) & Label.ACTS) != 0).isEqualTo(changes);
                assertThat((graph.label(edge) & Label.STAYS) != 0).isEqualTo(graph.target(edge) == node);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOCK m[0]; LOCK m[1]; UNLOCK m[0]; UNLOCK m[1] | false
            LOCK m[1]; LOCK m[0]; UNLOCK m[0]; UNLOCK m[1] | true
            LOCK m[0]                                      | false
            """)
    void aCycleOfLocksIsAStandstillThoughAnotherThreadMoves(String second, boolean standstill) {
        Search search = Explored.of(
                        ".shared m mutex[2]; .thread Spins; top: JMP top; .thread A; LOCK m[0]; LOCK m[1]; UNLOCK m[0]; UNLOCK m[1]; .thread B;"
                                + second)
                .search();
        assertThat((search.sightings() & Sighting.STANDSTILL) != 0).isEqualTo(standstill);
    }

    /** A thread that is taken to have moved would hide that nothing can. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P s                                      | true
            ATOMIC; CHOOSE r1, #0, #1; AWAIT #0; END | true
            ATOMIC; CHOOSE r1, #0, #1; AWAIT r1; END | false
            ATOMIC; FAA r1, x, #1; ASSERT r1; END    | false
            """)
    void aStateWithoutAMoveIsAStandstill(String step, boolean standstill) {
        Facts facts = Analyzed.facts(".shared s semaphore; .shared x i32; .thread A;" + step);
        for (Explored explored : List.of(Explored.of(facts, COMPILED), Explored.compiled(facts, COMPILED, true, 1))) {
            assertThat((explored.search().sightings() & Sighting.STANDSTILL) != 0)
                    .isEqualTo(standstill);
        }
    }

    @Test
    void aStepThatCannotBeFollowedIsAnOmissionAndNoDeadlock() {
        Explored explored = Explored.of(".thread A; BEYOND \"more room\"");
        assertThat(explored.search().shortfall()).contains(Limit.OMISSION);
        assertThat(explored.examine(Property.DEADLOCK_FREEDOM)).isEqualTo(new Finding.Clear());
    }
}
