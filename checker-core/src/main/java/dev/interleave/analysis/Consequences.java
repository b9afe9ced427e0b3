package dev.interleave.analysis;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.List;
import java.util.Set;

/** What an instruction may do beside giving a result: fail, touch memory, or share something. */
final class Consequences {
    private final PointsTo pointsTo;
    private final Set<Variable> shared;

    Consequences(PointsTo pointsTo) {
        this.pointsTo = pointsTo;
        this.shared = pointsTo.shared();
    }

    /** Whether all that an instruction does is to give a result, or else to fail in a way that {@link #mayFail} knows. */
    boolean computes(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return switch (instruction.opcode()) {
            case SAMPLE, FORMAT, MATH, SELF, INDEX -> true;
            // Naming a variable checks its subscripts, and tells that its address is taken.
            case LEA -> instruction.address() instanceof Address.Indirect;
            case CHOOSE -> alwaysHasChoice(routine, pc);
            default -> instruction.opcode().isPure();
        };
    }

    private boolean alwaysHasChoice(Routine routine, int pc) {
        if (!(routine.at(pc).operand(0) instanceof Operand.Constant low) || low.value() == Type.UNSET) {
            return false;
        } else if (routine.at(pc).operand(1) instanceof Operand.Constant high) {
            return high.value() != Type.UNSET && low.value() <= high.value();
        }
        // A bound that the instruction before has just masked is neither unset nor out of range.
        Instruction mask = routine.at(Math.max(pc - 1, 0));
        return low.value() == 0
                && mask.opcode() == Opcode.AND
                && routine.at(pc).operand(1).equals(new Operand.Register(mask.result()))
                && mask.operand(1) instanceof Operand.Constant bits
                && bits.value() >= 0
                && bits.value() <= Byte.MAX_VALUE
                && !routine.isJumpTarget(pc);
    }

    boolean mayFail(Routine routine, int pc) {
        return mayOverflow(routine, pc) || mayRefuseOperand(routine, pc);
    }

    boolean mayOverflow(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return instruction.opcode().isPure()
                && Values.mayOverflow(
                        instruction.opcode(),
                        instruction.type(),
                        integers(routine, pc, 0),
                        integers(routine, pc, instruction.operands().size() - 1));
    }

    /** Whether it may divide by zero, or shift too far. */
    boolean mayRefuseOperand(Routine routine, int pc) {
        Type type = routine.at(pc).type();
        return switch (routine.at(pc).opcode()) {
            case DIV -> type != Type.F64 && integers(routine, pc, 1).contains(0);
            case MOD -> integers(routine, pc, 1).contains(0);
            case SHL, SHR -> !integers(routine, pc, 1).isWithin(0, (long) Byte.SIZE * type.bytes() - 1);
            default -> false;
        };
    }

    /** Whether an instruction may write shared state, or pass a pointer to another thread and so make something shared. */
    boolean shares(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return switch (instruction.opcode()) {
            case SPAWN, FINISH ->
                !pointsTo.of(routine, pc, instruction.operand(0)).targets().isEmpty();
            default ->
                instruction.opcode().writesMemory()
                        && columns(routine, pc).stream().anyMatch(this::isShared);
        };
    }

    List<Column> columns(Routine routine, int pc) {
        return pointsTo.overlaps(routine, pc).stream().map(Overlap::column).toList();
    }

    private Range integers(Routine routine, int pc, int operand) {
        return pointsTo.of(routine, pc, routine.at(pc).operand(operand)).integers();
    }

    boolean isShared(Column column) {
        return shared.contains(column.variable());
    }
}
