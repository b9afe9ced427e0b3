package dev.interleave.codegen;

import static dev.interleave.codegen.Bytecode.FLAGS;
import static dev.interleave.codegen.Bytecode.INSTRUCTIONS;
import static dev.interleave.codegen.Bytecode.STATE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LRETURN;

import dev.interleave.analysis.Facts;
import dev.interleave.codegen.Node.Edge;
import dev.interleave.codegen.Node.Passage;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Synchronization;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Bytecode for one step: from a location, through the fused nodes, to wherever the thread comes to rest. */
final class StepEmitter {
    /** HotSpot compiles no method above 8,000 bytes. One unit here is an instruction or a register, some 30 bytes. */
    private static final int METHOD_BUDGET = 150;

    /** The most registers that the open ways of one method may have to save, all told. */
    private static final int MOST_SAVED = 1_000;

    /** A local loop gives the other threads a turn after this many instructions, since it may be endless. */
    private static final int FUEL = 10_000;

    private record Pending(Label label, Node node, Tally tally) {}

    private final Bytecode code;
    private final Facts facts;
    private final Plan plan;
    private final StepGraph graph;
    private final Routine routine;
    private final Slots slots;
    private final ToIntFunction<Node> continuations;
    private final Map<Node, Label> joins = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int fieldsInUse;
    private int budget = METHOD_BUDGET;

    /** Numbers from {@code continuations} name the methods in which a step that is too large goes on. */
    StepEmitter(Bytecode code, Facts facts, Plan plan, StepGraph graph, ToIntFunction<Node> continuations) {
        this.code = code;
        this.facts = facts;
        this.plan = plan;
        this.graph = graph;
        this.routine = graph.thread().routine();
        this.slots = facts.machine().slots();
        this.continuations = continuations;
    }

    void emitLocation(Node location) {
        if (location.location == StepGraph.FINISHED) {
            returnBlocked();
            return;
        }
        int[] registers = graph.dynamicRegisters(location.pc());
        for (int k = 0; k < registers.length; k++) {
            code.pushSlot(graph.field(slots, k));
            code.popRegister(registers[k]);
        }
        fieldsInUse = registers.length;
        emitFrom(location);
    }

    void emitContinuation(Node node) {
        for (int register : graph.dynamicRegisters(node.pc())) {
            code.pushElement("spilled", register);
            code.op(Opcodes.LALOAD);
            code.popRegister(register);
        }
        emitFrom(node);
    }

    private void emitFrom(Node first) {
        code.pushInt(0);
        code.local(ISTORE, FLAGS);
        if (graph.isBeforeStart(first)) {
            follow(first.edges.get(0), Tally.NOTHING, first);
        } else {
            Label label = new Label();
            joins.put(first, label);
            pending.push(new Pending(label, first, Tally.NOTHING));
        }
        for (boolean started = false; !pending.isEmpty(); started = true) {
            Pending next = pending.pop();
            code.method.visitLabel(next.label);
            // Each way that is still open has to save its registers, if the method ends there.
            int toSave = pending.size() * graph.registers().liveAt(next.node.pc()).length;
            if (started && (budget <= 0 || toSave > MOST_SAVED)) {
                continueElsewhere(next.node, next.tally);
            } else {
                emit(next.node, next.tally);
            }
        }
    }

    private void emit(Node start, Tally before) {
        Node node = start;
        Tally tally = count(node, before);
        while (node.folded && isStraight(node.edges.get(0))) {
            node = node.edges.get(0).target();
            tally = count(node, tally);
        }
        budget--;
        InstructionEmitter instruction = new InstructionEmitter(code, facts, graph, node);
        if (node.edges.size() == 2) {
            Label taken = new Label();
            instruction.jumpIf(taken);
            follow(node.edges.get(0), tally, node);
            code.method.visitLabel(taken);
            follow(node.edges.get(1), tally, node);
            return;
        }
        Opcode opcode = graph.instruction(node).opcode();
        if (opcode.waits() || opcode.guards()) {
            instruction.pushOutcome();
            waitUnlessDone(node, tally);
        } else if (!node.folded) {
            instruction.emit();
        }
        if (node.edges.isEmpty()) {
            // Not reached: the instruction is known to fail.
            returnBlocked();
        } else {
            follow(node.edges.get(0), tally, node);
        }
    }

    /** Goes by the constant of {@link Synchronization} that is on the stack. */
    private void waitUnlessDone(Node node, Tally tally) {
        Label done = new Label();
        Label parked = new Label();
        Label blocked = new Label();
        // What an atomic block has done before an instruction that waits takes effect all the same.
        Label onBlocked = node.parked != null && node.key.spent() ? parked : blocked;
        code.method.visitTableSwitchInsn(Synchronization.DONE, Synchronization.PARKED, onBlocked, done, parked);
        code.method.visitLabel(parked);
        if (node.parked != null) {
            rest(node.parked, tally);
        }
        code.method.visitLabel(blocked);
        returnBlocked();
        code.method.visitLabel(done);
    }

    private Tally count(Node node, Tally tally) {
        return tally.after(Effects.of(facts, graph.thread(), node.pc()));
    }

    private boolean isStraight(Edge edge) {
        return edge.passage() == Passage.FUSED
                && edge.target().fusedPredecessors == 1
                && !joins.containsKey(edge.target());
    }

    private void follow(Edge edge, Tally tally, Node from) {
        if (edge.passage() == Passage.STOP) {
            rest(edge.rest(), tally);
            return;
        }
        Label label = new Label();
        if (isStraight(edge)) {
            pending.push(new Pending(label, edge.target(), tally));
        } else {
            tally.settle(code);
            if (edge.passage() == Passage.LOOP) {
                limitLoop(edge, from);
            }
            label = joins.computeIfAbsent(edge.target(), target -> {
                pending.push(new Pending(new Label(), target, Tally.NOTHING));
                return pending.getFirst().label;
            });
        }
        code.method.visitJumpInsn(Opcodes.GOTO, label);
    }

    private void limitLoop(Edge edge, Node from) {
        if (routine.isInsideAtomic(edge.target().pc())) {
            code.local(Opcodes.ALOAD, STATE);
            code.local(ILOAD, INSTRUCTIONS);
            code.pushInt(graph.thread().number());
            code.pushInt(from.pc());
            code.callState("checkAtomicLimit", "(III)V");
            return;
        }
        Label goOn = new Label();
        code.local(ILOAD, INSTRUCTIONS);
        // Each increment of a renamed counter multiplies the cases of a step, so there the loop yields every time.
        code.pushInt(plan.renamed().isEmpty() ? FUEL : 0);
        code.method.visitJumpInsn(Opcodes.IF_ICMPLT, goOn);
        rest(edge.rest(), Tally.NOTHING);
        code.method.visitLabel(goOn);
    }

    private void rest(Node location, Tally tally) {
        if (!routine.kind().isObserver()) {
            int[] registers = graph.dynamicRegisters(location.pc());
            for (int k = 0; k < registers.length; k++) {
                code.pushRegister(registers[k]);
                code.popSlot(graph.field(slots, k));
            }
            clearFields(registers.length);
            code.setSlot(slots.pc(graph.thread().number()), location.location);
            budget -= registers.length + 1;
        }
        tally.returnEffects(code, 0);
    }

    /** Dead values must not tell states apart. */
    private void clearFields(int from) {
        for (int k = from; k < fieldsInUse; k++) {
            code.setSlot(graph.field(slots, k), 0);
            budget--;
        }
    }

    private void continueElsewhere(Node node, Tally tally) {
        for (int register : graph.dynamicRegisters(node.pc())) {
            code.pushElement("spilled", register);
            code.pushRegister(register);
            code.op(Opcodes.LASTORE);
        }
        clearFields(0);
        tally.returnEffects(code, continuations.applyAsInt(node));
    }

    private void returnBlocked() {
        code.pushLong(Effects.BLOCKED);
        code.op(LRETURN);
    }
}
