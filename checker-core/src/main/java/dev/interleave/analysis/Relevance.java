package dev.interleave.analysis;

import dev.interleave.machine.Address;
import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Rules;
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
    private final Consequences consequences;
    private final Slice.Keeping keeping;
    private final Rules rules;
    /** From a web, column, argument, site or root to those that matter if it does. */
    private final Map<Object, List<Object>> needs = new HashMap<>();

    private final Set<Object> relevant = new HashSet<>();

    Relevance(
            Program program,
            Rules rules,
            Slice.Keeping keeping,
            List<Column> shown,
            Function<Routine, Registers> registers,
            Consequences consequences) {
        this.registers = registers;
        this.consequences = consequences;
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
                    ? relevant.containsAll(consequences.columns(routine, pc))
                    : instruction.opcode().isPure()
                            && instruction.registersRead().stream()
                                    .map(register -> new Web(
                                            routine, registers.apply(routine).webAt(pc, register)))
                                    .allMatch(web -> relevant.contains(web) || unknownWrites.getOrDefault(web, 0) == 0);
            if (known) {
                unknownWrites.merge(result(routine, pc), -1, Integer::sum);
                if (consequences.mayOverflow(routine, pc)) {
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
        if (consequences.computes(routine, pc)) {
            need(keeping != Slice.Keeping.STEERING && consequences.mayFail(routine, pc) ? Root.ALWAYS : result, site);
            need(site, routine, pc, instruction.operands());
            if (consequences.mayRefuseOperand(routine, pc)) {
                need(Root.ALWAYS, routine, pc, List.of(instruction.operand(1)));
            }
            return;
        }
        switch (opcode) {
            case LOAD -> consequences.columns(routine, pc).forEach(column -> need(result, column));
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
                        : keeping == Slice.Keeping.ACTS && consequences.shares(routine, pc);
                if (always || opcode != Opcode.PRINT) {
                    need(always ? Root.ALWAYS : receiver, site);
                }
                need(site, routine, pc, instruction.operands());
            }
            default -> {
                need(Root.ALWAYS, routine, pc, instruction.operands());
                if (opcode.group() == Opcode.Group.SYNCHRONIZATION
                        || (opcode.readsMemory() && !opcode.measuresMemory())) {
                    consequences.columns(routine, pc).forEach(column -> need(Root.ALWAYS, column));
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
        if (rules.buffersStores() || (keeping == Slice.Keeping.ACTS && consequences.shares(routine, pc))) {
            need(Root.ALWAYS, site);
        }
        for (Column column : consequences.columns(routine, pc)) {
            need(column, site);
            if (routine.at(pc).opcode().readsMemory() || (accompanied && consequences.isShared(column))) {
                need(site, column);
            }
        }
    }

    /** Of an instruction that computes, stores, prints, or passes a value to another thread. */
    boolean needs(Routine routine, int pc) {
        return relevant.contains(new Site(routine, pc));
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
