package dev.interleave.trace;

import dev.interleave.machine.Address;
import dev.interleave.machine.Failure;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Interpreter;
import dev.interleave.machine.Machine;
import dev.interleave.machine.MachineThread;
import dev.interleave.machine.Move;
import dev.interleave.machine.PlainState;
import dev.interleave.machine.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stands between the machine and a state for one move, and notes what each instruction does. */
final class Recorder implements State, Interpreter.Listener {
    private final Machine machine;
    private final Interpreter interpreter;
    private final Names names;
    private final State state;
    private final MachineThread thread;
    private final Move.Kind kind;

    private final List<Action> actions = new ArrayList<>();
    private final Set<Integer> slotsRead = new HashSet<>();
    private final Set<Integer> slotsWritten = new HashSet<>();

    // Of the instruction that is being executed.
    private int pc;
    private Instruction instruction;
    private Footprint footprint;

    private Recorder(Machine machine, State state, MachineThread thread, Move.Kind kind) {
        this.machine = machine;
        this.interpreter = new Interpreter(machine);
        this.names = new Names(machine);
        this.state = state;
        this.thread = thread;
        this.kind = kind;
        // A finished thread can still have a store flushed.
        pc = Math.min(interpreter.pc(state, thread.number()), thread.routine().finished() - 1);
        instruction = thread.routine().at(pc);
        footprint = new Footprint(machine, state, thread);
    }

    /** Lets a thread take a step. One that blocks or fails may leave the state half changed. */
    static TriedMove attempt(Machine machine, State state, MachineThread thread) {
        return new Recorder(machine, state, thread, Move.Kind.STEP).step();
    }

    /** Makes a move of any kind. */
    static TriedMove attempt(Machine machine, PlainState state, Move move) {
        state.willChoose(move.choices());
        Recorder recorder = new Recorder(machine, state, machine.program().thread(move.thread()), move.kind());
        return move.kind() == Move.Kind.STEP ? recorder.step() : recorder.undergo(move);
    }

    private TriedMove step() {
        int from = interpreter.pc(state, thread.number());
        if (from == thread.routine().finished()) {
            return result(false, Optional.empty());
        }
        try {
            if (!interpreter.step(this, thread.number(), this)) {
                note(footprint.ofUnfinished(code()), Optional.empty());
                return result(false, footprint.obstacle(pc));
            } else if (!thread.routine().kind().isObserver()) {
                machine.scheduling().stepped(this, thread, from, interpreter.pc(state, thread.number()));
            }
        } catch (Failure failure) {
            note(footprint.ofUnfinished(code()), Optional.of(failure));
        }
        return result(true, Optional.empty());
    }

    private TriedMove undergo(Move move) {
        boolean taken = machine.environment().apply(this, move, thread.routine().finished());
        if (taken) {
            note(footprint.ofEnvironment(move), Optional.empty());
        }
        return result(taken, Optional.empty());
    }

    private TriedMove result(boolean taken, Optional<Integer> obstacle) {
        return new TriedMove(
                thread, taken, List.copyOf(actions), obstacle, Set.copyOf(slotsRead), Set.copyOf(slotsWritten));
    }

    @Override
    public void before(MachineThread mover, int at) {
        pc = at;
        Instruction code = thread.routine().at(at);
        instruction = code.addresses().isEmpty()
                ? code
                : code.withAddresses(code.addresses().stream()
                        .map(address ->
                                names.resolve(address, operand -> interpreter.value(state, thread.number(), operand)))
                        .toArray(Address[]::new));
        footprint = new Footprint(machine, state, thread);
    }

    @Override
    public void after(MachineThread mover, int at, int next) {
        note(footprint.ofInstruction(code(), next == at), Optional.empty());
    }

    private Instruction code() {
        return thread.routine().at(pc);
    }

    private void note(Effects effects, Optional<Failure> failure) {
        Action.addIfRoom(actions, new Action(kind, thread, pc, instruction, !actions.isEmpty(), effects, failure));
    }

    @Override
    public long get(int slot) {
        if (!isRegister(slot)) {
            slotsRead.add(slot);
        }
        footprint.willRead(slot);
        return state.get(slot);
    }

    @Override
    public void set(int slot, long value) {
        if (!isRegister(slot)) {
            slotsWritten.add(slot);
        }
        footprint.willWrite(slot);
        state.set(slot, value);
    }

    @Override
    public int choose(int count) {
        int alternative = state.choose(count);
        footprint.chose(alternative);
        return alternative;
    }

    @Override
    public void accessed(long pointer, int bytes, boolean writes, boolean atomic) {
        footprint.accessed(new Access(pointer, bytes, writes, atomic));
    }

    /** One of the thread's own registers, or its program counter. */
    private boolean isRegister(int slot) {
        int first = machine.slots().pc(thread.number());
        return slot >= first && slot <= first + thread.routine().registerCount();
    }
}
