package dev.interleave.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Reduction;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan;
import dev.interleave.search.Explored;
import dev.interleave.search.StateGraph;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoringTest {
    private static final Plan HOPEFUL = new Plan(Plan.Detail.SAFETY, Reduction.POR, Set.of()).withHope(true);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            top: STORE x, #1; STORE x, #0; JMP top | true
            STORE x, #1; STORE x, #0               | false
            """)
    void aMoveIsIgnoredIfItIsPutOffAllRoundACycle(String first, boolean ignored) {
        Facts facts = Analyzed.facts(
                ".shared x i32; .shared y i32; .thread A;" + first + "; .thread B;" + first.replace('x', 'y'));
        Explored explored = Explored.of(facts, HOPEFUL);

        assertThat(explored.search().hasDeferred()).isTrue();
        assertThat(ignoresAMove(explored.graph())).isEqualTo(ignored);
    }

    @Test
    void aCycleInWhichEveryMoveIsFollowedIgnoresNothing() {
        assertThat(ignoresAMove(Explored.of(".thread A[2]; top: YIELD; JMP top").graph()))
                .isFalse();
    }

    private static boolean ignoresAMove(StateGraph graph) {
        return Ignoring.occursIn(graph, Components.ofAskedMoves(graph));
    }
}
