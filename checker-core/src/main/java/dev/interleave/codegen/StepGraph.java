package dev.interleave.codegen;

import dev.interleave.analysis.Registers;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * One thread's code, specialised and divided into steps.
 *
 * @param locations the nodes at which steps begin, by number; the first is before the start, the second is the end
 */
record StepGraph(
        MachineThread thread, Registers registers, BindingTimes times, List<Node> nodes, List<Node> locations) {
    static final int FINISHED = 1;

    private static final int TOLERATED_STEP_NODES = 200_000;
    private static final int TOLERATED_STEPS_PER_NODE = 20;

    /** Whether so many steps lead through the same nodes that going over each step would take quadratic time. */
    boolean stepsOverlapTooMuch() {
        long left = TOLERATED_STEP_NODES + (long) TOLERATED_STEPS_PER_NODE * nodes.size();
        for (int i = 0; i < locations.size() && left >= 0; i++) {
            Set<Node> step = new HashSet<>();
            Deque<Node> pending = new ArrayDeque<>(List.of(locations.get(i)));
            while (!pending.isEmpty()) {
                for (Node.Edge edge : pending.pop().edges) {
                    if (edge.passage() != Node.Passage.STOP && step.add(edge.target())) {
                        pending.push(edge.target());
                    }
                }
            }
            left -= step.size();
        }
        return left < 0;
    }

    /** Whether it is the location that executes nothing, and leads to the thread's first instruction. */
    boolean isBeforeStart(Node node) {
        return node.location == 0 && thread.routine().kind() != Routine.Kind.SPAWNED;
    }

    Instruction instruction(Node node) {
        return thread.routine().at(node.pc());
    }

    /** The value of an operand at a node, if it is known before the search. */
    OptionalLong known(Node node, Operand operand) {
        if (operand instanceof Operand.Register register) {
            int position = Arrays.binarySearch(registers.liveAt(node.pc()), register.number());
            return times.isKnown(node.pc(), register.number())
                    ? OptionalLong.of(node.key.known().get(position))
                    : OptionalLong.empty();
        }
        return OptionalLong.of(((Operand.Constant) operand).value());
    }

    /** The live registers that a node does not know. At a location, the k-th is kept in the thread's k-th field. */
    int[] dynamicRegisters(int pc) {
        return Arrays.stream(registers.liveAt(pc))
                .filter(register -> !times.isKnown(pc, register))
                .toArray();
    }

    int field(Slots slots, int k) {
        return slots.register(thread.number(), k);
    }
}
