package dev.interleave.machine;

import java.util.List;

/** The reference interpreter: the definition of a step, an instruction at a time. */
public final class Interpreter {
    /** Watches the instructions of a step. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void before(MachineThread thread, int pc) {}

        /** Not called for an instruction that fails or blocks. If the thread is left waiting at it, {@code next} is {@code pc}. */
        default void after(MachineThread thread, int pc, int next) {}
    }

    private static final int BLOCKED = -1;
    private static final int PARKED = -2;

    private final Machine machine;
    private final Slots slots;

    public Interpreter(Machine machine) {
        this.machine = machine;
        this.slots = machine.slots();
    }

    /**
     * Lets a thread take one step: an instruction, or a whole atomic block. An observer runs to its end. Step a copy:
     * a step that blocks or fails may leave the state half changed.
     *
     * @return false if the thread is blocked or has finished
     * @throws Failure if the step stops the run
     */
    public boolean step(State state, int number, Listener listener) {
        MachineThread thread = machine.program().thread(number);
        Routine routine = thread.routine();
        int pc = pc(state, number);
        if (pc == routine.finished()) {
            return false;
        }
        int executed = 0;
        do {
            listener.before(thread, pc);
            int next = execute(state, thread, pc);
            if (next == BLOCKED && (executed == 0 || !routine.at(pc).opcode().waits())) {
                return false;
            } else if (next == BLOCKED || next == PARKED) {
                listener.after(thread, pc, pc);
                return true;
            }
            if (++executed > Machine.ATOMIC_LIMIT && next <= pc) {
                throw Machine.endlessAtomic(routine.at(pc));
            }
            if (!routine.kind().isObserver()) {
                state.set(slots.pc(number), next);
            }
            listener.after(thread, pc, next);
            pc = next;
        } while (routine.isInsideAtomic(pc));
        return true;
    }

    private int execute(State state, MachineThread thread, int pc) {
        Instruction instruction = thread.routine().at(pc);
        Opcode opcode = instruction.opcode();
        if (machine.buffers().holdsUp(state, thread.number(), pc)) {
            return BLOCKED;
        }
        long[] arguments = arguments(state, thread.number(), instruction);
        if (opcode.waits() || opcode.guards()) {
            long outcome = machine.execute(state, thread.number(), pc, arguments);
            return outcome == Synchronization.DONE ? pc + 1 : outcome == Synchronization.PARKED ? PARKED : BLOCKED;
        }
        if (opcode.group() == Opcode.Group.BRANCH) {
            boolean taken = Arithmetic.test(opcode, instruction.type(), arguments[0], arguments[1]);
            return taken ? instruction.target() : pc + 1;
        }
        return switch (opcode) {
            case JMP -> instruction.target();
            case HALT -> thread.routine().finished();
            default -> {
                long result = opcode.isPure()
                        ? Arithmetic.apply(opcode, instruction.type(), arguments[0], arguments[arguments.length - 1])
                        : machine.execute(state, thread.number(), pc, arguments);
                if (instruction.result() != Instruction.NONE) {
                    state.set(slots.register(thread.number(), instruction.result()), result);
                }
                yield opcode.halts() ? thread.routine().finished() : pc + 1;
            }
        };
    }

    /**
     * The pointers of an instruction's addresses, then the values of its operands.
     *
     * @throws Failure if an index is out of bounds
     */
    public long[] arguments(State state, int thread, Instruction instruction) {
        List<Address> addresses = instruction.addresses();
        long[] arguments = new long[addresses.size() + instruction.operands().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = i < addresses.size()
                    ? machine.pointer(thread, instruction, addresses.get(i), index -> value(state, thread, index))
                    : value(state, thread, instruction.operand(i - addresses.size()));
        }
        return arguments;
    }

    public long value(State state, int thread, Operand operand) {
        return operand instanceof Operand.Register register
                ? state.get(slots.register(thread, register.number()))
                : ((Operand.Constant) operand).value();
    }

    public int pc(State state, int thread) {
        return (int) state.get(slots.pc(thread));
    }
}
