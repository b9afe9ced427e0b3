package dev.interleave.analysis;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The branches of a thread whose direction depends on a cell that another thread can write. What is assigned under
 * such a branch depends on the cell too, from the point where the two ways meet again.
 */
final class Influence {
    private final MachineThread thread;
    private final Routine routine;
    private final Sharing sharing;
    private final ControlFlow flow;
    private final ControlFlow.Walk walk;
    // A holder is a register, or a variable that is numbered after the registers.
    private final Map<Variable, Integer> holders = new HashMap<>();
    private final BitSet[] influenced;
    private final BitSet branches = new BitSet();
    private final BitSet pending = new BitSet();

    private Influence(MachineThread thread, Sharing sharing, ControlFlow flow) {
        this.thread = thread;
        this.routine = thread.routine();
        this.sharing = sharing;
        this.flow = flow;
        this.walk = flow.new Walk();
        this.influenced = new BitSet[routine.finished() + 1];
        Arrays.setAll(influenced, pc -> new BitSet());
    }

    static BitSet branches(MachineThread thread, Sharing sharing, ControlFlow flow) {
        Influence analysis = new Influence(thread, sharing, flow);
        analysis.pending.set(0, analysis.routine.finished());
        for (int pc = 0; pc >= 0; pc = analysis.nextAfter(pc)) {
            analysis.pending.clear(pc);
            if (pc < analysis.routine.finished() && analysis.routine.isReachable(pc)) {
                analysis.transfer(pc);
            }
        }
        return analysis.branches;
    }

    /** Sweeps forwards, and then starts again. */
    private int nextAfter(int pc) {
        int next = pending.nextSetBit(pc);
        return next >= 0 ? next : pending.nextSetBit(0);
    }

    private void transfer(int pc) {
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        BitSet after = (BitSet) influenced[pc].clone();
        boolean depends = instruction.registersRead().stream().anyMatch(after::get)
                || opcode == Opcode.EMPTY
                || opcode == Opcode.TRYLOCK
                || opcode == Opcode.TRYP
                || opcode == Opcode.EXPIRED
                || (opcode.readsMemory() && (after.intersects(memory(pc)) || sharing.readsForeign(thread, pc)));
        if (opcode.writesMemory() && depends) {
            after.or(memory(pc));
        } else if (opcode.writesMemory() && overwritesVariable(instruction)) {
            after.andNot(memory(pc));
        }
        if (instruction.result() != Instruction.NONE) {
            after.set(instruction.result(), depends);
        }
        if (opcode.group() == Opcode.Group.BRANCH && depends && !branches.get(pc)) {
            branches.set(pc);
            merge(flow.join(pc), assignedUnder(pc));
        }
        for (int next : routine.successors(pc)) {
            merge(next, after);
        }
    }

    private static boolean overwritesVariable(Instruction instruction) {
        return (instruction.opcode() == Opcode.STORE || instruction.opcode() == Opcode.CLEAR)
                && instruction.address() instanceof Address.Direct direct
                && direct.shape().cells() == direct.variable().cellCount();
    }

    private BitSet assignedUnder(int branch) {
        BitSet assigned = new BitSet();
        walk.anyNew(branch, pc -> {
            if (routine.at(pc).result() != Instruction.NONE) {
                assigned.set(routine.at(pc).result());
            }
            if (routine.at(pc).opcode().writesMemory()) {
                assigned.or(memory(pc));
            }
            return false;
        });
        return assigned;
    }

    private BitSet memory(int pc) {
        BitSet touched = new BitSet();
        for (Variable variable : sharing.variables(routine, pc)) {
            touched.set(holders.computeIfAbsent(variable, added -> routine.registerCount() + holders.size()));
        }
        return touched;
    }

    private void merge(int pc, BitSet more) {
        int before = influenced[pc].cardinality();
        influenced[pc].or(more);
        if (influenced[pc].cardinality() != before) {
            pending.set(pc);
        }
    }
}
