package dev.interleave.compiler;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Removes unreachable code and jumps that lead nowhere new. It never changes the order of what remains. */
final class JumpCleaner {
    private JumpCleaner() {}

    static List<Instruction> clean(List<Instruction> original) {
        List<Instruction> code = withEveryTarget(original);
        int before;
        do {
            before = code.size();
            code = withoutIdleJumps(keep(code, reachable(code)));
        } while (code.size() < before);
        return keepContending(original, code);
    }

    /** A label that was never placed lay in a statement that had an error, so a jump to it fails. */
    private static List<Instruction> withEveryTarget(List<Instruction> code) {
        int failure = code.stream().map(Instruction::opcode).toList().indexOf(Opcode.UNSUPPORTED);
        return code.stream()
                .map(each -> each.target() == Instruction.NONE
                                && each.opcode().arguments().contains(Opcode.Argument.LABEL)
                        ? each.withTarget(failure)
                        : each)
                .toList();
    }

    /** A thread contends if its code has a critical section, and folding a constant must not change an answer. */
    private static List<Instruction> keepContending(List<Instruction> original, List<Instruction> cleaned) {
        Predicate<Instruction> enters = instruction -> instruction.opcode().enters();
        Instruction enter = original.stream().filter(enters).findFirst().orElse(null);
        if (enter == null || cleaned.stream().anyMatch(enters)) {
            return cleaned;
        }
        List<Instruction> code = new ArrayList<>(cleaned);
        code.addAll(List.of(enter, Instruction.of(Opcode.LEAVE, enter.position()), cleaned.get(cleaned.size() - 1)));
        return code;
    }

    private static BitSet reachable(List<Instruction> code) {
        BitSet reached = new BitSet();
        reached.set(code.size() - 1);
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            for (int pc = pending.pop(); !reached.get(pc); pc++) {
                reached.set(pc);
                Instruction instruction = code.get(pc);
                if (instruction.target() != Instruction.NONE) {
                    pending.push(instruction.target());
                }
                if (instruction.opcode() == Opcode.JMP || instruction.opcode().halts()) {
                    break;
                }
            }
        }
        return reached;
    }

    private static List<Instruction> withoutIdleJumps(List<Instruction> original) {
        List<Instruction> code = new ArrayList<>(original);
        BitSet targets = new BitSet();
        code.stream()
                .mapToInt(Instruction::target)
                .filter(target -> target >= 0)
                .forEach(targets::set);
        BitSet kept = new BitSet();
        kept.set(0, code.size());
        for (int pc = 0; pc < code.size(); pc++) {
            Instruction jump = code.get(pc);
            if (jump.target() == Instruction.NONE || !kept.get(pc)) {
                continue;
            }
            Instruction destination = code.get(jump.target());
            Instruction next = code.get(pc + 1);
            // The second case is the entry of a loop whose test, at the bottom, is always true.
            if (jump.target() == pc + 1
                    || (jump.target() > pc && destination.opcode() == Opcode.JMP && destination.target() == pc + 1)) {
                kept.clear(pc);
            } else if (jump.opcode() != Opcode.JMP
                    && jump.target() == pc + 2
                    && next.opcode() == Opcode.JMP
                    && !targets.get(pc + 1)) {
                code.set(
                        pc,
                        Instruction.of(
                                        Relation.ofBranch(jump.opcode())
                                                .negated()
                                                .branch(),
                                        jump.position())
                                .withType(jump.type())
                                .withOperands(jump.operand(0), jump.operand(1))
                                .withTarget(next.target()));
                kept.clear(pc + 1);
            }
        }
        return keep(code, kept);
    }

    /** A jump to a dropped instruction goes on to the next one that is kept. */
    private static List<Instruction> keep(List<Instruction> code, BitSet kept) {
        int[] newIndex = new int[code.size()];
        for (int pc = 1; pc < code.size(); pc++) {
            newIndex[pc] = newIndex[pc - 1] + (kept.get(pc - 1) ? 1 : 0);
        }
        return kept.stream()
                .mapToObj(code::get)
                .map(each -> each.target() == Instruction.NONE ? each : each.withTarget(newIndex[each.target()]))
                .toList();
    }
}
