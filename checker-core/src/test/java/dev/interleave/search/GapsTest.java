package dev.interleave.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.MemoryModel;
import dev.interleave.Options;
import dev.interleave.analysis.Analyzed;
import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Family;
import dev.interleave.codegen.Increments;
import dev.interleave.machine.PlainState;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GapsTest {
    /** At the YIELD, 2 and 5 are on their way to x, r2 holds a value of another family, and r3 holds no counter. */
    @Test
    void aFamilyHasItsPendingStoresAndNobodyElsesRegisters() {
        Facts facts = Analyzed.facts("""
                .shared x i32; .shared y i32; .thread A
                MOV r3, #70; LOAD r2, y; ADD r2, #30
                LOAD r1, x; ADD r1, #2; STORE x, r1; ADD r1, #3; STORE x, r1
                YIELD; MUL r3, r3; ASSERT r3; STORE y, r2""", Options.defaults().withMemory(MemoryModel.TSO));
        Family ofX = facts.counters().families().stream()
                .filter(family -> family.cellSlots().contains(Analyzed.slotOf(facts, "x")))
                .findFirst()
                .orElseThrow();
        ReferenceStepper stepper = new ReferenceStepper(facts, Explored.EVERYTHING);
        PlainState state = stepper.initialState();
        while (facts.machine().buffers().size(state, 0) < 2) {
            stepper.step(state, 0, Increments.IGNORED);
        }
        Gaps gaps = new Gaps(facts, stepper, ofX);

        gaps.read(state);

        assertThat(facts.counters().families()).hasSize(2);
        assertThat(IntStream.range(0, gaps.count()).mapToLong(gaps::size)).containsExactly(2L, 3L);
    }
}
