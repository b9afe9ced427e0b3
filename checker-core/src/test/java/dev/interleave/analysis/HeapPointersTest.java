package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Program;
import dev.interleave.machine.Rules;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks may be moved only while nothing can tell where they lie. */
class HeapPointersTest {
    private static final String MODEL = """
            .shared p ptr; .shared q ptr; .shared x i64; .pool block i64
            .main main; ALLOC r1, block, #8; ALLOC r2, block, #8; LEA r3, x; STORE p, r1; STORE q, r3; %s""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | SEQ.ptr r4, r1, r2; ADD.ptr r4, r1, #8; CONV.u64 r4, r1
            false | SLT.ptr r4, r1, #4096
            false | SUB.ptr r4, r1, #8
            false | JLT.ptr r1, r3, on; on: YIELD
            false | PRINT "%p", r1
            true  | SLT.ptr r4, r1, r2
            true  | JLT.ptr r1, r2, on; on: YIELD
            true  | SUB.i64 r4, r1, r2
            true  | MOD.u64 r4, r1, #7
            true  | FORMAT r4, "%p", #0, r1
            """)
    void anInstructionThatRevealsAnAddressPinsItsPool(boolean pinned, String code) {
        assertThat(isPinned(code, Rules.DEFAULT)).isEqualTo(pinned);
    }

    @Test
    void soDoKeptOutputPendingStoresAndLinks() {
        assertThat(isPinned("PRINT \"%p\", r1", Rules.of(Options.defaults(), true)))
                .isTrue();
        assertThat(isPinned("", Rules.of(Options.defaults().withMemory(MemoryModel.TSO), false)))
                .isTrue();
        assertThat(isPinned("LL r4, x; SC r4, x, #1", Rules.DEFAULT)).isTrue();
    }

    @Test
    void onlyACellThatIsGivenAPointerToABlockMayHoldOne() {
        Facts facts = Analyzed.facts(MODEL.formatted(""));
        assertThat(Stream.of("p", "q", "x").filter(cell -> facts.heapPointers().mayBeIn(Analyzed.slotOf(facts, cell))))
                .containsExactly("p");
    }

    private static boolean isPinned(String code, Rules rules) {
        Program program = Analyzed.program(MODEL.formatted(code));
        return new Facts(new Machine(program, rules))
                .heapPointers()
                .isPinned(program.pools().get(0));
    }
}
