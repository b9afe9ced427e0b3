package dev.interleave.codegen;

import static dev.interleave.codegen.Bytecode.HELPERS;
import static dev.interleave.codegen.Bytecode.STATE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IMUL;

import dev.interleave.analysis.Facts;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import java.util.OptionalLong;
import org.objectweb.asm.Opcodes;

/** Bytecode that fetches the operands of one node's instruction, and keeps its result. */
final class OperandEmitter {
    private final Bytecode code;
    private final Facts facts;
    private final StepGraph graph;
    private final Node node;
    private final Instruction instruction;

    OperandEmitter(Bytecode code, Facts facts, StepGraph graph, Node node) {
        this.code = code;
        this.facts = facts;
        this.graph = graph;
        this.node = node;
        this.instruction = graph.instruction(node);
    }

    void push(Operand operand) {
        OptionalLong known = graph.known(node, operand);
        if (known.isPresent()) {
            code.pushLong(known.getAsLong());
        } else {
            code.pushRegister(((Operand.Register) operand).number());
        }
    }

    /** Notes an instruction that can fail although the step has already done something visible. */
    void markSite() {
        if (node.key.spent() && !graph.thread().routine().isInsideAtomic(node.pc())) {
            code.local(ALOAD, STATE);
            code.pushInt(node.pc());
            code.method.visitFieldInsn(Opcodes.PUTFIELD, Bytecode.STATE_CLASS, "site", "I");
        }
    }

    void keepResult() {
        code.popRegister(instruction.result());
        facts.counters().incrementAt(graph.thread().routine(), node.pc()).ifPresent(increment -> {
            code.local(ALOAD, STATE);
            code.pushInt(increment.family().number());
            code.pushRegister(instruction.result());
            // An ADD gives the new value, a fetch-and-add the old one.
            code.pushLong(instruction.opcode() == Opcode.ADD ? increment.amount() : 0);
            code.op(Opcodes.LSUB);
            code.pushLong(increment.amount());
            code.callState("added", "(IJJ)V");
        });
    }

    /** Adds each checked index, times its stride, to the {@code int} on the stack. */
    void addSubscripts(Address.Direct direct, boolean inBytes) {
        for (int i = 0; i < direct.subscripts().size(); i++) {
            Address.Subscript subscript = direct.subscripts().get(i);
            push(subscript.index());
            code.pushInt(Machine.indexLimit(instruction, direct, i));
            code.callStatic(HELPERS, "checkIndex", "(JI)I");
            code.pushInt(inBytes ? subscript.byteStride() : subscript.cellStride());
            code.op(IMUL);
            code.op(IADD);
        }
    }
}
