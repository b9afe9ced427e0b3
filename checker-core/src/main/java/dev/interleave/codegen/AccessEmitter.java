package dev.interleave.codegen;

import static dev.interleave.codegen.Bytecode.NEW_VALUE;
import static dev.interleave.codegen.Bytecode.OLD_VALUE;
import static dev.interleave.codegen.Bytecode.SLOT;
import static dev.interleave.codegen.Bytecode.STATE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Type.getInternalName;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Shape;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Type;
import java.util.OptionalLong;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Bytecode for a plain access to a whole cell, which needs no call of the machine. */
final class AccessEmitter {
    private final Bytecode code;
    private final Machine machine;
    private final StepGraph graph;
    private final Node node;
    private final Instruction instruction;
    private final OperandEmitter operands;

    AccessEmitter(Bytecode code, Machine machine, StepGraph graph, Node node, OperandEmitter operands) {
        this.code = code;
        this.machine = machine;
        this.graph = graph;
        this.node = node;
        this.instruction = graph.instruction(node);
        this.operands = operands;
    }

    /** Gives false, and emits nothing, if the access has to be left to the machine. */
    boolean emit() {
        if (!isPlain(instruction.opcode())) {
            return false;
        }
        FixedCells cells = new FixedCells(machine, graph);
        int slot = cells.slot(node);
        if (slot != Slots.NONE) {
            accessCell(slot, cells.valueWritten(node));
            return true;
        } else if (instruction.address() instanceof Address.Direct direct
                && direct.shape() instanceof Shape.Scalar scalar
                && scalar.type() == instruction.type()) {
            operands.markSite();
            Slots.Block block = machine.slots().block(graph.thread().number(), direct.variable());
            code.pushInt(block.firstSlot() + direct.column());
            operands.addSubscripts(direct, false);
            code.local(ISTORE, SLOT);
            accessCell(Slots.NONE, OptionalLong.empty());
            return true;
        }
        return false;
    }

    private boolean isPlain(Opcode opcode) {
        return opcode != Opcode.LL
                && opcode != Opcode.SC
                && !opcode.managesMemory()
                && !opcode.measuresMemory()
                && !code.isGeneral()
                && !machine.rules().buffersStores()
                && !(opcode.writesMemory() && machine.slots().hasLinks());
    }

    /** Accesses a fixed slot, or else the one in the local variable {@code SLOT}. */
    private void accessCell(int slot, OptionalLong written) {
        Opcode opcode = instruction.opcode();
        if (opcode.readsMemory()) {
            if (slot == Slots.NONE) {
                code.local(ALOAD, STATE);
                code.local(ILOAD, SLOT);
                code.callState("get", "(I)J");
            } else {
                code.pushSlot(slot);
            }
            code.local(LSTORE, OLD_VALUE);
        }
        Label done = new Label();
        if (opcode == Opcode.CAS) {
            code.local(LLOAD, OLD_VALUE);
            pushConverted(() -> operands.push(instruction.operand(0)));
            code.op(LCMP);
            code.method.visitJumpInsn(Opcodes.IFNE, done);
        }
        if (written.isPresent()) {
            code.setSlot(slot, written.getAsLong());
        } else if (opcode.writesMemory()) {
            pushConverted(this::pushNewValue);
            popCell(slot);
        }
        code.method.visitLabel(done);
        if (opcode.readsMemory()) {
            code.local(LLOAD, OLD_VALUE);
            operands.keepResult();
        }
    }

    private void pushNewValue() {
        if (instruction.opcode() == Opcode.TAS) {
            code.pushLong(1);
            return;
        }
        operands.push(instruction.operand(instruction.operands().size() - 1));
        if (instruction.opcode() == Opcode.FAA) {
            code.local(LLOAD, OLD_VALUE);
            code.op(LADD);
        }
    }

    private void pushConverted(Runnable value) {
        if (instruction.type() == Type.I32) {
            value.run();
            code.op(Opcodes.L2I);
            code.op(Opcodes.I2L);
        } else {
            code.pushEnum(instruction.type());
            value.run();
            code.method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, getInternalName(Type.class), "convert", "(J)J", false);
        }
    }

    private void popCell(int slot) {
        if (slot != Slots.NONE) {
            code.popSlot(slot);
            return;
        }
        code.local(LSTORE, NEW_VALUE);
        code.local(ALOAD, STATE);
        code.local(ILOAD, SLOT);
        code.local(LLOAD, NEW_VALUE);
        code.callState("set", "(IJ)V");
    }
}
