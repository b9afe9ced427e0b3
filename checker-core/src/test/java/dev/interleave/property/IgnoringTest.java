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
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The first thread may also finish, and then the second moves. That does not help the runs in which it loops. */
    @ParameterizedTest
    @ValueSource(strings = {"JEQ", "JNE"})
    void aMoveIsIgnoredThoughOtherRunsTakeIt(String jump) {
        String code = "STORE x, #5; CHOOSE r1, #0, #1; " + jump
                + " r1, #0, top; STORE x, #6; STORE x, #7; STORE x, #8; HALT; top: STORE x, #1; STORE x, #0; JMP top";
        Facts facts = Analyzed.facts(
                ".shared x i32; .shared y i32; .thread A;" + code + "; .thread B;" + code.replace('x', 'y'));

        assertThat(ignoresAMove(Explored.of(facts, HOPEFUL).graph())).isTrue();
    }

    private static boolean ignoresAMove(StateGraph graph) {
        return Ignoring.occursIn(graph, Components.ofAskedMoves(graph));
    }
}
