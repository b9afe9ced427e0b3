package dev.interleave.analysis;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Rules;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The webs and columns whose values matter to a {@link Slice}: those that steer a run, and all that flows into them. */
final class Relevance {
    private record Web(Routine routine, int number) {}

    private record Argument(String routine) {}

    /** What an instruction computes, stores or passes on. */
    private record Site(Routine routine, int pc) {}

    private enum Root {
        /** What matters whatever else does. */
        ALWAYS,
        THREAD_RESULTS
    }

    private final Function<Routine, Registers> registers;
    private final PointsTo pointsTo;
    private final Set<Variable> shared;
    private final Slice.Keeping keeping;
    private final Rules rules;
    /** From a web, column, argument, site or root to those that matter if it does.  */
    private final Map<Object, List<Object>> needs = new HashMap<>();

    private final Set<Object> relevant = new HashSet<>();

    Relevance(
            Program program,
            Rules rules,
            Slice.Keeping keeping,
            List<Column> shown,
            Function<Routine, Registers> registers,
            PointsTo pointsTo) {
        this.registers = registers;
        this.pointsTo = pointsTo;
        this.shared = pointsTo.shared();
        this.keeping = keeping;
        this.rules = rules;
        shown.forEach(column -> need(Root.ALWAYS, column));
        for (Routine routine : program.routines()) {
            BitSet accompanied = accompanied(routine);
            for (int pc = 0; pc < routine.finished(); pc++) {
                if (routine.isReachable(pc)) {
                    constrain(routine, pc, accompanied.get(pc));
                }
            }
        }
        close();
        program.routines().forEach(this::keepCheapChecks);
        close();
    }

    private void close() {
        Deque<Object> pending = new ArrayDeque<>(List.of(Root.ALWAYS));
        while (!pending.isEmpty()) {
            needs.getOrDefault(pending.pop(), List.of()).stream()
                    .filter(relevant::add)
                    .forEach(pending::push);
        }
    }

    /** Arithmetic on values that are in the state anyway, such as a printed {@code i + 1}, may as well be checked. */
    private void keepCheapChecks(Routine routine) {
        int[] code = IntStream.range(0, routine.finished())
                .filter(routine::isReachable)
                .toArray();
        Map<Web, Integer> unknownWrites = new HashMap<>();
        Arrays.stream(code).forEach(pc -> unknownWrites.merge(result(routine, pc), 1, Integer::sum));
        for (int pc : code) {
            Instruction instruction = routine.at(pc);
            boolean known = instruction.opcode() == Opcode.LOAD
                    ? relevant.containsAll(columns(routine, pc))
                    : instruction.opcode().isPure()
                            && instruction.registersRead().stream()
                                    .map(register -> new Web(
                                            routine, registers.apply(routine).webAt(pc, register)))
                                    .allMatch(web -> relevant.contains(web) || unknownWrites.getOrDefault(web, 0) == 0);
            if (known) {
                unknownWrites.merge(result(routine, pc), -1, Integer::sum);
                if (mayOverflow(routine, pc)) {
                    need(Root.ALWAYS, new Site(routine, pc));
                }
            }
        }
    }

    /** The instructions at which there may be another thread. */
    private static BitSet accompanied(Routine routine) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.range(0, routine.finished())
                .filter(pc ->
                        routine.kind() != Routine.Kind.MAIN || routine.at(pc).opcode() == Opcode.SPAWN)
                .forEach(pending::push);
        while (!pending.isEmpty()) {
            int pc = pending.pop();
            if (!reached.get(pc)) {
                reached.set(pc);
                Arrays.stream(routine.successors(pc)).forEach(pending::push);
            }
        }
        return reached;
    }

    private void constrain(Routine routine, int pc, boolean accompanied) {
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        Web result = result(routine, pc);
        Site site = new Site(routine, pc);
        for (Address address : instruction.addresses()) {
            boolean onlyAdds = opcode == Opcode.LEA && address instanceof Address.Indirect;
            need(onlyAdds ? site : Root.ALWAYS, routine, pc, address.operands());
        }
        if (computes(routine, pc)) {
            need(keeping != Slice.Keeping.STEERING && mayFail(routine, pc) ? Root.ALWAYS : result, site);
            need(site, routine, pc, instruction.operands());
            if (mayRefuseOperand(routine, pc)) {
                need(Root.ALWAYS, routine, pc, List.of(instruction.operand(1)));
            }
            return;
        }
        switch (opcode) {
            case LOAD -> columns(routine, pc).forEach(column -> need(result, column));
            case STORE, FAA, XCHG, TAS -> store(routine, pc, accompanied);
            case ARG -> need(result, new Argument(routine.name()));
            case REAP -> {
                need(result, Root.THREAD_RESULTS);
                need(Root.ALWAYS, routine, pc, instruction.operands());
            }
            case SPAWN, FINISH, PRINT -> {
                Object receiver = opcode == Opcode.SPAWN ? new Argument(instruction.text()) : Root.THREAD_RESULTS;
                boolean always = opcode == Opcode.PRINT
                        ? rules.keepsOutput()
                        : keeping == Slice.Keeping.ACTS && shares(routine, pc);
                if (always || opcode != Opcode.PRINT) {
                    need(always ? Root.ALWAYS : receiver, site);
                }
                need(site, routine, pc, instruction.operands());
            }
            default -> {
                need(Root.ALWAYS, routine, pc, instruction.operands());
                if (opcode.group() == Opcode.Group.SYNCHRONIZATION
                        || (opcode.readsMemory() && !opcode.measuresMemory())) {
                    columns(routine, pc).forEach(column -> need(Root.ALWAYS, column));
                }
            }
        }
    }

    /**
     * Among threads, a store that stays keeps every column that it may touch. Otherwise it could seem to change a cell
     * that a store which was cut has changed already, and its thread would seem to act.
     */
    private void store(Routine routine, int pc, boolean accompanied) {
        Site site = new Site(routine, pc);
        need(site, routine, pc, routine.at(pc).operands());
        need(result(routine, pc), site);
        // A pending store takes a move of its own to reach memory, and a schedule must fit both programs.
        if (rules.buffersStores() || (keeping == Slice.Keeping.ACTS && shares(routine, pc))) {
            need(Root.ALWAYS, site);
        }
        for (Column column : columns(routine, pc)) {
            need(column, site);
            if (routine.at(pc).opcode().readsMemory() || (accompanied && shared.contains(column.variable()))) {
                need(site, column);
            }
        }
    }

    /** Whether all that an instruction does is to give a result, or else to fail in a way that {@link #mayFail} knows. */
    boolean computes(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return switch (instruction.opcode()) {
            case SAMPLE, FORMAT, MATH, SELF, INDEX -> true;
            // Naming a variable checks its subscripts, and tells that its address is taken.
            case LEA -> instruction.address() instanceof Address.Indirect;
            case CHOOSE -> alwaysHasChoice(routine, pc);
            default -> instruction.opcode().isPure();
        };
    }

    private boolean alwaysHasChoice(Routine routine, int pc) {
        if (!(routine.at(pc).operand(0) instanceof Operand.Constant low) || low.value() == Type.UNSET) {
            return false;
        } else if (routine.at(pc).operand(1) instanceof Operand.Constant high) {
            return high.value() != Type.UNSET && low.value() <= high.value();
        }
        // A bound that the instruction before has just masked is neither unset nor out of range.
        Instruction mask = routine.at(Math.max(pc - 1, 0));
        return low.value() == 0
                && mask.opcode() == Opcode.AND
                && routine.at(pc).operand(1).equals(new Operand.Register(mask.result()))
                && mask.operand(1) instanceof Operand.Constant bits
                && bits.value() >= 0
                && bits.value() <= Byte.MAX_VALUE
                && !routine.isJumpTarget(pc);
    }

    private boolean mayFail(Routine routine, int pc) {
        return mayOverflow(routine, pc) || mayRefuseOperand(routine, pc);
    }

    boolean mayOverflow(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return instruction.opcode().isPure()
                && Values.mayOverflow(
                        instruction.opcode(),
                        instruction.type(),
                        integers(routine, pc, 0),
                        integers(routine, pc, instruction.operands().size() - 1));
    }

    /** Whether it may divide by zero, or shift too far. */
    boolean mayRefuseOperand(Routine routine, int pc) {
        Type type = routine.at(pc).type();
        return switch (routine.at(pc).opcode()) {
            case DIV -> type != Type.F64 && integers(routine, pc, 1).contains(0);
            case MOD -> integers(routine, pc, 1).contains(0);
            case SHL, SHR -> !integers(routine, pc, 1).isWithin(0, (long) Byte.SIZE * type.bytes() - 1);
            default -> false;
        };
    }

    /** Whether an instruction may write shared state, or pass a pointer to another thread and so make something shared. */
    boolean shares(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        return switch (instruction.opcode()) {
            case SPAWN, FINISH ->
                !pointsTo.of(routine, pc, instruction.operand(0)).targets().isEmpty();
            default ->
                instruction.opcode().writesMemory()
                        && columns(routine, pc).stream().anyMatch(column -> shared.contains(column.variable()));
        };
    }

    /** Of an instruction that computes, stores, prints, or passes a value to another thread. */
    boolean needs(Routine routine, int pc) {
        return relevant.contains(new Site(routine, pc));
    }

    List<Column> columns(Routine routine, int pc) {
        return pointsTo.overlaps(routine, pc).stream().map(Overlap::column).toList();
    }

    private Range integers(Routine routine, int pc, int operand) {
        return pointsTo.of(routine, pc, routine.at(pc).operand(operand)).integers();
    }

    private Web result(Routine routine, int pc) {
        return new Web(routine, registers.apply(routine).webOfResult(pc));
    }

    private void need(Object user, Routine routine, int pc, List<Operand> operands) {
        for (Operand operand : operands) {
            if (operand instanceof Operand.Register register) {
                need(user, new Web(routine, registers.apply(routine).webAt(pc, register.number())));
            }
        }
    }

    private void need(Object user, Object used) {
        needs.computeIfAbsent(user, added -> new ArrayList<>()).add(used);
    }
}
