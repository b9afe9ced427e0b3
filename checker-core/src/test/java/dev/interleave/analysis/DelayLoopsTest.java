package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Routine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A loop may be cut short only if it surely ends, cannot fail and leaves nothing behind. */
class DelayLoopsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "top: ADD r1, #1; JLT r1, r2, top",
                "top: SUB r1, #1; JGT r1, r2, top",
                "top: ADD r1, #-1; JGE r1, #0, top",
                "top: ADD r1, #1; JLE r1, #2147483646, top",
                "top: SUB.u32 r1, #1; JGE.u32 r1, #1, top",
                "top: MOV r3, #0; JMP next; next: ADD r1, #1; JLT r1, #9, top"
            })
    void cutsALoopThatOnlyCounts(String code) {
        assertThat(cutIn(code)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // It may not end, or may overflow.
                "top: ADD r1, #2; JLT r1, r2, top",
                "top: SUB r1, #1; JLT r1, r2, top",
                "top: ADD r1, #1; JGT r1, r2, top",
                "top: SUB r1, #1; JLE r1, #9, top",
                "top: ADD r1, #1; JGE r1, #9, top",
                "top: ADD r1, #1; JNE r1, #9, top",
                "top: ADD r1, #1; JLE r1, r2, top",
                "top: ADD r1, #1; JLE r1, #2147483647, top",
                "top: SUB r1, #1; JGE r1, #-2147483648, top",
                "top: SUB.u32 r1, #1; JGE.u32 r1, #0, top",
                "top: ADD.u8 r1, #1; JLE.u8 r1, #255, top",
                "top: ADD.u8 r1, #1; JLT r1, #300, top",
                "top: ADD.f64 r1, #1; JLT.f64 r1, r2, top",
                "top: MUL r1, #-1; JLT r1, #9, top",
                "top: ADD r1, r2; JLT r1, #9, top",
                "top: ADD r3, r1, #1; JLT r1, #9, top",
                "top: ADD r1, r3, #1; JLT r1, #9, top",
                "top: MOV r1, #0; ADD r1, #1; JLT r1, #9, top",
                "top: MOV r2, #9; ADD r1, #1; JLT r1, r2, top",
                "top: JMP top; ADD r1, #1; JLT r1, #9, top",
                // It does something else, or leaves something.
                "top: STORE x, #1; ADD r1, #1; JLT r1, #9, top",
                "top: DIV r3, r1, r2; ADD r1, #1; JLT r1, #9, top",
                "top: JMP test; ADD r1, #1; test: JLT r1, #9, top",
                "top: ADD r1, #1; JLT r1, #9, top; STORE x, r1",
                "top: MOV r3, r1; ADD r1, #1; JLT r1, #9, top; STORE x, r3",
                "ADD r1, #1; JLT r1, #9, on; STORE x, #1; on: YIELD"
            })
    void keepsAnyOtherLoop(String code) {
        assertThat(cutIn(code)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MOV r2, #0             | #9     | 2
            MOV r2, #0             | r3     | 1
            MOV r2, #0             | #unset | 1
            MOV r2, #unset         | #9     | 1
            MOV r2, #2147483647    | #9     | 1
            MOV r2, r3             | #9     | 1
            MOV r2, #0; MOV r3, #0 | #9     | 1
            CONV r2, #0            | #9     | 1
            """)
    void cutsALoopAroundAnotherOnlyIfThatCannotFail(String start, String bound, int cut) {
        assertThat(cutIn(
                        "outer: %s; JMP test; inner: ADD r2, #1; test: JLT r2, %s, inner; ADD r1, #1; JLT r1, #9, outer"
                                .formatted(start, bound)))
                .isEqualTo(cut);
    }

    private static int cutIn(String code) {
        Routine routine =
                Analyzed.program(".shared x i32; .thread A;" + code).routines().get(0);
        return DelayLoops.backEdges(routine.code(), routine, new Registers(routine))
                .cardinality();
    }
}
