package dev.interleave.trace;

import static dev.interleave.Property.ASSERTIONS;
import static dev.interleave.Property.BOUNDED_WAITING;
import static dev.interleave.Property.DEADLOCK_FREEDOM;
import static dev.interleave.Property.STARVATION_FREEDOM;
import static dev.interleave.Property.TERMINATION;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Checker;
import dev.interleave.Model;
import dev.interleave.Options;
import dev.interleave.Property;
import dev.interleave.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TidyingTest {
    private static final String PRIVATE_WORK = ".thread P[2]\ntop: YIELD\nJMP top";

    private static String tidy(String assembly, Property property, String schedule) {
        Run run = Run.of(new Scenario(assembly).machine(), Scenario.witness(property, schedule));
        return Tidying.tidy(run).witness().schedule().stream()
                .map(move -> Integer.toString(move.thread()))
                .collect(joining());
    }

    @Test
    void gathersIndependentMoves() {
        assertThat(tidy(PRIVATE_WORK, DEADLOCK_FREEDOM, "010101")).isEqualTo("000111");
    }

    @Test
    void findsTheThreadThatHasToGoFirst() {
        String program = ".shared x i32\n.thread A\nYIELD\nYIELD\nLOAD r1, x\n.thread B\nSTORE x, #1";

        assertThat(tidy(program, DEADLOCK_FREEDOM, "0010")).isEqualTo("1000");
    }

    @Test
    void keepsTheOrderOfConflictsOutputAndEntries() {
        for (String pair : new String[] {"STORE x, #1\nSTORE x, #1", "PRINT \"a\"\nPRINT \"b\"", "ENTER\nLEAVE"}) {
            assertThat(tidy(".shared x i32\n.thread P[2]\n" + pair, DEADLOCK_FREEDOM, "0101"))
                    .isEqualTo("0101");
        }
    }

    @Test
    void movesNothingAcrossTheRequestOrTheStartOfTheCycle() {
        assertThat(tidy(PRIVATE_WORK, BOUNDED_WAITING, "010! 101 (1010)")).isEqualTo("100" + "011" + "1100");
    }

    @Test
    void keepsTheFailureLastAndDropsIdleWork() {
        String program = ".thread A\nYIELD\nASSERT #0\n.thread B\nYIELD\nMOV r1, #1\nMOV r1, #2";

        assertThat(tidy(program, ASSERTIONS, "01110")).isEqualTo("100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"while (!ready);", "while (true);", "for (int k = 0; !ready; k = 1 - k);"})
    void anEndlessLocalLoopIsShownForAFewLapsOnly(String loop) {
        Model model = Model.of("spin.c", "bool ready; thread A { " + loop + " } thread B { }");

        Report report = Checker.check(model, Options.defaults().withProperties(DEADLOCK_FREEDOM, TERMINATION));

        assertThat(report.results())
                .allSatisfy(result ->
                        assertThat(result.trace().orElseThrow().steps()).hasSizeLessThan(50));
    }

    @Test
    void keepsTheStateInWhichTheStarvingThreadIsBlocked() {
        String program = """
                .shared busy bool[2]
                .thread P[2]
                INDEX r1
                top: STORE busy[r1], #1
                STORE busy[r1], #0
                JMP top
                .thread Victim
                ATOMIC
                LOAD r1, busy[0]
                LOAD r2, busy[1]
                AND r1, r2
                XOR r1, #1
                AWAIT r1
                END
                """;

        assertThat(tidy(program, STARVATION_FREEDOM, "01 (010101)")).endsWith("010101");
    }

    @Test
    void copesWithLongRuns() {
        String alternating = "01".repeat(20_000);

        assertThat(tidy(PRIVATE_WORK, DEADLOCK_FREEDOM, alternating))
                .isEqualTo("0".repeat(20_000) + "1".repeat(20_000));
        assertThat(tidy(".shared x i32\n.thread P[2]\ntop: FAA r1, x, #1\nJMP top", DEADLOCK_FREEDOM, alternating))
                .startsWith("00110011")
                .hasSameSizeAs(alternating);
    }
}
