package dev.interleave.analysis;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.machine.Type;
import dev.interleave.machine.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins the webs and columns between which values flow, and keeps the sets that are used only as counters. */
final class FamilyInference {
    /** Beyond this, a gap has too many cases. */
    private static final long LARGEST_INCREMENT = 64;

    private final Machine machine;
    private final Sharing sharing;
    private final Function<Routine, Registers> registers;
    private final Map<Routine, Integer> firstWeb = new LinkedHashMap<>();
    private final Map<Column, Integer> columns = new LinkedHashMap<>();
    private final List<CounterUse> uses = new ArrayList<>();
    private final Map<Routine, BitSet> repeating = new HashMap<>();
    private final UnionFind sets;

    private FamilyInference(Machine machine, Sharing sharing, Function<Routine, Registers> registers) {
        this.machine = machine;
        this.sharing = sharing;
        this.registers = registers;
        machine.program().variables().forEach(this::addColumns);
        for (Routine routine : machine.program().routines()) {
            firstWeb.put(routine, uses.size());
            for (int web = 0; web < registers.apply(routine).webCount(); web++) {
                uses.add(new CounterUse());
            }
        }
        sets = new UnionFind(uses.size());
    }

    static Counters infer(
            Machine machine, Sharing sharing, Function<Routine, Registers> registers, List<Integer> shownCells) {
        FamilyInference inference = new FamilyInference(machine, sharing, registers);
        shownCells.forEach(slot -> inference.uses.get(inference.memberOfCell(slot)).ruledOut = true);
        for (Routine routine : machine.program().routines()) {
            for (int pc = 0; pc < routine.finished(); pc++) {
                if (routine.isReachable(pc)) {
                    inference.constrain(routine, pc);
                }
            }
        }
        return inference.collect();
    }

    private void addColumns(Variable variable) {
        CounterUse[] byColumn = new CounterUse[variable.cellCount()];
        for (Column column : Column.allOf(variable)) {
            CounterUse use = new CounterUse();
            use.type(column.first().type());
            byColumn[column.number()] = use;
            columns.put(column, uses.size());
            uses.add(use);
        }
        for (int cell = 0; cell < variable.cellCount(); cell++) {
            byColumn[variable.cell(cell).column()].constant(variable.initialValue(cell));
        }
    }

    private void constrain(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        // An instruction without a result still has a web for one, which serves to join its operands.
        int result = web(routine, registers.apply(routine).webOfResult(pc));
        CounterUse use = uses.get(result);
        instruction.addresses().forEach(address -> ruleOut(routine, pc, address.operands()));
        if (opcode.group() == Opcode.Group.MEMORY) {
            access(routine, pc, result);
        } else if (opcode.group() == Opcode.Group.BRANCH || opcode.group() == Opcode.Group.COMPARISON) {
            compare(routine, pc);
            use.constant(1);
        } else if (opcode == Opcode.MOV || opcode == Opcode.CONV || opcode == Opcode.MIN || opcode == Opcode.MAX) {
            join(routine, pc, result);
            use.type(opcode == Opcode.MOV ? Type.I64 : instruction.type());
        } else if (opcode == Opcode.ADD && Counters.amount(instruction) >= 0) {
            instruction.registersRead().forEach(register -> sets.union(result, member(routine, pc, register)));
            increase(routine, pc, use);
        } else if (opcode == Opcode.SELF || opcode == Opcode.INDEX) {
            use.constant(machine.program().threads().size());
        } else if (opcode == Opcode.CHOOSE && instruction.registersRead().isEmpty()) {
            join(routine, pc, result);
        } else if (opcode != Opcode.ASSERT
                && opcode != Opcode.AWAIT
                && (opcode != Opcode.PRINT || machine.rules().keepsOutput())) {
            ruleOut(routine, pc, instruction.operands());
            use.ruledOut = true;
        }
    }

    private void compare(Routine routine, int pc) {
        Instruction instruction = routine.at(pc);
        if (!instruction.registersRead().isEmpty()) {
            int member = member(routine, pc, instruction.registersRead().get(0));
            join(routine, pc, member);
            uses.get(member).unsigned |= instruction.type().comparesUnsigned();
            uses.get(member).ruledOut |= instruction.type().isFloating();
            uses.get(member).ordered |=
                    !List.of(Opcode.JEQ, Opcode.JNE, Opcode.SEQ, Opcode.SNE).contains(instruction.opcode());
        }
    }

    private void access(Routine routine, int pc, int result) {
        Instruction instruction = routine.at(pc);
        Opcode opcode = instruction.opcode();
        if (opcode.managesMemory() || opcode.measuresMemory() || opcode == Opcode.TOUCH) {
            ruleOut(routine, pc, instruction.operands());
            uses.get(result).ruledOut = true;
            return;
        }
        List<Overlap> touched = sharing.overlaps(routine, pc);
        int cell = opcode == Opcode.SC && !touched.isEmpty()
                ? member(touched.get(0).column())
                : result;
        CounterUse use = uses.get(cell);
        for (Overlap overlap : touched) {
            sets.union(cell, member(overlap.column()));
            use.ruledOut |= !overlap.whole();
        }
        use.type(instruction.type());
        if (opcode == Opcode.FAA) {
            ruleOut(routine, pc, instruction.operands());
            increase(routine, pc, use);
        } else {
            join(routine, pc, cell);
        }
        if (opcode == Opcode.TAS || opcode == Opcode.SC) {
            uses.get(result).constant(1);
        }
    }

    private void increase(Routine routine, int pc, CounterUse use) {
        long amount = Counters.amount(routine.at(pc));
        use.type(routine.at(pc).type());
        use.reach += Math.max(0, Math.min(amount, LARGEST_INCREMENT));
        use.ruledOut |= amount < 0
                || amount > LARGEST_INCREMENT
                || repeating.computeIfAbsent(routine, Loop::repeatedWithinStep).get(pc);
        // Whom a scheduler bars depends on who can move, which must then not depend on the size of a gap.
        use.ruledOut |= machine.rules().schedules() && routine.isInsideAtomic(pc) && routine.has(Opcode.AWAIT);
    }

    /** Puts every operand of an instruction in the set of {@code member}. */
    private void join(Routine routine, int pc, int member) {
        for (Operand operand : routine.at(pc).operands()) {
            if (operand instanceof Operand.Register register) {
                sets.union(member, member(routine, pc, register.number()));
            } else {
                uses.get(member).constant(((Operand.Constant) operand).value());
            }
        }
    }

    private void ruleOut(Routine routine, int pc, List<Operand> operands) {
        for (Operand operand : operands) {
            if (operand instanceof Operand.Register register) {
                uses.get(member(routine, pc, register.number())).ruledOut = true;
            }
        }
    }

    private int member(Routine routine, int pc, int register) {
        return web(routine, registers.apply(routine).webAt(pc, register));
    }

    private int member(Column column) {
        return Objects.requireNonNull(columns.get(column));
    }

    private int memberOfCell(int slot) {
        return member(Column.at(machine.slots(), slot));
    }

    private int web(Routine routine, int web) {
        return Objects.requireNonNull(firstWeb.get(routine)) + web;
    }

    private Counters collect() {
        for (int member = 0; member < uses.size(); member++) {
            if (sets.find(member) != member) {
                uses.get(sets.find(member)).add(uses.get(member));
            }
        }
        Map<Integer, List<Integer>> cells = cellsOfFamilies();
        Map<Integer, Family> families = new LinkedHashMap<>();
        for (int member = 0; member < uses.size(); member++) {
            if (sets.find(member) == member && uses.get(member).isFamily()) {
                families.put(member, family(uses.get(member), families.size(), cells.getOrDefault(member, List.of())));
            }
        }
        Map<Routine, @Nullable Family[]> familyOfWeb = new HashMap<>();
        for (Routine routine : firstWeb.keySet()) {
            @Nullable Family[] byWeb = new Family[registers.apply(routine).webCount()];
            for (int web = 0; web < byWeb.length; web++) {
                byWeb[web] = families.get(sets.find(web(routine, web)));
            }
            familyOfWeb.put(routine, byWeb);
        }
        return new Counters(List.copyOf(families.values()), familyOfWeb, registers);
    }

    private Map<Integer, List<Integer>> cellsOfFamilies() {
        Map<Integer, List<Integer>> cells = new HashMap<>();
        for (Slots.Block block : machine.slots().blocks()) {
            if (Column.allOf(block.variable()).stream()
                    .anyMatch(column -> uses.get(sets.find(member(column))).isFamily())) {
                for (int slot = block.firstSlot(); slot < block.firstSlot() + block.cellCount(); slot++) {
                    cells.computeIfAbsent(sets.find(memberOfCell(slot)), added -> new ArrayList<>())
                            .add(slot);
                }
            }
        }
        return cells;
    }

    private Family family(CounterUse use, int number, List<Integer> cells) {
        Slots slots = machine.slots();
        List<String> names = cells.stream()
                .filter(slot -> slot - slots.blockOf(slot).firstSlot()
                        == slots.cell(slot).column())
                .map(slot -> slots.cellName(slot).replace("[0]", ""))
                .distinct()
                .toList();
        return new Family(number, names, List.copyOf(cells), use.anchor, use.reach, use.ordered);
    }
}
