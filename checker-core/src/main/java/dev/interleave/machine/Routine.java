package dev.interleave.machine;

import dev.interleave.source.Position;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The code that the threads of one declaration run, or that evaluates one invariant. */
public final class Routine {
    public enum Kind {
        THREAD,
        DAEMON,
        /** The first thread of a program. */
        MAIN,
        /** Has no threads until SPAWN starts them. */
        SPAWNED,
        /** Runs as one step in every state, and changes nothing. Its code is a condition, ASSERT and HALT. */
        INVARIANT,
        /** The same, in every state in which the run has ended. */
        FINALLY;

        public boolean isObserver() {
            return this == INVARIANT || this == FINALLY;
        }
    }

    /** The count of a routine that is one thread and has no index in its name. */
    public static final int SINGLE = -1;

    private final String name;
    private final Kind kind;
    private final int count;
    private final List<Variable> locals;
    private final List<Instruction> code;
    private final int registerCount;
    private final int mostArguments;
    private final Nesting nesting;
    private final Set<Variable> addressed = new HashSet<>();
    private final Set<Variable> mortal = new HashSet<>();
    private final Set<Opcode> opcodes = EnumSet.noneOf(Opcode.class);
    private final BitSet targets = new BitSet();
    private final List<Integer> priorities;

    /**
     * Checks the structure of the code.
     *
     * @param count how many threads run it, named {@code name[0]} and so on, or {@link #SINGLE}
     * @throws dev.interleave.InputException if control can run off the end, or blocks are not properly nested
     */
    public Routine(String name, Kind kind, int count, List<Variable> locals, List<Instruction> code) {
        this(name, kind, count, locals, code, List.of());
    }

    private Routine(
            String name,
            Kind kind,
            int count,
            List<Variable> locals,
            List<Instruction> code,
            List<Integer> priorities) {
        this.priorities = List.copyOf(priorities);
        this.name = name;
        this.kind = kind;
        this.count = count;
        this.locals = List.copyOf(locals);
        this.code = List.copyOf(code);
        this.registerCount =
                1 + code.stream().mapToInt(Routine::highestRegister).max().orElse(-1);
        this.mostArguments = code.stream()
                .mapToInt(instruction ->
                        instruction.addresses().size() + instruction.operands().size())
                .max()
                .orElse(0);
        this.nesting = new Nesting(this.code, kind.isObserver());
        for (Instruction instruction : code) {
            if (instruction.opcode() == Opcode.LEA && instruction.address() instanceof Address.Direct direct) {
                addressed.add(direct.variable());
            } else if (instruction.opcode() == Opcode.BEGIN && instruction.address() instanceof Address.Direct direct) {
                mortal.add(direct.variable());
            }
            opcodes.add(instruction.opcode());
            if (instruction.target() != Instruction.NONE) {
                targets.set(instruction.target());
            }
        }
    }

    private static int highestRegister(Instruction instruction) {
        return instruction.registersRead().stream().reduce(instruction.result(), Math::max);
    }

    /** A copy whose threads have these priorities, by index. */
    public Routine withPriorities(List<Integer> byIndex) {
        return new Routine(name, kind, count, locals, code, byIndex);
    }

    /** A copy with other code. */
    public Routine withCode(List<Instruction> other) {
        return new Routine(name, kind, count, locals, other, priorities);
    }

    /** Empty if none are declared; a thread without one has priority 0. */
    public List<Integer> priorities() {
        return priorities;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int count() {
        return count;
    }

    public List<Variable> locals() {
        return locals;
    }

    public List<Instruction> code() {
        return code;
    }

    public Instruction at(int pc) {
        return code.get(pc);
    }

    /** Whether a thread is in its remainder section here. Learning its own index does not take it out. */
    public boolean restsAt(int pc) {
        int next = at(pc).opcode() == Opcode.INDEX ? pc + 1 : pc;
        return next < finished() && at(next).opcode() == Opcode.REMAINDER;
    }

    public Position position() {
        return at(0).position();
    }

    /** The program counter of a thread that has finished: one past the last instruction. */
    public int finished() {
        return code.size();
    }

    public int registerCount() {
        return registerCount;
    }

    int mostArguments() {
        return mostArguments;
    }

    /** Where control can go next; nowhere from {@link #finished}. */
    public int[] successors(int pc) {
        return Nesting.successors(code, pc);
    }

    public boolean isJumpTarget(int pc) {
        return targets.get(pc);
    }

    public boolean isReachable(int pc) {
        return nesting.isReachable(pc);
    }

    /** Whether the instruction belongs to the same step as the one executed before it. */
    public boolean isInsideAtomic(int pc) {
        return nesting.atomicDepth(pc) > 0;
    }

    /** The ENTER instructions of the critical sections that a thread at {@code pc} is inside. */
    public List<Instruction> sectionsAt(int pc) {
        return nesting.sections(pc);
    }

    /** Whether a variable is a local whose address the routine never takes. */
    public boolean keepsPrivate(Variable variable) {
        return variable.isLocal() && !addressed.contains(variable);
    }

    /** Whether a local lives only from a BEGIN to its CLEAR. */
    boolean isMortal(Variable local) {
        return mortal.contains(local);
    }

    public boolean has(Opcode opcode) {
        return opcodes.contains(opcode);
    }

    /** Whether its code has a critical section. */
    public boolean isContender() {
        return has(Opcode.ENTER) || has(Opcode.ENTER_SHARED);
    }
}
