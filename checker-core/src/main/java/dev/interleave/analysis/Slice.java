package dev.interleave.analysis;

import dev.interleave.machine.Instruction;
import dev.interleave.machine.Machine;
import dev.interleave.machine.Opcode;
import dev.interleave.machine.Operand;
import dev.interleave.machine.Program;
import dev.interleave.machine.Routine;
import dev.interleave.machine.Slots;
import dev.interleave.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A program without the values that steer nothing. Every instruction keeps its place, so a schedule fits both programs.
 *
 * @param searched the program without those values
 * @param told the program with them, to tell a run on. Like {@code searched} it leaves out delay loops, and takes the
 *     first alternative of a choice that does not matter
 * @param overflows the arithmetic that was cut although it might overflow
 * @param hidesActs whether a step may change shared state in the original, and not in {@code searched}
 */
public record Slice(Program searched, Program told, List<Overflow> overflows, boolean hidesActs) {
    /** What must stay as it is. Each includes the ones before it. */
    public enum Keeping {
        /** Branches, addresses, sizes, assertions, divisors, shift counts, threads and synchronisation. */
        STEERING,
        /** Whether arithmetic overflows. */
        FAILURES,
        /** Whether a step changes shared state. */
        ACTS
    }

    /** With the variables in memory that are assigned on its line. */
    public record Overflow(Position position, List<String> variables) {}

    private static final Operand ZERO = new Operand.Constant(0);

    /** With nothing cut. */
    public static Slice whole(Program program) {
        return new Slice(program, program, List.of(), false);
    }

    /** The slots of {@code shownCells}, and printed values if the rules keep the output, stay exact as well. */
    public static Slice of(Machine machine, Keeping keeping, List<Integer> shownCells) {
        Program program = machine.program();
        Slots slots = machine.slots();
        Map<Routine, Registers> known = new HashMap<>();
        Function<Routine, Registers> registers = routine -> known.computeIfAbsent(routine, Registers::new);
        List<Column> shown = shownCells.stream()
                .map(slot -> Column.at(slots, slot))
                .distinct()
                .toList();
        Consequences consequences = new Consequences(new PointsTo(program, registers));
        Relevance relevance = new Relevance(program, machine.rules(), keeping, shown, registers, consequences);
        List<Routine> searched = new ArrayList<>();
        List<Routine> told = new ArrayList<>();
        List<Overflow> overflows = new ArrayList<>();
        boolean hidesActs = false;
        for (Routine routine : program.routines()) {
            List<Instruction> cut = new ArrayList<>(routine.code());
            List<Instruction> full = new ArrayList<>(routine.code());
            for (int pc = 0; pc < routine.finished(); pc++) {
                if (routine.isReachable(pc) && isCut(relevance, consequences, routine, pc)) {
                    Instruction instruction = routine.at(pc);
                    cut.set(pc, cut(instruction, consequences.mayRefuseOperand(routine, pc)));
                    full.set(pc, decided(instruction));
                    hidesActs |= consequences.shares(routine, pc);
                    if (consequences.mayOverflow(routine, pc)) {
                        overflows.add(new Overflow(instruction.position(), assignedAfter(consequences, routine, pc)));
                    }
                }
            }
            DelayLoops.backEdges(cut, routine, registers.apply(routine)).stream()
                    .forEach(pc -> {
                        cut.set(pc, cut.get(pc).withTarget(pc + 1));
                        full.set(pc, cut.get(pc));
                    });
            searched.add(routine.withCode(cut));
            told.add(routine.withCode(full));
        }
        return new Slice(with(program, searched), with(program, told), List.copyOf(overflows), hidesActs);
    }

    private static boolean isCut(Relevance relevance, Consequences consequences, Routine routine, int pc) {
        return switch (routine.at(pc).opcode()) {
            case STORE, FAA, XCHG, TAS, SPAWN, FINISH, PRINT -> !relevance.needs(routine, pc);
            default -> consequences.computes(routine, pc) && !relevance.needs(routine, pc);
        };
    }

    private static Instruction cut(Instruction instruction, boolean checksOperand) {
        Instruction touch = Instruction.of(Opcode.TOUCH, instruction.position()).withType(instruction.type());
        return switch (instruction.opcode()) {
            case STORE -> touch.withAddresses(instruction.address()).withText(instruction.text());
            case FAA, XCHG, TAS -> touch.withAddresses(instruction.address()).withText(Instruction.RELAXED);
            case SPAWN, FINISH, PRINT ->
                instruction.withOperands(instruction.operands().stream()
                        .map(operand -> operand instanceof Operand.Constant ? operand : ZERO)
                        .toArray(Operand[]::new));
            default -> checksOperand ? instruction.withOperands(ZERO, instruction.operand(1)) : move(instruction, ZERO);
        };
    }

    private static Instruction decided(Instruction instruction) {
        boolean chooses = instruction.opcode() == Opcode.CHOOSE || instruction.opcode() == Opcode.SAMPLE;
        return chooses ? move(instruction, instruction.operand(0)) : instruction;
    }

    private static Instruction move(Instruction replaced, Operand value) {
        return Instruction.of(Opcode.MOV, replaced.position())
                .withResult(replaced.result())
                .withOperands(value);
    }

    private static List<String> assignedAfter(Consequences consequences, Routine routine, int pc) {
        int line = routine.at(pc).position().line();
        return IntStream.range(pc, routine.finished())
                .takeWhile(later -> routine.at(later).position().line() == line)
                .filter(later -> routine.at(later).opcode() == Opcode.STORE && routine.isReachable(later))
                .limit(1)
                .boxed()
                .flatMap(store -> consequences.columns(routine, store).stream())
                .map(Column::name)
                .distinct()
                .toList();
    }

    private static Program with(Program program, List<Routine> routines) {
        return new Program(program.globals(), program.pools(), routines).with(program.room());
    }
}
