package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loop waits if its exit depends, by data or control, on a cell that another thread can write. */
class WaitingLoopsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | top: YIELD; LOAD r1, theirs; JEQ r1, #0, top
            true  | LOAD r1, theirs; top: YIELD; JEQ r1, #0, top
            true  | top: YIELD; LOAD r1, theirs; STORE local, r1; LOAD r2, local; JEQ r2, #0, top
            true  | top: YIELD; LOAD r1, theirs; STORE pair[0], r1; STORE pair[1], #0; LOAD r2, pair[0]; JEQ r2, #0, top
            true  | top: YIELD; LOAD r1, theirs; JEQ r1, #0, on; MOV r2, #1; on: JEQ r2, #0, top
            true  | top: YIELD; LOAD r1, theirs; JEQ r1, #0, on; STORE local, #1; on: LOAD r2, local; JEQ r2, #0, top
            true  | top: YIELD; LOAD r1, theirs; JEQ r1, #0, top; JEQ r2, #0, top
            true  | top: YIELD; MOV r3, r2; LOAD r2, theirs; JEQ r3, #0, top
            true  | top: YIELD; TRYLOCK r1, m; JEQ r1, #0, top
            true  | top: YIELD; TRYP r1, s; JEQ r1, #0, top
            true  | top: YIELD; EMPTY r1, c; JEQ r1, #0, top
            true  | outer: FENCE; top: YIELD; LOAD r1, theirs; JEQ r1, #0, top; JMP outer
            false | outer: YIELD; top: LOAD r1, theirs; JEQ r1, #0, top; JMP outer
            false | top: YIELD; LOAD r1, mine; STORE mine, #1; JEQ r1, #0, top
            false | top: YIELD; LOAD r1, theirs; MOV r1, #0; JEQ r1, #0, top
            false | top: YIELD; LOAD r1, theirs; STORE local, r1; STORE local, #0; LOAD r2, local; JEQ r2, #0, top
            false | top: YIELD; LOAD r1, theirs; STORE local, r1; CLEAR local; LOAD r2, local; JEQ r2, #0, top
            false | top: YIELD; LOAD r1, theirs; STORE local, r1; LOAD r2, pair[0]; JEQ r2, #0, top
            false | top: YIELD; LOAD r1, theirs; STORE local, r1; JEQ r0, #0, top
            false | top: YIELD; LOAD r1, theirs; JEQ r1, #0, on; FENCE; on: JEQ r2, #0, top
            false | top: YIELD; ENTER; LEAVE; LOAD r1, theirs; JEQ r1, #0, top
            false | top: YIELD; REMAINDER; LOAD r1, theirs; JEQ r1, #0, top
            false | YIELD; LOAD r1, theirs; JEQ r1, #0, on; on: FENCE
            """)
    void saysWhetherTheYieldIsInOne(boolean waits, String code) {
        Facts facts = Analyzed.facts("""
                .shared theirs i32; .shared mine i32; .shared m mutex; .shared s semaphore; .shared c condition
                .thread A; .local local i32; .local pair i32[2]; %s
                .thread B; STORE theirs, #1; LOAD r1, mine""".formatted(code));
        int pc = facts.program().routines().get(0).code().stream()
                .map(Instruction::opcode)
                .toList()
                .indexOf(Opcode.YIELD);
        assertThat(facts.isInWaitingLoop(0, pc)).isEqualTo(waits);
    }
}
