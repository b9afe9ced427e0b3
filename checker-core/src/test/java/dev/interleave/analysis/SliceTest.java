package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.Options;
import dev.interleave.analysis.Slice.Keeping;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Rules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row gives some code, and the opcodes of the instructions that may be cut from it. */
class SliceTest {
    private static final String DATA = """
            .shared x i32; .shared most i32 = 2147483647; .shared least i32 = -2147483648
            .shared both i32[2] = {0, 2147483647}; .shared p {a i32, b i32}; .shared s semaphore = 1
            .main main; .local own i32;""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STORE x, #1                                                          | STORE
            STORE x, #1; LOAD r1, x; ASSERT r1                                   | ''
            STORE x, #1; FAA r1, x, #1; ASSERT r1                                | ''
            STORE x, #1; CAS r1, x, #1, #2; ASSERT r1                            | ''
            MOV r1, #1; SPAWN r2, r1, "w"; .spawned w; ARG r1                    | MOV SPAWN
            MOV r1, #1; SPAWN r2, r1, "w"; .spawned w; ARG r1; ASSERT r1         | ''
            MOV r1, #1; PRINT "%d", r1                                           | MOV PRINT
            CHOOSE r1, #0, #1                                                    | CHOOSE
            CHOOSE r1, #1, #0                                                    | ''
            LOAD r2, x; AND r2, #0; CHOOSE r1, #0, r2                            | AND CHOOSE
            LOAD r2, x; AND r2, #127; CHOOSE r1, #0, r2                          | AND CHOOSE
            LOAD r2, x; AND r2, #127; CHOOSE r1, #1, r2                          | ''
            LOAD r2, x; AND r2, #-1; CHOOSE r1, #0, r2                           | ''
            """)
    void whatSteersARunStays(String code, String cut) {
        assertThat(cut(code, Keeping.STEERING)).isEqualTo(cut);
    }

    /** Without the first store, the wide one would seem to change p.b. Only another thread could care. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"YIELD | STORE", "SPAWN r3, #0, \"w\" | ''"})
    void amongThreadsAStoreThatStaysKeepsAllThatItCovers(String first, String cut) {
        String code = first + """
                ; STORE p.b, #1; LEA r1, p; STORE.i64 [r1], #4294967296; LOAD r2, p.a; ASSERT r2
                .spawned w; ARG r1""";

        assertThat(cut(code, Keeping.STEERING)).isEqualTo(cut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOAD r1, x; ADD r1, #1                                               | ADD
            LOAD r1, most; ADD r1, #1                                            | ''
            LOAD r1, both[1]; ADD r1, #1                                         | ''
            LOAD r1, x; DIV r1, #-1                                              | DIV
            LOAD r1, least; DIV r1, #2                                           | DIV
            LOAD r1, least; DIV r1, #-1                                          | ''
            LEA r1, x; STORE.u8 [r1+3], #127; LOAD r2, x; MUL r2, #2             | ''
            STORE x, #127; LOAD r2, x; MUL r2, #2                                | STORE MUL
            V s; LEA r1, s; LOAD.i32 r2, [r1]; SUB r2, #2; DIV r3, #1, r2        | ''
            V s; LEA r1, s; LOAD.i64 r2, [r1]; SUB.i64 r2, #2; DIV.i64 r3, #1, r2 | ''
            """)
    void soDoesWhatMayFail(String code, String cut) {
        assertThat(cut(code, Keeping.FAILURES)).isEqualTo(cut);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOAD r1, most; ADD r1, #1; STORE x, r1                               | ADD STORE
            LOAD r1, most; MOV r2, r1; ADD r2, #1                                | MOV ADD
            LOAD r1, most; ASSERT r1; ADD r2, r1, #1                             | ''
            LOAD r1, most; ASSERT r1; LOAD r2, most; MOV r3, r2; ADD r3, #1      | ''
            LOAD r1, x; ASSERT r1; ADD r2, r1, #1                                | ADD
            """)
    void anOverflowOfValuesThatStayAnywayIsStillChecked(String code, String cut) {
        assertThat(cut(code, Keeping.STEERING)).isEqualTo(cut);
        assertThat(Slice.of(machine(code, false), Keeping.STEERING, List.of()).overflows())
                .hasSize(code.contains("ASSERT") ? 0 : 1);
    }

    @Test
    void anOverflowThatIsCutIsNamedAfterTheVariableThatItsLineAssigns() {
        Program program = Analyzed.program("int n = 2147483647, sum; thread A { sum = n + 1; }");

        assertThat(Slice.of(new Machine(program), Keeping.STEERING, List.of()).overflows())
                .extracting(Slice.Overflow::variables)
                .containsExactly(List.of("sum"));
    }

    @ParameterizedTest
    @CsvSource({"x, true", "own, false"})
    void onlyAStoreToSharedMemoryIsAnAct(String cell, boolean acts) {
        String code = "STORE " + cell + ", #1";

        assertThat(Slice.of(machine(code, false), Keeping.STEERING, List.of()).hidesActs())
                .isEqualTo(acts);
        assertThat(cut(code, Keeping.ACTS)).isEqualTo(acts ? "" : "STORE");
    }

    @Test
    void whatIsShownOrPrintedStays() {
        Machine machine = machine("STORE x, #1; MOV r1, #1; PRINT \"%d\", r1", true);

        assertThat(cut(machine, Keeping.STEERING, List.of(Analyzed.slotOf(new Facts(machine), "x"))))
                .isEmpty();
    }

    @Test
    void aDelayLoopRunsOnce() {
        assertThat(cut("top: ADD r1, #1; JLT r1, #1000, top", Keeping.STEERING)).contains("JLT");
    }

    private static Machine machine(String code, boolean keepsOutput) {
        return new Machine(Analyzed.program(DATA + code), Rules.of(Options.defaults(), keepsOutput));
    }

    private static String cut(String code, Keeping keeping) {
        return cut(machine(code, false), keeping, List.of());
    }

    private static String cut(Machine machine, Keeping keeping, List<Integer> shown) {
        List<Instruction> before = code(machine.program());
        List<Instruction> after = code(Slice.of(machine, keeping, shown).searched());
        List<String> changed = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).equals(after.get(i))) {
                changed.add(before.get(i).opcode().name());
            }
        }
        return String.join(" ", changed);
    }

    private static List<Instruction> code(Program program) {
        return program.routines().stream()
                .map(Routine::code)
                .flatMap(List::stream)
                .toList();
    }
}
