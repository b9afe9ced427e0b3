package dev.interleave.machine;

import dev.interleave.source.Limits;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A program with its state laid out, and the meaning of the instructions that touch more than registers. Both engines
 * share these, and differ in how they keep registers and control.
 */
public final class Machine {
    /** An atomic block that executes more instructions than this is taken to be endless. */
    public static final int ATOMIC_LIMIT = 1_000_000;

    /** The most values that one CHOOSE may range over. */
    public static final int CHOICE_LIMIT = 65_536;

    private final Program program;
    private final Slots slots;
    private final Rules rules;
    private final StoreBuffers buffers;
    private final Memory memory;
    private final Waiters waiters;
    private final Synchronization synchronization;
    private final Scheduling scheduling;
    private final Output output;
    private final Heap heap;
    private final Lifecycle lifecycle;
    private final Environment environment;
    private @Nullable Start start;

    public Machine(Program program) {
        this(program, Rules.DEFAULT);
    }

    public Machine(Program program, Rules rules) {
        this.program = program;
        this.rules = rules;
        slots = new Slots(program, rules);
        buffers = new StoreBuffers(program, rules, slots);
        heap = new Heap(program, slots);
        lifecycle = new Lifecycle(program, slots);
        memory = new Memory(slots, buffers, heap);
        waiters = new Waiters(slots, program.threads().size());
        synchronization = new Synchronization(
                rules, slots, memory, waiters, program.threads().size());
        scheduling = new Scheduling(program, rules.scheduler(), slots);
        output = new Output(slots);
        environment = new Environment(this);
    }

    public Rules rules() {
        return rules;
    }

    public StoreBuffers buffers() {
        return buffers;
    }

    public Waiters waiters() {
        return waiters;
    }

    public Synchronization synchronization() {
        return synchronization;
    }

    public Scheduling scheduling() {
        return scheduling;
    }

    public Output output() {
        return output;
    }

    public Environment environment() {
        return environment;
    }

    public Program program() {
        return program;
    }

    public Slots slots() {
        return slots;
    }

    public Memory memory() {
        return memory;
    }

    public Heap heap() {
        return heap;
    }

    public Lifecycle lifecycle() {
        return lifecycle;
    }

    /** Whether some wait may end spuriously. */
    public boolean wakesSpuriously() {
        return rules.wakeSpuriously(program);
    }

    /**
     * The state in which every run begins.
     *
     * @throws Shortage if the set-up that is done beforehand needs more room
     */
    public synchronized PlainState initialState() {
        return start().state().copy();
    }

    /** Does the set-up now, unless time is up first, and says whether it is done. It too may throw {@link Shortage}. */
    public synchronized boolean setUp(BooleanSupplier isExpired) {
        if (start == null) {
            start = Start.of(this, isExpired).orElse(null);
        }
        return start != null;
    }

    /** How many steps {@code main} has taken, alone, before the initial state. */
    public int skippedSteps() {
        return start().skipped();
    }

    /** Where a thread is in the initial state or, if it is spawned, when it starts. */
    public int entry(int thread) {
        return thread == 0 && skippedSteps() > 0 ? (int) start().state().get(slots.pc(thread)) : 0;
    }

    private synchronized Start start() {
        if (start == null) {
            start = Start.of(this, () -> false).orElseThrow();
        }
        return start;
    }

    /** The pointer that one of an instruction's addresses stands for, given the values of its operands. */
    public long pointer(int thread, Instruction instruction, Address address, ToLongFunction<Operand> values) {
        if (address instanceof Address.Indirect indirect) {
            return values.applyAsLong(indirect.pointer()) + indirect.byteOffset();
        }
        Address.Direct direct = (Address.Direct) address;
        long pointer = Pointer.to(slots.block(thread, direct.variable()).number(), direct.byteOffset());
        for (int i = 0; i < direct.subscripts().size(); i++) {
            Address.Subscript subscript = direct.subscripts().get(i);
            long index = values.applyAsLong(subscript.index());
            pointer += subscript.byteStride()
                    * Memory.checkIndex(index, indexLimit(instruction, direct, i), direct.variable());
        }
        return pointer;
    }

    /** The first index that a subscript may not have. C lets a pointer, though no access, go one past the end. */
    public static int indexLimit(Instruction instruction, Address.Direct address, int subscript) {
        boolean mayPassEnd = instruction.opcode() == Opcode.LEA
                && subscript == address.subscripts().size() - 1;
        return address.subscripts().get(subscript).length() + (mayPassEnd ? 1 : 0);
    }

    /**
     * Executes an instruction that neither computes on registers alone nor transfers control.
     *
     * @param arguments the pointers of its addresses, then the values of its operands
     * @return its result if it has one; for one that waits or guards, a constant of {@link Synchronization}
     */
    public long execute(State state, int thread, int pc, long[] arguments) {
        Routine routine = program.thread(thread).routine();
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        if (opcode.group() == Opcode.Group.MEMORY) {
            boolean inAtomic = routine.isInsideAtomic(pc);
            long result = memory.execute(state, thread, instruction, arguments, buffers.serves(routine, pc));
            if (!opcode.managesMemory() && !opcode.measuresMemory()) {
                boolean plain = (opcode == Opcode.LOAD || opcode == Opcode.STORE || opcode == Opcode.TOUCH)
                        && !instruction.text().equals(Instruction.RELAXED);
                state.accessed(arguments[0], instruction.type().bytes(), opcode.writesMemory(), inAtomic || !plain);
            }
            return result;
        } else if (opcode.group() == Opcode.Group.SYNCHRONIZATION
                && !instruction.addresses().isEmpty()) {
            long outcome = synchronization.execute(state, thread, instruction, arguments);
            for (int i = 0; i < instruction.addresses().size(); i++) {
                state.accessed(arguments[i], Type.MUTEX.bytes(), true, true);
            }
            return outcome;
        }
        return switch (opcode) {
            case BLOCK, UNBLOCK -> synchronization.execute(state, thread, instruction, arguments);
            case SPAWN, ARG, JOIN, REAP, DETACH, FINISH, EXIT ->
                lifecycle.execute(state, thread, instruction, arguments);
            case CLI, STI -> {
                scheduling.mask(state, thread, opcode == Opcode.CLI);
                yield 0;
            }
            case EXPIRED -> {
                long expired = state.get(slots.of(Slots.Role.EXPIRED, thread));
                state.set(slots.of(Slots.Role.EXPIRED, thread), 0);
                yield expired;
            }
            case SAMPLE -> {
                state.sampled(instruction);
                yield arguments[state.choose(instruction.operands().size())];
            }
            case FORMAT -> {
                String text = Printf.format(
                        instruction.text(),
                        Arrays.copyOfRange(arguments, 1, instruction.operands().size()));
                yield arguments[0] >= 0 && arguments[0] < text.length() ? text.charAt((int) arguments[0]) & 0xFF : -1;
            }
            case MATH ->
                Floats.call(
                        instruction.text(),
                        arguments[0],
                        arguments[instruction.operands().size() - 1]);
            case UNDEFINED -> throw Failure.undefined(instruction.text());
            case BEYOND -> throw Failure.beyondLimit(instruction.text());
            case UNSUPPORTED -> throw instruction.position().error(instruction.text());
            case AWAIT -> Arithmetic.requireSet(arguments[0]) == 0 ? Synchronization.BLOCKED : Synchronization.DONE;
            case PRINT -> {
                output.print(
                        state,
                        instruction.text(),
                        Arrays.copyOf(arguments, instruction.operands().size()));
                yield 0;
            }
            case LEA -> arguments[0];
            case CHOOSE -> choose(state, instruction, arguments[0], arguments[1]);
            case SELF -> thread;
            case INDEX -> program.thread(thread).index();
            case ASSERT -> {
                if (Arithmetic.requireSet(arguments[0]) == 0) {
                    throw Failure.assertion(instruction.text());
                }
                yield 0;
            }
            default -> 0;
        };
    }

    private static long choose(State state, Instruction instruction, long low, long high) {
        if (Arithmetic.requireSet(low) > Arithmetic.requireSet(high)) {
            throw Failure.undefined("choose(" + low + ", " + high + ") has no value to choose");
        }
        if (Long.compareUnsigned(high - low, CHOICE_LIMIT) >= 0) {
            throw instruction
                    .position()
                    .error("choose ranges over more than " + Limits.spell(CHOICE_LIMIT) + " values");
        }
        return low + state.choose((int) (high - low + 1));
    }

    /** The error for an atomic block in which {@code jump} goes round without end. */
    public static RuntimeException endlessAtomic(Instruction jump) {
        return jump.position()
                .error("this loop does not end within " + Limits.spell(ATOMIC_LIMIT)
                        + " instructions, and inside an atomic block no other thread can end it;"
                        + " to wait, begin the block with await (condition)");
    }
}
