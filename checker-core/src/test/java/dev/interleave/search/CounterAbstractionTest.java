package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.State;
import dev.interleave.property.Replay;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That {@code holds} can be trusted: each step on real integers, renamed, is an edge of the renamed graph. */
class CounterAbstractionTest {
    private static final int STEPS = 3_000;

    /** The counters drift apart and meet again. There are two families, and one has a constant of its own. */
    private static final String DRIFT = """
            .shared a i32 = 2; .shared b i32; .shared c i32; .shared d i32
            .thread A; top: FAA r1, a, #1; JMP top
            .thread B; top: FAA r1, b, #2; ATOMIC; LOAD r1, a; LOAD r2, b; JLE r2, r1, behind; STORE b, r1; behind: END; JMP top
            .thread C; top: ATOMIC; FAA r1, c, #1; LOAD r2, d; JEQ r1, r2, met; met: END; JMP top
            .thread D; top: FAA r1, d, #1; JMP top""";

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyRealRunIsARunOfTheRenamedModel(int cap) {
        Explored explored = Explored.renaming(DRIFT, cap);
        Facts facts = explored.facts();
        StateGraph graph = explored.graph();
        ReferenceStepper stepper = new ReferenceStepper(facts, explored.plan());
        List<Gaps> families = facts.counters().families().stream()
                .map(family -> new Gaps(facts, stepper, family))
                .toList();
        assertThat(families).hasSize(2);

        Replay replay = new Replay(facts, explored.plan());
        Random random = new Random(1);
        for (int step = 0, node = StateGraph.ROOT; step < STEPS; step++) {
            int thread = random.nextInt(4);
            replay.take(new Move(thread, List.of()));
            PlainState renamed = replay.state().copy();
            families.forEach(gaps -> gaps.rename(renamed, cap));
            node = IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                    .filter(edge -> Label.thread(graph.label(edge)) == thread)
                    .map(graph::target)
                    .filter(target -> areEqual(facts, graph.state(target), renamed))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no edge for step " + replay.length()));
        }
    }

    /** The example of docs/counters.md, with a value that is held twice and one at the anchor. */
    @ParameterizedTest
    @CsvSource({"1, 0 2 1 2", "2, 0 4 2 4", "8, 0 15 8 15"})
    void renamingKeepsTheOrderAndTheSmallGaps(int cap, String expected) {
        Facts facts = Analyzed.facts(".shared n i32[4]; .thread A[4]; INDEX r1; FAA r2, n[r1], #1");
        ReferenceStepper stepper = new ReferenceStepper(facts, Explored.EVERYTHING);
        PlainState state = stepper.initialState();
        long[] real = {0, 907, 900, 907};
        IntStream.range(0, real.length).forEach(cell -> state.set(cell, real[cell]));

        new Gaps(facts, stepper, facts.counters().families().get(0)).rename(state, cap);

        assertThat(IntStream.range(0, real.length).mapToObj(cell -> Long.toString(state.get(cell))))
                .containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void aCounterOutgrowsTheLimitOnlyPastItsLargestConstant(int beyond, boolean grows) {
        Facts facts = Analyzed.facts(
                ".shared n i32 = 100; .thread A; FAA r1, n, #%d; top: JMP top".formatted(Growth.LIMIT + beyond));
        List<Family> expected = grows ? facts.counters().families() : List.of();

        assertThat(Growth.inRandomRun(facts, new Resources(Optional.empty()))).containsExactlyElementsOf(expected);
        assertThat(Explored.of(facts, Explored.EVERYTHING).search().revisions().outgrown())
                .containsExactlyElementsOf(expected);
    }

    private static boolean areEqual(Facts facts, State first, State second) {
        return IntStream.range(0, facts.machine().slots().count())
                .allMatch(slot -> first.get(slot) == second.get(slot));
    }
}
