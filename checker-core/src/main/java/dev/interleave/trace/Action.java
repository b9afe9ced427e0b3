package dev.interleave.trace;

import dev.interleave.Step.Event;
import dev.interleave.Step.Read;
import dev.interleave.Step.Write;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.search.HeapGauge;
import dev.interleave.source.Position;
import java.util.List;
import java.util.Optional;

/**
 * One instruction as it was executed, or one move of the environment.
 *
 * @param instruction with its addresses resolved. For a flush it is the store; for a spurious wake-up or a crash, where
 *     the thread stands
 * @param continues whether it belongs to the same move as the action before
 */
record Action(
        Move.Kind kind,
        MachineThread thread,
        int pc,
        Instruction instruction,
        boolean continues,
        Effects effects,
        Optional<Failure> failure) {
    /** With its tidied copy, its {@code Step} and its JSON, about what an instruction of a trace comes to. */
    private static final long BYTES = 3_000;

    private static final int BETWEEN_LOOKS = 4_096;

    /** Adds to a trace unless it is outgrowing the heap, as one atomic block can make it do. */
    static void addIfRoom(List<Action> actions, Action action) {
        actions.add(action);
        if (actions.size() % BETWEEN_LOOKS == 0) {
            HeapGauge.require(BYTES * actions.size());
        }
    }

    /** Whether the thread executed the instruction. */
    boolean isStep() {
        return kind == Move.Kind.STEP;
    }

    boolean is(Opcode opcode) {
        return isStep() && instruction.opcode() == opcode;
    }

    boolean enters() {
        return isStep() && instruction.opcode().enters();
    }

    /** Whether it is a store that went into the thread's buffer. */
    boolean isBuffered() {
        return writes().stream().anyMatch(Write::buffered);
    }

    long argument(int index) {
        return effects.arguments().get(index);
    }

    /** The number that it left in its register. */
    long result() {
        return effects.result().orElseThrow().value().number();
    }

    /** Whether it was executed, and did not fail. */
    boolean did(Opcode opcode) {
        return is(opcode) && failure.isEmpty();
    }

    List<Read> reads() {
        return effects.reads();
    }

    List<Write> writes() {
        return effects.writes();
    }

    List<Deed> deeds() {
        return effects.deeds();
    }

    Optional<Deed> deed(Event.Kind wanted) {
        return deeds().stream().filter(deed -> deed.kind() == wanted).findFirst();
    }

    Position position() {
        return instruction.position();
    }

    /** The instruction as the routine has it, with the registers of its addresses. */
    Instruction code() {
        return thread.routine().at(pc);
    }

    boolean isBy(MachineThread other) {
        return thread.number() == other.number();
    }

    /** The same, at the instruction of another action. */
    Action at(Action other) {
        return new Action(kind, thread, other.pc, other.instruction, continues, effects, failure);
    }

    boolean touchesOnlyRegisters() {
        Opcode opcode = instruction.opcode();
        boolean computes = opcode.isPure()
                || opcode.group() == Opcode.Group.BRANCH
                || switch (opcode) {
                    case JMP, LEA, SELF, INDEX, CHOOSE -> true;
                    default -> false;
                };
        return isStep() && computes && failure.isEmpty();
    }
}
