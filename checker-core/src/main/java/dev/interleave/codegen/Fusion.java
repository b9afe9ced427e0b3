package dev.interleave.codegen;

import dev.interleave.analysis.Doorway.Phase;
import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Plan.Detail;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Decides where the compiled engine's steps end. A step holds at most one visible instruction; the local ones after it
 * are fused in, because nobody can tell when they happen. A step that begins with something that only needs the thread
 * to have been seen there, such as LEAVE, goes on into the next visible instruction unless that can block.
 * Nothing is fused under a scheduler that can bar a thread, since any instruction may be the one it is kept from.
 */
public final class Fusion {
    private static final int INSTRUCTIONS_PER_CUT = 100;

    private final Facts facts;
    private final Plan plan;
    private final Routine routine;
    private final BitSet visible = new BitSet();
    private final BitSet cuts = new BitSet();

    Fusion(Facts facts, Plan plan, MachineThread thread) {
        this.facts = facts;
        this.plan = plan;
        this.routine = thread.routine();
        for (int pc = 0; pc < routine.finished(); pc++) {
            visible.set(pc, routine.isReachable(pc) && isVisible(facts, thread, pc));
        }
    }

    /** Makes steps end at regular intervals too, at the places that the fewest jumps pass over. */
    void shortenSteps() {
        int[] passedOver = new int[routine.finished() + 1];
        for (int pc = 0; pc < routine.finished(); pc++) {
            int target = routine.at(pc).target();
            if (target != Instruction.NONE) {
                passedOver[Math.min(pc + 1, target)]++;
                passedOver[Math.max(pc + 1, target)]--;
            }
        }
        for (int pc = 1; pc < passedOver.length; pc++) {
            passedOver[pc] += passedOver[pc - 1];
        }
        for (int from = INSTRUCTIONS_PER_CUT; from < routine.finished(); from += INSTRUCTIONS_PER_CUT) {
            IntStream.range(from, Math.min(from + INSTRUCTIONS_PER_CUT, routine.finished()))
                    .filter(pc -> routine.isReachable(pc) && !routine.isInsideAtomic(pc))
                    .boxed()
                    .min(Comparator.comparingInt(pc -> passedOver[pc]))
                    .ifPresent(cuts::set);
        }
    }

    /** Whether a step that arrives at an instruction must end before it. */
    boolean stopsBefore(Node.Key key) {
        int pc = key.pc();
        if (pc == routine.finished()) {
            return true;
        } else if (routine.isInsideAtomic(pc)) {
            return false;
        }
        Opcode opcode = routine.at(pc).opcode();
        return facts.machine().rules().schedules()
                || cuts.get(pc)
                || opcode == Opcode.LEAVE
                || (opcode == Opcode.REMAINDER && plan.sees(Detail.FAIRNESS))
                || (opcode.enters() && plan.sees(Detail.WAITING))
                || (key.phase() == Phase.WAITING && mayWithdraw(pc))
                || mayBlock(facts, routine, pc)
                || (key.spent() && (visible.get(pc) || plan.failing().contains(new Site(routine, pc))));
    }

    /** Whether others must be able to run between this instruction and the next visible one. */
    boolean spends(int pc, Phase before, Phase after) {
        return visible.get(pc) || routine.at(pc).opcode().enters() || (before != after && after == Phase.WAITING);
    }

    /** CHOOSE is here so that the initial state is one state, and each step makes few choices. */
    public static boolean isVisible(Facts facts, MachineThread thread, int pc) {
        Routine routine = thread.routine();
        Opcode opcode = routine.at(pc).opcode();
        return switch (opcode) {
            case CHOOSE, SAMPLE, HALT -> true;
            case LOAD, SIZE, SPAN ->
                !routine.kind().isObserver() && facts.sharing().readsForeign(thread, pc);
            case PRINT -> facts.machine().rules().keepsOutput();
            default ->
                opcode.group() == Opcode.Group.SYNCHRONIZATION
                        || mayBlock(facts, routine, pc)
                        || facts.sharing().touchesShared(routine, pc);
        };
    }

    private static boolean mayBlock(Facts facts, Routine routine, int pc) {
        Opcode opcode = routine.at(pc).opcode();
        return opcode == Opcode.ATOMIC
                || opcode.waits()
                || opcode.guards()
                || facts.machine().buffers().mayHoldUp(routine, pc);
    }

    /** A thread that is about to withdraw its request can still be overtaken. */
    private boolean mayWithdraw(int pc) {
        for (int next : routine.successors(pc)) {
            if (next < routine.finished() && routine.at(next).opcode() == Opcode.REMAINDER) {
                return true;
            }
        }
        return false;
    }
}
