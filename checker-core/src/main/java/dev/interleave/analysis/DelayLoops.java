package dev.interleave.analysis;

import dev.interleave.machine.Arithmetic;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Type;
import java.util.BitSet;
import java.util.List;

/**
 * Loops that count up or down to a bound and do nothing else, such as {@code for (i = 0; i < 1000000; i++);}. They end,
 * cannot fail once their test has been made, and leave nothing behind, so no thread can tell if they are cut short.
 */
final class DelayLoops {
    private final List<Instruction> code;
    private final Routine routine;
    private final Registers registers;
    private final BitSet backEdges = new BitSet();
    /** The increments and tests of the loops found so far that cannot fail, and so may be inside another. */
    private final BitSet harmless = new BitSet();

    private DelayLoops(List<Instruction> code, Routine routine, Registers registers) {
        this.code = code;
        this.routine = routine;
        this.registers = registers;
    }

    /** The branches that need never be taken in sliced code, given the routine that it was cut from and its registers. */
    static BitSet backEdges(List<Instruction> code, Routine routine, Registers registers) {
        DelayLoops loops = new DelayLoops(code, routine, registers);
        for (int pc = 0; pc < code.size(); pc++) {
            Instruction test = code.get(pc);
            if (test.opcode().group() == Opcode.Group.BRANCH
                    && test.target() < pc
                    && test.operand(0) instanceof Operand.Register counter) {
                loops.examine(pc, counter);
            }
        }
        return loops.backEdges;
    }

    private void examine(int end, Operand.Register counter) {
        Instruction test = code.get(end);
        int increment = end - 1;
        if (!approaches(code.get(increment), test, counter)) {
            return;
        }
        for (int pc = test.target(); pc <= increment; pc++) {
            int result = code.get(pc).result();
            boolean disturbs = result == counter.number() || test.operand(1).equals(new Operand.Register(result));
            if (registers.isLive(end + 1, result) || (pc < increment && (disturbs || !isIdle(pc, increment)))) {
                return;
            }
        }
        if (test.operand(1).equals(counter)) {
            return;
        }
        backEdges.set(end);
        if (test.operand(1) instanceof Operand.Constant && startsAtConstant(test, counter)) {
            harmless.set(increment, end + 1);
        }
    }

    /** Whether the increment takes the counter one nearer to the bound, and cannot overflow when the test has passed. */
    private static boolean approaches(Instruction increment, Instruction test, Operand.Register counter) {
        Type type = test.type();
        if ((increment.opcode() != Opcode.ADD && increment.opcode() != Opcode.SUB)
                || increment.type() != type
                || type.isFloating()
                || increment.result() != counter.number()
                || !increment.operand(0).equals(counter)
                || !(increment.operand(1) instanceof Operand.Constant amount)) {
            return false;
        }
        long step = increment.opcode() == Opcode.ADD ? amount.value() : -amount.value();
        boolean roomBeyond = test.operand(1) instanceof Operand.Constant bound
                && Range.between(bound.value() - 1, bound.value())
                        .isWithin(type.isSigned() ? -1 : 0, Integer.MAX_VALUE - 1)
                && type.bytes() >= Integer.BYTES;
        return switch (test.opcode()) {
            case JLT -> step == 1;
            case JGT -> step == -1;
            case JLE -> step == 1 && roomBeyond;
            case JGE -> step == -1 && roomBeyond;
            default -> false;
        };
    }

    private boolean isIdle(int pc, int increment) {
        Instruction instruction = code.get(pc);
        Opcode opcode = instruction.opcode();
        return harmless.get(pc)
                || (opcode == Opcode.JMP && instruction.target() > pc && instruction.target() <= increment)
                || (opcode.isPure() && !Arithmetic.canFail(opcode, instruction.type()));
    }

    /** Whether the loop is entered with a counter that was just set, and so is not uninitialised. */
    private boolean startsAtConstant(Instruction test, Operand.Register counter) {
        int entry = test.target() - 1;
        if (entry < 1 || code.get(entry).opcode() != Opcode.JMP) {
            return false;
        }
        Instruction first = code.get(entry - 1);
        return first.opcode() == Opcode.MOV
                && first.result() == counter.number()
                && first.operand(0) instanceof Operand.Constant start
                && Math.abs(start.value()) < Integer.MAX_VALUE
                && !test.operand(1).equals(new Operand.Constant(Type.UNSET))
                && !routine.isJumpTarget(entry);
    }
}
