package dev.interleave.codegen;

import dev.interleave.analysis.Facts;
import dev.interleave.analysis.Folding;
import dev.interleave.analysis.Registers;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import java.util.BitSet;

/**
 * Which webs of a routine are known before the search, such as the thread's index and its loop counters. Their values
 * become part of the location, which takes fewer bits and turns indexed accesses into fixed ones.
 */
final class BindingTimes {
    private final Routine routine;
    private final Registers registers;
    private final BitSet dynamic = new BitSet();

    BindingTimes(Facts facts, Plan plan, Routine routine) {
        this.routine = routine;
        this.registers = facts.registers(routine);
        for (int web = 0; web < registers.webCount(); web++) {
            dynamic.set(
                    web,
                    facts.counters()
                            .ofWeb(routine, web)
                            .filter(plan.renamed()::contains)
                            .isPresent());
        }
        if (facts.program().hasMain()) {
            keepLocalLoopsRolled();
        }
        propagate();
    }

    /** A program has many loops over strings and the like. Only one that synchronises repays unrolling. */
    private void keepLocalLoopsRolled() {
        BitSet varying = assignedTwice();
        for (int pc = 0; pc < routine.finished(); pc++) {
            if (routine.at(pc).opcode().group() == Opcode.Group.SYNCHRONIZATION && routine.isReachable(pc)) {
                for (int register : registers.liveAt(pc)) {
                    varying.clear(registers.webAt(pc, register));
                }
            }
        }
        dynamic.or(varying);
    }

    void keepAllLoopsRolled() {
        dynamic.or(assignedTwice());
        propagate();
    }

    private BitSet assignedTwice() {
        BitSet once = new BitSet();
        BitSet twice = new BitSet();
        for (int pc = 0; pc < routine.finished(); pc++) {
            if (routine.at(pc).result() != Instruction.NONE) {
                int web = registers.webOfResult(pc);
                (once.get(web) ? twice : once).set(web);
            }
        }
        return twice;
    }

    /** Gives up on a web that has too many values. */
    void makeDynamic(int web) {
        dynamic.set(web);
        propagate();
    }

    private void propagate() {
        for (int before = -1; before != dynamic.cardinality(); ) {
            before = dynamic.cardinality();
            for (int pc = 0; pc < routine.finished(); pc++) {
                Instruction instruction = routine.at(pc);
                if (instruction.result() != Instruction.NONE
                        && !(Folding.applies(instruction.opcode()) && hasKnownInputs(pc))) {
                    dynamic.set(registers.webOfResult(pc));
                }
            }
        }
    }

    boolean isKnown(int pc, int register) {
        return !dynamic.get(registers.webAt(pc, register));
    }

    boolean hasKnownInputs(int pc) {
        for (int register : routine.at(pc).registersRead()) {
            if (!isKnown(pc, register)) {
                return false;
            }
        }
        return true;
    }

    boolean hasKnownResult(int pc) {
        return routine.at(pc).result() != Instruction.NONE && !dynamic.get(registers.webOfResult(pc));
    }
}
