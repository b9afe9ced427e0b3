package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Options;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Renaming a value that is more than a counter, or below one of its constants, would change what a model does. */
class FamilyInferenceTest {
    private static final String MODEL = """
            .shared n i32; .shared other i32; .shared small u8; .shared wide u32; .shared table i32[4]; .shared high i32[2] = {0, 9}
            .thread A[3]; FAA r1, n, #1; LOAD r1, n; %s""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            YIELD                                     | n       | 0  | 1  | false
            JEQ r1, #7, on; on: YIELD                 | n       | 7  | 1  | false
            JLT #7, r1, on; on: YIELD                 | n       | 7  | 1  | true
            SLT r2, r1, #-5; STORE other, r2          | n       | 0  | 1  | true
            SLT r2, #1, #2; STORE n, r2               | n       | 1  | 1  | false
            STORE n, #16777216                        | n       | 16777216 | 1 | false
            STORE other, r1                           | n other | 0  | 1  | false
            STORE high[0], r1                         | n high  | 9  | 1  | false
            STORE wide, r1; STORE n, #unset           | n wide  | 0  | 1  | false
            LOAD r2, other; MAX r2, r1                | n other | 0  | 1  | false
            MIN r1, #4                                | n       | 4  | 1  | false
            ADD r1, #64; ADD r1, #0                   | n       | 0  | 65 | false
            CAS r2, n, #5, #3                         | n       | 5  | 1  | false
            TAS r2, n                                 | n       | 1  | 1  | false
            LL r2, other; SC r2, other, r1            | n other | 0  | 1  | false
            LL r2, other; SC r2, other, #5; STORE n, r2 | n     | 1  | 1  | false
            SELF r2; STORE n, r2                      | n       | 3  | 1  | false
            CHOOSE r2, #2, #6; STORE n, r2            | n       | 6  | 1  | false
            ASSERT r1; PRINT "%d", r1                 | n       | 0  | 1  | false
            """)
    void aFamilyHasAllThatItsValuesReach(String code, String names, long anchor, long reach, boolean ordered) {
        assertThat(Analyzed.facts(MODEL.formatted(code)).counters().families())
                .extracting(family -> List.<Object>of(
                        String.join(" ", family.names()), family.anchor(), family.reach(), family.ordered()))
                .containsExactly(List.of(names, anchor, reach, ordered));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SUB r1, #1",
                "ADD r1, #-1",
                "ADD r1, #65",
                "ADD r1, r1",
                "ADD.u8 r1, #1",
                "FAA r2, n, #-1",
                "FAA r2, n, r2",
                "FAA r2, other, r1",
                "MUL r2, r2, #2; STORE n, r2",
                "LOAD r2, table[r1]",
                "CHOOSE r2, #0, r1",
                "CONV.u8 r2, r1",
                "STORE small, r1",
                "STORE n, #16777217",
                "STORE wide, r1; STORE n, #-1",
                "JLT.u64 r1, #-1, on; on: YIELD",
                "JLT.f64 r1, #0, on; on: YIELD",
                "LEA r2, n; LOAD.u8 r2, [r2]",
                "LEA r2, n; LOAD.f32 r2, [r2]",
                "LEA r2, table; STORE [r2+2], r1",
                "ATOMIC; again: FAA r2, n, #1; JEQ r3, #1, again; END"
            })
    void anyOtherUseRulesItOut(String code) {
        assertThat(Analyzed.facts(MODEL.formatted(code)).counters().families()).isEmpty();
    }

    @Test
    void soDoesBeingPrintedWhereTheOutputIsKept() {
        Machine machine =
                new Machine(Analyzed.program(MODEL.formatted("PRINT \"%d\", r1")), Rules.of(Options.defaults(), true));
        assertThat(new Facts(machine).counters().families()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            any          | ATOMIC; ADD r1, #1; SEQ r2, r1, #0; AWAIT r2; END | 1
            uniprocessor | ATOMIC; ADD r1, #1; SEQ r2, r1, #0; AWAIT r2; END | 0
            uniprocessor | ADD r1, #1; ATOMIC; SEQ r2, r1, #0; AWAIT r2; END | 1
            uniprocessor | ATOMIC; ADD r1, #1; END                           | 1
            """)
    void underASchedulerNoGapMayDecideWhoCanMove(String scheduler, String code, int families) {
        assertThat(Analyzed.facts(MODEL.formatted(code), Options.defaults().with("scheduler", scheduler))
                        .counters()
                        .families())
                .hasSize(families);
    }
}
