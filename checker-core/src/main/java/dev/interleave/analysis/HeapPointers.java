package dev.interleave.analysis;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Variable;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where pointers to blocks can be kept, and the pools in which it matters which block is which. */
public final class HeapPointers {
    private static final Set<Opcode> KEEP_BLOCK =
            EnumSet.of(Opcode.MOV, Opcode.CONV, Opcode.ADD, Opcode.SEQ, Opcode.SNE, Opcode.JEQ, Opcode.JNE);

    private final Machine machine;
    private final PointsTo pointsTo;
    private final Set<Variable> pinned = new HashSet<>();

    HeapPointers(Machine machine, PointsTo pointsTo) {
        this.machine = machine;
        this.pointsTo = pointsTo;
        Program program = machine.program();
        // Pending stores and links name cells by their slots.
        boolean slotsMatter = machine.rules().buffersStores() || machine.slots().hasLinks();
        program.pools().stream()
                .filter(pool -> slotsMatter || program.room().pool(pool).pinned())
                .forEach(pinned::add);
        for (Routine routine : program.routines()) {
            for (int pc = 0; pc < routine.finished(); pc++) {
                if (routine.isReachable(pc) && revealsAddress(routine.at(pc))) {
                    pin(routine, pc);
                }
            }
        }
    }

    private boolean revealsAddress(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.FORMAT
                || (opcode == Opcode.PRINT && machine.rules().keepsOutput())) {
            return true;
        }
        return (opcode.isPure() || opcode.group() == Opcode.Group.BRANCH)
                && !KEEP_BLOCK.contains(opcode)
                && instruction.type().bytes() == Long.BYTES;
    }

    /** A comparison or a difference tells where a block lies only if both sides may point into the heap. */
    private void pin(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        List<List<Variable>> sides = instruction.operands().stream()
                .map(operand -> pointsTo.of(routine, pc, operand).targets().keySet().stream()
                        .filter(Variable::isPool)
                        .toList())
                .toList();
        boolean relative = instruction.opcode() == Opcode.SUB
                || (instruction.opcode().group() != Opcode.Group.ARITHMETIC
                        && instruction.opcode().group() != Opcode.Group.OTHER);
        if (!relative || sides.stream().noneMatch(List::isEmpty)) {
            sides.forEach(pinned::addAll);
        }
    }

    /** Whether the blocks of a pool must stay where they are, and are never taken back. */
    public boolean isPinned(Variable pool) {
        return pinned.contains(pool);
    }

    public boolean mayBeIn(int cellSlot) {
        Column column = Column.at(machine.slots(), cellSlot);
        return column.first().type().bytes() == Long.BYTES && mayBeIn(pointsTo.contents(column));
    }

    public boolean mayBeIn(Routine routine, int web) {
        return mayBeIn(pointsTo.ofWeb(routine, web));
    }

    private static boolean mayBeIn(Values values) {
        return values.targets().keySet().stream().anyMatch(Variable::isPool);
    }
}
