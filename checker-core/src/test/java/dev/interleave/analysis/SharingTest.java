package dev.interleave.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.assembly.Assembler;
import dev.interleave.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharingTest {
    private static final String DATA = """
            .shared s {first i32, items i32[2], last i32, left ptr, right ptr}
            .shared pairs {key i32, value i32}[3]
            .shared x i32
            .shared y i32
            .pool block {a i32, next ptr}
            .main main
            """;

    @Test
    void aPointerToAFieldTouchesThatField() {
        assertThat(touchedLast("LEA r1, s; STORE [r1+12], #1")).containsExactly("s.last");
    }

    @Test
    void aWalkOverAnArrayKeepsToItsColumn() {
        assertThat(touchedLast("LEA r1, pairs[0].value; top: ADD.ptr r1, #8; JNE.ptr r1, #0, top; STORE [r1], #1"))
                .containsExactly("pairs[0].value", "pairs[1].value", "pairs[2].value");
    }

    @Test
    void anIndexMayLeaveItsField() {
        assertThat(touchedLast("LEA r1, s.items; CHOOSE r2, #0, #2; MUL.i64 r2, #4; ADD.ptr r1, r2; STORE [r1], #1"))
                .containsExactly("s.items[0]", "s.items[1]", "s.last");
    }

    @Test
    void aWideAccessTouchesEveryCellUnderIt() {
        assertThat(touchedLast("LEA r1, s; LOAD.i64 r2, [r1+2]"))
                .containsExactly("s.first", "s.items[0]", "s.items[1]");
    }

    @Test
    void eachFieldHasItsOwnContents() {
        assertThat(touchedLast(
                        "LEA r1, x; STORE s.left, r1; LEA r1, y; STORE s.right, r1; LOAD r1, s.left; STORE [r1], #1"))
                .containsExactly("x");
    }

    @Test
    void aPointerSurvivesACopyByBytes() {
        assertThat(touchedLast("LEA r1, y; STORE s.left, r1; LEA r1, s.left; LOAD.u8 r2, [r1+4]; STORE.u8 [r1+12], r2;"
                        + " LOAD r1, s.right; STORE [r1], #1"))
                .contains("y");
    }

    @Test
    void changingAByteOfAPointerMovesIt() {
        assertThat(
                        touchedLast(
                                "LEA r1, pairs; STORE s.left, r1; LEA r1, s.left; STORE.u8 [r1], #20; LOAD r1, s.left; STORE [r1], #1"))
                .contains("pairs[2].value");
    }

    @Test
    void freeingTouchesTheWholeBlock() {
        assertThat(touchedLast("ALLOC r1, block, #16; FREE [r1]")).containsExactly("block#1.a", "block#1.next");
    }

    @Test
    void anArgumentReachesOnlyTheRoutineThatIsStartedWithIt() {
        Program program = assemble("""
                LEA r1, x; SPAWN r2, r1, "a"; LEA r1, y; SPAWN r2, r1, "b"
                .spawned a; ARG r1; STORE [r1], #1
                .spawned b; ARG r1; STORE [r1], #1""");
        assertThat(touchedLast(
                        program.with(
                                program.room().withThreads(program.routines().get(1), 1)),
                        1))
                .containsExactly("x");
    }

    @Test
    void aSubscriptThatIsOneOfTwoConstantsIsNeither() {
        assertThat(touchedLast(
                        "CHOOSE r2, #0, #1; MOV r1, #0; JEQ r2, #0, on; MOV r1, #1; on: STORE pairs[r1].key, #1"))
                .containsExactly("pairs[0].key", "pairs[1].key");
    }

    @Test
    void aPointerSurvivesInALaterElementOfABlock() {
        assertThat(touchedLast(
                        "ALLOC r1, block, #32; LEA r2, x; STORE.ptr [r1+24], r2; LOAD.ptr r1, [r1+24]; STORE [r1], #1"))
                .containsExactly("x");
    }

    @Test
    void aLocalIsSharedOnceAGlobalLeadsToItInAnyNumberOfSteps() {
        Facts facts = new Facts(new Machine(assemble("""
                .local far i32; .local near ptr; .local own i32
                STORE far, #1; STORE own, #1; LEA r1, far; STORE near, r1; LEA r1, near; STORE s.left, r1""")));
        Routine main = facts.program().routines().get(0);

        assertThat(facts.sharing().touchesShared(main, 0)).isTrue();
        assertThat(facts.sharing().touchesShared(main, 1)).isFalse();
    }

    @Test
    void eachThreadTouchesItsOwnElementAndItsOwnLocals() {
        Facts facts = Analyzed.facts("""
                .shared flag i32[2]; .thread P[2]; .local own i32[2]
                INDEX r1; ADD r1, r0; STORE flag[r1], #1; CHOOSE r2, #0, #1; LEA r3, own[r2]; STORE [r3], #1""");
        MachineThread second = facts.program().thread(1);

        assertThat(facts.sharing().cells(second, 2).stream()).containsExactly(Analyzed.slotOf(facts, "flag[1]"));
        assertThat(facts.sharing().cells(second, 5).cardinality()).isEqualTo(2);
    }

    @Test
    void joiningAQueueIsAnAct() {
        Facts facts = Analyzed.facts(".shared s fifo semaphore; .thread A; P s");
        Slots slots = facts.machine().slots();

        assertThat(facts.sharing().isSharedState(slots.of(Slots.Role.STATUS, 0)))
                .isTrue();
        assertThat(facts.sharing().isSharedState(slots.pc(0))).isFalse();
    }

    @Test
    void theAddressOfTheFirstGlobalMayBeAConstant() {
        assertThat(touchedLast("MOV.ptr r1, #%d; STORE s.left, r1; LOAD r2, s.left; STORE [r2], #1"
                        .formatted(Pointer.to(0, 0))))
                .containsExactly("s.first");
    }

    private static Program assemble(String code) {
        return Assembler.assemble(new SourceFile("test.asm", DATA + code.replace(';', '\n')));
    }

    private static List<String> touchedLast(String code) {
        return touchedLast(assemble(code), 0);
    }

    /** By the instruction before the one that finishes a thread. */
    private static List<String> touchedLast(Program program, int number) {
        Machine machine = new Machine(program);
        MachineThread thread = program.thread(number);
        return new Facts(machine)
                .sharing().cells(thread, thread.routine().finished() - 2).stream()
                        .mapToObj(machine.slots()::cellName)
                        .toList();
    }
}
