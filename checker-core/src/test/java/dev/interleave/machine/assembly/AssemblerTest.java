package dev.interleave.machine.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interleave.InputException;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Type;
import dev.interleave.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    @Test
    void readsLabelsCommentsAndEitherCase() {
        Routine routine = assemble("""
                        .shared lock bool   ; free at first
                        .THREAD P[2]
                        spin: tas R1, lock
                              JNE r1, #0x0, spin
                              JMP out
                        out:
                        """).routines().get(0);

        assertThat(routine.code())
                .extracting(Instruction::opcode)
                .containsExactly(Opcode.TAS, Opcode.JNE, Opcode.JMP, Opcode.HALT);
        assertThat(routine.at(0).type()).isEqualTo(Type.BOOL);
        assertThat(routine.at(1).target()).isZero();
        assertThat(routine.at(2).target()).isEqualTo(3);
        assertThat(routine.at(1).position()).hasToString("m.asm:4:7");
    }

    @Test
    void suppliesTheLastHaltAndTheTextOfAnAssertion() {
        assertThat(assemble(".thread A\nASSERT r2").routines().get(0).code())
                .extracting(instruction -> Disassembler.print(instruction))
                .containsExactly("ASSERT r2, \"r2 != 0\"", "HALT");
    }

    @Test
    void givesOnePriorityToAllThreadsOfARoutine() {
        assertThat(assemble(".thread A[3] priority 2").routines().get(0).priorities())
                .containsExactly(2, 2, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ; nothing                                    | 1:1  | there is no thread
            .thread A[0]                                 | 1:1  | there is no thread
            HALT                                         | 1:1  | '.thread A'
            .thred A                                     | 1:1  | Did you mean '.thread'?
            .thread A~.thread A                          | 2:9  | already a thread 'A'
            .thread A[1000]                              | 1:11 | from 0 to 60
            .shared x int                                | 1:11 | expected a type (bool, i8
            .shared x i32~.shared x i32                  | 2:9  | already declared
            .shared x u8 = 256                           | 1:16 | does not fit in u8
            .shared x u8[1] = {1, 2}                     | 1:23 | too many values
            .shared x i32[-1]                            | 1:15 | must be from 0 to
            .shared x i32[65536][65536]                  | 1:11 | too much memory
            .thread A[60]~.local x i32[100000]           | 2:10 | too much memory
            .thread A~LAOD r1, x                         | 2:1  | Did you mean 'LOAD'?
            .shared count i32~.thread A~LOAD r1, cuont   | 3:10 | Did you mean 'count'?
            .shared a i32[2]~.thread A~LOAD r1, a        | 3:10 | such as a[0]
            .shared a i32~.thread A~LOAD r1, a[0]        | 3:11 | a is not an array
            .shared a {next i32}~.thread A~TAS r1, a.nxt | 3:11 | Did you mean 'next'?
            .shared a i32~.thread A~CLEAR a              | 3:7  | whole local variable
            .shared a i32~.finally~STORE a, #1           | 3:1  | only looks at the state
            .thread A~LOAD r1, r2                        | 2:10 | found the register r2
            .thread A~ADD r1, 1                          | 2:9  | a constant such as #1
            .thread A~ADD r1                             | 2:7  | expected ',' and a register or a constant
            .thread A~HALT r1                            | 2:6  | expected the end of the line
            .thread A~HALT // done                       | 2:6  | a comment starts with ';'
            .thread A~SELF r99999999999                  | 2:6  | registers go from r0
            .thread A~MOV r1, #99999999999999999999      | 2:10 | does not fit in 64 bits
            .thread A~MOV r1, #12x                       | 2:10 | not a number
            .thread A~PRINT "hello                       | 2:7  | no closing quote
            .thread A~PRINT "\\q"                        | 2:8  | escapes
            .thread A~loop: JMP lop                      | 2:11 | Did you mean 'loop'?
            .thread A~a:~a: HALT                         | 3:1  | already defined
            .thread A~ENTER                              | 1:1  | expected LEAVE or END
            .thread A~LEAVE                              | 2:1  | no matching ENTER
            .thread A~ENTER r1~SELF r1~LEAVE             | 3:1  | cannot change before LEAVE
            .shared s semaphore = -1                     | 1:23 | cannot start at -1
            .shared s binary_semaphore = 2               | 1:30 | cannot start at 2
            .shared m mutex = 1                          | 1:19 | cannot start at 1
            .shared x fifo i32                           | 1:11 | has a queue discipline
            .shared m mutex~.thread A~P m                | 3:3  | P takes a semaphore
            .shared s semaphore[2]~.thread A~V s         | 3:3  | such as s[0]
            .shared s semaphore~.thread A~LOAD r1, s     | 3:10 | only instructions such as P
            .shared c condition~.thread A~WAIT c, c      | 3:9  | WAIT takes a mutex
            .main m~SPAWN r1, #0, "w"                    | 2:1  | no .spawned routine 'w'
            .thread A~SPAWN r1, #0, "A"                  | 2:1  | no .main routine
            .spawned w                                   | 1:1  | must come before it
            .thread A~.main m                            | 2:1  | the first routine
            .main m~.spawned w~SLEEP                     | 3:1  | begins with ARG
            .main m~ARG r1                               | 2:1  | only be the first
            .main m~.spawned w~a: ARG r1~JMP a           | 4:1  | cannot lead to ARG
            .main m~JOIN r1~REAP r2, r2                  | 2:1  | followed by REAP
            .main m~REAP r1, r1                          | 2:1  | must follow JOIN
            .main m~EXPIRED r1                           | 2:1  | must follow TIMED_WAIT
            .main m~TIMED_WAIT [r1], [r2]                | 2:1  | followed by EXPIRED
            .main m~MATH r1, "sqr", r1                   | 2:1  | no function 'sqr'
            .main m~MATH r1, "sqrt"                      | 2:1  | one or two values
            .main m~SAMPLE r1, "rand()"                  | 2:1  | at least one value
            .main m~FORMAT r1, "%d"                      | 2:1  | index of a byte
            .main m~DESTROY [r1]                         | 2:1  | type of the object
            .shared x i32~.main m~ALLOC r1, x, #4        | 3:11 | takes a pool
            .pool p i32~.main m~LOAD r1, p               | 3:10 | is a pool
            .pool p i32 = 1                              | 1:15 | expected 'unset'
            .shared x i32 = 1.5                          | 1:17 | does not fit in i32
            .constant s i8[1] = "ab"                     | 1:21 | too many values
            .thread A[3] priority 1, 2                   | 1:14 | one for each of the 3
            .thread A~ATOMIC~BLOCK~SELF r1~END           | 3:1  | must be the last thing
            .thread A~ATOMIC~a: BLOCK~JEQ r1, #0, a~END  | 3:4  | must be the last thing
            .thread A~ATOMIC~AWAIT r1~AWAIT r2~END       | 4:1  | must come first
            """)
    void pointsAtAMistake(String lines, String place, String message) {
        assertThatThrownBy(() -> assemble(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.asm:" + place + ": error: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesAShapeThatWouldExhaustTheStack() {
        assertThatThrownBy(() -> assemble(".shared x " + "{a ".repeat(50_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nested more than");
    }

    @Test
    void theManualListsEveryOpcodeAndItsExampleAssembles() throws IOException {
        String manual = Files.readString(Path.of("../docs/assembly.md"));
        int start = manual.indexOf("```asm\n") + "```asm\n".length();

        assertThat(Opcode.values()).allSatisfy(opcode -> assertThat(manual).containsPattern("`" + opcode + "[ `]"));
        assertThat(assemble(manual.substring(start, manual.indexOf("```", start)))
                        .threads())
                .hasSize(2);
    }

    private static Program assemble(String text) {
        return Assembler.assemble(new SourceFile("m.asm", text));
    }
}
