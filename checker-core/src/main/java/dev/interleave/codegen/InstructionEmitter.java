package dev.interleave.codegen;

import static dev.interleave.codegen.Bytecode.HELPERS;
import static dev.interleave.codegen.Bytecode.STATE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;

import dev.interleave.analysis.Facts;
import dev.interleave.machine.Address;
import dev.interleave.machine.Arithmetic;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Pointer;
import dev.interleave.machine.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Bytecode for what one instruction does to registers and memory. Arithmetic and plain accesses to cells are inlined;
 * the rest calls {@link Machine#execute}.
 */
final class InstructionEmitter {
    private static final String ARITHMETIC = "(" + getDescriptor(Opcode.class) + getDescriptor(Type.class) + "JJ)";

    private final Bytecode code;
    private final Facts facts;
    private final StepGraph graph;
    private final Node node;
    private final Instruction instruction;
    private final OperandEmitter operands;
    private final int thread;

    InstructionEmitter(Bytecode code, Facts facts, StepGraph graph, Node node) {
        this.code = code;
        this.facts = facts;
        this.graph = graph;
        this.node = node;
        this.instruction = graph.instruction(node);
        this.operands = new OperandEmitter(code, facts, graph, node);
        this.thread = graph.thread().number();
    }

    void emit() {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.ASSERT) {
            operands.markSite();
            operands.push(instruction.operand(0));
            code.callStatic(HELPERS, "checkTrue", "(J)V");
        } else if (opcode.isPure()) {
            compute();
            operands.keepResult();
        } else if (opcode.group() == Opcode.Group.MEMORY) {
            if (!new AccessEmitter(code, facts.machine(), graph, node, operands).emit()) {
                callMachine();
            }
        } else if (instruction.result() != Instruction.NONE
                || opcode.group() == Opcode.Group.SYNCHRONIZATION
                || opcode == Opcode.UNDEFINED
                || opcode == Opcode.BEYOND
                || opcode == Opcode.UNSUPPORTED
                || (opcode == Opcode.PRINT && facts.machine().rules().keepsOutput())) {
            callMachine();
        }
    }

    /** Executes an instruction that waits or guards, and pushes what came of it as an {@code int}. */
    void pushOutcome() {
        if (instruction.opcode() == Opcode.AWAIT) {
            operands.push(instruction.operand(0));
            code.callStatic(HELPERS, "await", "(J)I");
        } else {
            pushMachineResult();
            code.op(Opcodes.L2I);
        }
    }

    /** Jumps if the comparison of a branch is true. */
    void jumpIf(Label taken) {
        if (code.isGeneral()) {
            operands.markSite();
            callArithmetic("test", "Z");
            code.method.visitJumpInsn(Opcodes.IFNE, taken);
            return;
        }
        operands.push(instruction.operand(0));
        operands.push(instruction.operand(1));
        if (instruction.type().comparesUnsigned()) {
            code.callStatic("java/lang/Long", "compareUnsigned", "(JJ)I");
        } else {
            code.op(LCMP);
        }
        int jump = switch (instruction.opcode()) {
            case JEQ, SEQ -> Opcodes.IFEQ;
            case JNE, SNE -> Opcodes.IFNE;
            case JLT, SLT -> Opcodes.IFLT;
            case JLE, SLE -> Opcodes.IFLE;
            case JGT, SGT -> Opcodes.IFGT;
            default -> Opcodes.IFGE;
        };
        code.method.visitJumpInsn(jump, taken);
    }

    private void compute() {
        Opcode opcode = instruction.opcode();
        Type type = instruction.type();
        if (Arithmetic.canFail(opcode, type)) {
            operands.markSite();
        }
        if (opcode == Opcode.MOV) {
            operands.push(instruction.operand(0));
        } else if (opcode.group() == Opcode.Group.COMPARISON && !code.isGeneral()) {
            Label isTrue = new Label();
            Label done = new Label();
            jumpIf(isTrue);
            code.pushLong(0);
            code.method.visitJumpInsn(Opcodes.GOTO, done);
            code.method.visitLabel(isTrue);
            code.pushLong(1);
            code.method.visitLabel(done);
        } else if (type == Type.I32 && !code.isGeneral() && (opcode == Opcode.ADD || opcode == Opcode.SUB)) {
            instruction.operands().forEach(operands::push);
            code.op(opcode == Opcode.ADD ? LADD : Opcodes.LSUB);
            code.callStatic(HELPERS, "checkInt", "(J)J");
        } else {
            callArithmetic("apply", "J");
        }
    }

    private void callArithmetic(String method, String result) {
        code.pushEnum(instruction.opcode());
        code.pushEnum(instruction.type());
        operands.push(instruction.operand(0));
        operands.push(instruction.operand(instruction.operands().size() - 1));
        code.callStatic(getInternalName(Arithmetic.class), method, ARITHMETIC + result);
    }

    private void callMachine() {
        pushMachineResult();
        if (instruction.result() == Instruction.NONE) {
            code.op(Opcodes.POP2);
        } else {
            operands.keepResult();
        }
    }

    private void pushMachineResult() {
        operands.markSite();
        int argument = 0;
        for (Address address : instruction.addresses()) {
            code.pushElement("arguments", argument++);
            pushPointer(address);
            code.op(LASTORE);
        }
        for (Operand operand : instruction.operands()) {
            code.pushElement("arguments", argument++);
            operands.push(operand);
            code.op(LASTORE);
        }
        code.local(ALOAD, STATE);
        code.pushInt(thread);
        code.pushInt(node.pc());
        code.callState("execute", "(II)J");
    }

    private void pushPointer(Address address) {
        if (address instanceof Address.Direct direct) {
            code.pushLong(Pointer.to(
                    facts.machine().slots().block(thread, direct.variable()).number(), 0));
            code.pushInt(direct.byteOffset());
            operands.addSubscripts(direct, true);
            code.op(Opcodes.I2L);
        } else if (address instanceof Address.Indirect indirect) {
            operands.push(indirect.pointer());
            code.pushLong(indirect.byteOffset());
        }
        code.op(LADD);
    }
}
