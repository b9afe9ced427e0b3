package dev.interleave.codegen;

import static dev.interleave.codegen.Bytecode.FLAGS;
import static dev.interleave.codegen.Bytecode.INSTRUCTIONS;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The {@link Effects} of a straight run of nodes that have not yet been added to the generated method's variables. */
record Tally(int flags, int instructions) {
    static final Tally NOTHING = new Tally(0, 0);

    /** With one more instruction, which raises some flags. */
    Tally after(int raised) {
        return new Tally(flags | raised, instructions + 1);
    }

    /** Adds it to the variables, as must be done before two ways meet. */
    void settle(Bytecode code) {
        combine(code, FLAGS, Opcodes.IOR, flags);
        combine(code, INSTRUCTIONS, Opcodes.IADD, instructions);
    }

    private static void combine(Bytecode code, int variable, int operation, int value) {
        if (value != 0) {
            code.local(ILOAD, variable);
            code.pushInt(value);
            code.op(operation);
            code.local(ISTORE, variable);
        }
    }

    /** Ends the method. The step goes on at an entry, unless that is 0. */
    void returnEffects(Bytecode code, int entry) {
        code.local(ILOAD, FLAGS);
        code.local(ILOAD, INSTRUCTIONS);
        code.pushInt(instructions);
        code.op(Opcodes.IADD);
        code.callStatic(Type.getInternalName(Effects.class), "pack", "(II)J");
        code.pushLong(flags | (entry << ThreadCode.CONTINUATION_SHIFT));
        code.op(Opcodes.LOR);
        code.op(Opcodes.LRETURN);
    }
}
