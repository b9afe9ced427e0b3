package dev.interleave.compiler;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import dev.interleave.syntax.Definition;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Makes the routine of an {@code invariant} or a {@code finally}. */
final class Observers {
    private Observers() {}

    /** Empty once the file has an error. */
    static Optional<Routine> routine(FileContext file, Definition.Claim claim) {
        Lowering lowering = Lowering.observer(file);
        String name = claim.atEnd() ? "finally" : "invariant";
        lowering.inFrame(
                Frame.ofThread(),
                () -> CheckBuiltins.emitAssert(lowering, claim.condition(), claim.text(), claim.position()));
        if (!file.errors.isEmpty()) {
            return Optional.empty();
        }
        List<Instruction> code = lowering.finish(claim.position());
        code.forEach(instruction -> requireOnlyReads(instruction, name));
        Routine.Kind kind = claim.atEnd() ? Routine.Kind.FINALLY : Routine.Kind.INVARIANT;
        return Optional.of(new Routine(name, kind, Routine.SINGLE, lowering.locals.variables(), code));
    }

    private static void requireOnlyReads(Instruction instruction, String claim) {
        Opcode opcode = instruction.opcode();
        boolean allowed = switch (opcode.group()) {
            case MEMORY ->
                opcode == Opcode.LOAD
                        || (instruction.address() instanceof Address.Direct direct
                                && direct.variable().isLocal());
            case OTHER ->
                EnumSet.of(Opcode.LEA, Opcode.JMP, Opcode.ASSERT, Opcode.ATOMIC, Opcode.END, Opcode.HALT)
                        .contains(opcode);
            case SYNCHRONIZATION -> opcode == Opcode.EMPTY;
            default -> true;
        };
        if (!allowed) {
            String problem = opcode.group() == Opcode.Group.MEMORY
                    ? "changes one."
                    : opcode.waits() ? "can block." : "needs a thread to run it.";
            String advice = opcode == Opcode.LOCK ? " It needs no lock, and reads a monitor's variable as 'M.x'." : "";
            throw instruction
                    .position()
                    .error("'" + claim + "' may only read shared variables, but this " + problem + advice);
        }
    }
}
