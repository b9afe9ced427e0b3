package dev.interleave.replay;

import dev.interleave.analysis.Facts;
import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Variable;
import dev.interleave.property.Replay;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Moves a thread by what a reader would call one step: one operation that matters to the other threads, with the
 * private computing before and after it. So {@code count++} is two steps, and a thread needs none to finish.
 */
record Stepping(Facts facts, Replay replay) {
    /** A thread may compute for ever. */
    private static final int MOST_PRIVATE_INSTRUCTIONS = 10_000;

    /** Takes the private instructions that a thread stands before, and says whether there were any. */
    boolean compute(MachineThread thread) {
        Move move = new Move(thread.number(), List.of());
        int count = 0;
        while (count < MOST_PRIVATE_INSTRUCTIONS && isBeforePrivate(thread) && replay.take(move) > 0) {
            count++;
        }
        return count > 0;
    }

    /** Whether, having computed, a thread has no operation to go on to. */
    boolean isSpent(MachineThread thread) {
        return replay.hasFailed()
                || replay.pc(thread.number()) == thread.routine().finished()
                || isBeforePrivate(thread);
    }

    /** Whether a thread could take a step now, by some choice. Nothing is changed. */
    boolean canMove(MachineThread thread) {
        AtomicBoolean can = new AtomicBoolean();
        replay.attempt(() -> {
            can.set((compute(thread) && isSpent(thread)) || replay.lookahead().mayStep(thread.number()));
            return false;
        });
        return can.get();
    }

    private boolean isBeforePrivate(MachineThread thread) {
        int pc = replay.pc(thread.number());
        return pc < thread.routine().finished() && !isOperation(thread.routine(), pc);
    }

    private boolean isOperation(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        return switch (opcode.group()) {
            case ARITHMETIC, COMPARISON, BRANCH -> false;
            case SYNCHRONIZATION -> opcode != Opcode.FINISH;
            case MEMORY ->
                opcode == Opcode.FREE
                        || (!opcode.managesMemory()
                                && !opcode.measuresMemory()
                                && (facts.sharing().touchesShared(routine, pc) || namesGlobal(instruction)));
            case OTHER ->
                switch (opcode) {
                    case CHOOSE, SAMPLE, PRINT, FENCE, YIELD, SLEEP, ATOMIC, AWAIT -> true;
                    case REMAINDER, REQUEST, ENTER, ENTER_SHARED, LEAVE -> true;
                    default -> routine.isInsideAtomic(pc);
                };
        };
    }

    private static boolean namesGlobal(Instruction instruction) {
        return instruction.address() instanceof Address.Direct direct
                && direct.variable().kind() == Variable.Kind.GLOBAL;
    }
}
